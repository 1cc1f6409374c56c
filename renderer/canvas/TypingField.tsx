import { type KeyboardEvent, type ReactNode, useEffect } from "react";
import { columnOf, COLUMNS, rowOf, ROWS } from "../../shared/machine/screen/geometry.js";
import { CARET_KEYS, typeText } from "../editing/typing.js";
import { useCursor } from "../store/cursor.js";
import { isDialogOpen } from "../store/dialogs.js";
import { focusCanvas } from "../widgets/focus.js";

function takeText(field: HTMLTextAreaElement): void {
  typeText(field.value);
  field.value = "";
}

function handleKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.nativeEvent.isComposing) return;
  if (!Object.hasOwn(CARET_KEYS, event.key)) return;
  event.preventDefault();
  CARET_KEYS[event.key]();
}

/** An unseen field at the caret. The system makes the characters, so AltGr, dead keys and input methods all work. */
export function TypingField(): ReactNode {
  const cell = useCursor(({ caret }) => caret?.cell);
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
        onKeyDown={handleKey}
        onInput={({ currentTarget, nativeEvent }) => nativeEvent.isComposing || takeText(currentTarget)}
        onCompositionEnd={({ currentTarget }) => takeText(currentTarget)}
      />
    )
  );
}
