import { type ReactNode, useEffect } from "react";
import { typeText } from "../editing/typing.js";
import { caretOf } from "../store/activity.js";
import { isDialogOpen } from "../store/dialogs.js";
import { useShown } from "../store/editor.js";
import { rectangleOfCell } from "../store/layers.js";
import { focusCanvas } from "../widgets/focus.js";

function takeText(field: HTMLTextAreaElement): void {
  typeText(field.value);
  field.value = "";
}

/** An unseen field at the caret. The system makes the characters, so AltGr, dead keys and input methods all work. */
export function TypingField(): ReactNode {
  const cell = useShown((snapshot) => caretOf(snapshot)?.cell);
  const area = useShown((snapshot) => snapshot.area);
  const { x, y } = rectangleOfCell({ area }, cell ?? 0);
  const typing = cell !== undefined;
  useEffect(() => {
    if (!isDialogOpen()) focusCanvas();
  }, [typing]);
  return (
    typing && (
      <textarea
        className="typing-field"
        aria-label="Text at the caret"
        autoCapitalize="off"
        spellCheck={false}
        style={{ left: `${(100 * x) / area.width}%`, top: `${(100 * y) / area.height}%` }}
        onInput={({ currentTarget, nativeEvent }) => nativeEvent.isComposing || takeText(currentTarget)}
        onCompositionEnd={({ currentTarget }) => takeText(currentTarget)}
      />
    )
  );
}
