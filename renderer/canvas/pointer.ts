// The mouse, pen or finger on the stage: it draws, or with the middle button or Space it pans.
import type { Point } from "../../shared/machine/screen/geometry.js";
import { currentRecipe, editRecipe } from "../editing/recipes.js";
import { gestureOf } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { finishGesture, shown } from "../store/editor.js";
import { clickWith, currentTool, grabHandle, leave, moveTo, press } from "../tools/gestures.js";
import { moveTool } from "../tools/move.js";
import { pickerTool } from "../tools/picker.js";
import { focusCanvas } from "../widgets/focus.js";

const BUTTONS = { left: 0, middle: 1, right: 2 };

const DOUBLE_CLICK = { ms: 500, distance: 4 };

function isDoubleClick(first: PointerEvent, second: PointerEvent): boolean {
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return second.timeStamp - first.timeStamp < DOUBLE_CLICK.ms && distance <= DOUBLE_CLICK.distance;
}

export function followPointer(stage: HTMLElement, tube: HTMLElement, signal: AbortSignal): void {
  let drag: { kind: "drawing" | "panning"; pointer: number; last: Point } | undefined;
  let pressElsewhere: PointerEvent | undefined;

  const follow = ({ clientX, clientY, shiftKey }: PointerEvent, box: DOMRect): void => {
    const { width, height } = shown().area;
    const [x, y] = [((clientX - box.left) / box.width) * width, ((clientY - box.top) / box.height) * height];
    moveTo({ x: Math.floor(x), y: Math.floor(y) }, shiftKey);
  };

  const down = (event: PointerEvent): void => {
    const onScrollBar = event.target === stage;
    if (drag || onScrollBar || event.button > BUTTONS.right) return;
    // The first click closed a dialog or menu, and the second was not meant for what lay under it.
    if (pressElsewhere && isDoubleClick(pressElsewhere, event)) return;
    const pans = event.button === BUTTONS.middle || stage.classList.contains("panning");
    drag = {
      kind: pans ? "panning" : "drawing",
      pointer: event.pointerId,
      last: { x: event.clientX, y: event.clientY },
    };
    // With the capture, a drag that leaves the canvas or the window still reports its end.
    stage.setPointerCapture(event.pointerId);
    focusCanvas();
    if (pans) return;
    // A stroke of the keyboard's pen ends where it is, and does not run on to the mouse.
    finishGesture();
    follow(event, tube.getBoundingClientRect());
    const handle = event.target instanceof HTMLElement ? event.target.dataset.handle : undefined;
    if (event.altKey) clickWith(pickerTool);
    else if (handle !== undefined && event.button === BUTTONS.left) grabHandle(Number(handle), event.shiftKey);
    else press(event.button === BUTTONS.right, event.shiftKey);
  };

  const move = (event: PointerEvent): void => {
    if (drag?.kind === "panning") {
      stage.scrollBy(drag.last.x - event.clientX, drag.last.y - event.clientY);
      drag.last = { x: event.clientX, y: event.clientY };
    } else if (drag ? drag.pointer === event.pointerId : !gestureOf(shown())) {
      follow(event, tube.getBoundingClientRect());
    }
  };

  const end = ({ pointerId }: { pointerId?: number }): void => {
    if (!drag || (pointerId ?? drag.pointer) !== drag.pointer) return;
    if (drag.kind === "drawing") finishGesture();
    drag = undefined;
  };

  const key = ({ key, type, shiftKey, target }: KeyboardEvent): void => {
    if (key === "Shift" && drag?.kind === "drawing") moveTo(useCursor.getState().at, shiftKey);
    if (key === " ") stage.classList.toggle("panning", type === "keydown" && target === stage);
  };

  const blur = (): void => {
    end({});
    stage.classList.remove("panning");
  };

  const options = { signal };
  addEventListener("pointerdown", (event) => !event.composedPath().includes(stage) && (pressElsewhere = event), {
    signal,
    capture: true,
  });
  stage.addEventListener("pointerdown", down, options);
  stage.addEventListener("dblclick", () => currentTool() === moveTool && currentRecipe() && editRecipe(), options);
  stage.addEventListener("pointermove", move, options);
  stage.addEventListener("pointerleave", leave, options);
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const)
    stage.addEventListener(type, end, options);
  // The first would take the focus from the typing field, or start the middle button's scrolling.
  for (const type of ["mousedown", "contextmenu"])
    stage.addEventListener(type, (event) => event.preventDefault(), options);
  stage.addEventListener(
    "keydown",
    (event) => event.key === " " && event.target === stage && event.preventDefault(),
    options,
  );
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, key, options);
  addEventListener("blur", blur, options);
}
