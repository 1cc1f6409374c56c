// The keys belong to the canvas, and come back to it once a control has been used.
import { isDialogOpen } from "../store/dialogs.js";

/** Sends the keys to the canvas: to its caret, if text is being typed. */
export function focusCanvas(): void {
  const target = document.querySelector<HTMLElement>(".typing-field") ?? document.querySelector<HTMLElement>(".stage");
  target?.focus({ preventScroll: true });
}

/** A control used by mouse gives them back at once; one used by keyboard keeps them until Esc, or Enter in a field. */
export function handBackKeys(app: HTMLElement | null): (() => void) | undefined {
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
  app.addEventListener("click", handBackFrom("button:not([aria-haspopup]), [type=checkbox], .chart"), options);
  app.addEventListener("change", handBackFrom("select"), options);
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
