// The keys belong to the canvas, and come back to it once a control has been used.
import { isDialogOpen } from "../store/dialogs.js";

/** "field" takes text, and "control" is a button or list. */
export type FocusKind = "canvas" | "control" | "field" | "menu";

export function focusKind(): FocusKind {
  const isIn = (selector: string): boolean => document.activeElement?.closest(selector) instanceof Element;
  if (isIn("[role=menu], .popover")) return "menu";
  // The canvas's own hidden field does not count: there, undo and paste are the editor's.
  if (isIn("input:not([type=checkbox], [type=range]), textarea:not(.typing-field)")) return "field";
  return isIn("button, select, input, [role=listbox]") ? "control" : "canvas";
}

/** Whether the focus is in a field whose changes are steps of the document's history. */
export function isInLiveField(): boolean {
  return document.activeElement?.closest("[data-live]") instanceof Element;
}

/** Sends the keys to the canvas: to its caret, if text is being typed. */
export function focusCanvas(): void {
  const target = document.querySelector<HTMLElement>(".typing-field") ?? document.querySelector<HTMLElement>(".stage");
  target?.focus({ preventScroll: true });
}

/** A control used by mouse gives them back at once; one used by keyboard keeps them until Esc, or Enter in a field. */
export function returnFocusToCanvas(app: HTMLElement | null): (() => void) | undefined {
  if (!app) return undefined;
  const mounted = new AbortController();
  const options = { signal: mounted.signal };
  let byMouse = false;
  const isIn = ({ target }: Event, selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  const handBackFrom =
    (selector: string) =>
    (event: Event): void => {
      if (byMouse && isIn(event, selector) && !isDialogOpen()) focusCanvas();
    };
  app.addEventListener("pointerdown", () => (byMouse = true), options);
  app.addEventListener("click", handBackFrom("button:not([aria-haspopup]), .chart"), options);
  // Not on a checkbox's click: losing the focus can redraw it, which takes the tick back before React has seen it.
  app.addEventListener("change", handBackFrom("select, [type=checkbox], [type=number]:focus"), options);
  app.addEventListener(
    "keydown",
    (event) => {
      byMouse = false;
      if (isIn(event, ".stage") || !(event.key === "Escape" || (event.key === "Enter" && isIn(event, "input")))) return;
      event.preventDefault();
      focusCanvas();
    },
    options,
  );
  return (): void => mounted.abort();
}
