// Sizing and scrolling the canvas. It is always a whole number of device pixels for each Kaypro pixel.
import type { Point } from "../../shared/machine/screen/geometry.js";
import { minus, plus } from "../../shared/machine/screen/rectangles.js";
import { caretOf } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { shown, subscribeToEditor } from "../store/editor.js";
import { rectangleOfCell } from "../store/layers.js";
import { useView, zoomBy, zoomOf } from "../store/view.js";
import { setVisiblePart } from "./work-area.js";

/** The room left around a canvas that fits, in CSS pixels. It matches the padding of .desk. */
const MARGIN = { x: 4, y: 14 };
/** How near the edge the keyboard's cursor may come before the view scrolls. */
const SCROLL_MARGIN = 40;
/** A touchpad sends many small turns, which add up to one step. */
const WHEEL_PER_STEP = 60;

export function manageViewport(stage: HTMLElement, tube: HTMLElement, signal: AbortSignal): void {
  /** The work area that the tube has been sized for. */
  let { area } = shown();

  const placeOf = ({ x, y }: Point): Point => {
    const box = tube.getBoundingClientRect();
    return { x: box.left + ((x + 0.5) / area.width) * box.width, y: box.top + ((y + 0.5) / area.height) * box.height };
  };

  const noteVisiblePart = (): void => {
    const [box, view] = [tube.getBoundingClientRect(), stage.getBoundingClientRect()];
    const scale = devicePixelRatio / zoomOf();
    const [x, y] = [(view.left - box.left) * scale, (view.top - box.top) * scale];
    setVisiblePart({ x, y, width: view.width * scale, height: view.height * scale });
  };

  /** The cursor's pixel stays where it is on the display. */
  const resize = (): void => {
    const { at } = useCursor.getState();
    const before = placeOf(plus(at, minus(shown().area, area)));
    ({ area } = shown());
    tube.style.width = `${(area.width * zoomOf()) / devicePixelRatio}px`;
    tube.style.height = `${(area.height * zoomOf()) / devicePixelRatio}px`;
    const after = placeOf(at);
    stage.scrollBy(after.x - before.x, after.y - before.y);
    noteVisiblePart();
  };

  const fit = (): void => {
    const [{ width, height }, wanted] = [stage.getBoundingClientRect(), shown().area];
    const room = Math.min((width - 2 * MARGIN.x) / wanted.width, (height - 2 * MARGIN.y) / wanted.height);
    useView.setState({ fittingZoom: Math.max(1, Math.floor(room * devicePixelRatio)) });
  };

  const reveal = (pixel: Point): void => {
    const [{ x, y }, view] = [placeOf(pixel), stage.getBoundingClientRect()];
    const beyond = (at: number, min: number, max: number): number =>
      Math.min(0, at - min - SCROLL_MARGIN) + Math.max(0, at - max + SCROLL_MARGIN);
    stage.scrollBy(beyond(x, view.left, view.right), beyond(y, view.top, view.bottom));
  };

  let turned = 0;
  const wheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    if (Math.abs((turned += event.deltaY)) < WHEEL_PER_STEP) return;
    zoomBy(turned < 0 ? 1 : -1);
    turned = 0;
  };

  const watchScale = (): void => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchScale, { once: true, signal });
    fit();
  };

  const observer = new ResizeObserver(fit);
  const stops = [
    (): void => observer.disconnect(),
    useView.subscribe(resize),
    useCursor.subscribe(({ at, movedBy }, before) => movedBy === "keys" && at !== before.at && reveal(at)),
    subscribeToEditor((state, before) => {
      if (state.shown.area !== area) fit();
      const caret = caretOf(state.shown);
      if (caret && caret !== caretOf(before.shown)) reveal(rectangleOfCell(state.shown, caret.cell));
    }),
  ];
  signal.addEventListener("abort", () => stops.forEach((stop) => stop()));
  stage.addEventListener("wheel", wheel, { passive: false, signal });
  stage.addEventListener("scroll", noteVisiblePart, { signal });
  observer.observe(stage, { box: "border-box" });
  watchScale();
}
