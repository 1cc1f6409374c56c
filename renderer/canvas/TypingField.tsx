import { type ReactNode, useEffect } from "react";
import { columnOf, COLUMNS, rowOf, ROWS } from "../../shared/machine/screen/geometry.js";
import { typeText } from "../editing/typing.js";
import { caretOf } from "../store/activity.js";
import { isDialogOpen } from "../store/dialogs.js";
import { useShown } from "../store/editor.js";
import { focusCanvas } from "../widgets/focus.js";

function takeText(field: HTMLTextAreaElement): void {
  typeText(field.value);
  field.value = "";
}

/** An unseen field at the caret. The system makes the characters, so AltGr, dead keys and input methods all work. */
export function TypingField(): ReactNode {
  const cell = useShown((snapshot) => caretOf(snapshot)?.cell);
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
        style={{ left: `${(100 * columnOf(cell)) / COLUMNS}%`, top: `${(100 * rowOf(cell)) / ROWS}%` }}
        onInput={({ currentTarget, nativeEvent }) => nativeEvent.isComposing || takeText(currentTarget)}
        onCompositionEnd={({ currentTarget }) => takeText(currentTarget)}
      />
    )
  );
}
