// Moving a layer from one place to another over several screens.
import { upTo } from "../../shared/base/numbers.js";
import { HEIGHT, PIXELS_DOWN_CELL, type Point, WIDTH } from "../../shared/machine/screen/geometry.js";
import { minus, plus, samePoint } from "../../shared/machine/screen/rectangles.js";
import type { Drawing } from "../../shared/model/document/document.js";
import { layersOf, withLayers } from "../../shared/model/document/stack.js";
import type { Snapshot } from "../store/activity.js";
import { selectScreens, setScreens, settle, shown } from "../store/editor.js";
import { chosenLayer, counterpartIn, placementOf, stackOf, whyUnchangeable } from "../store/layers.js";
import { outlineOf, placeAfter } from "./moving.js";
import { screensBetween } from "./screen-selection.js";
import { checkScreenCount } from "./screens.js";
import { withSharedLayer } from "./sharing.js";

/** How much of the way is done at each share of the time. */
const EASINGS = {
  steady: (time: number): number => time,
  in: (time: number): number => time ** 2,
  out: (time: number): number => 1 - (1 - time) ** 2,
  both: (time: number): number => (1 - Math.cos(Math.PI * time)) / 2,
};
export type Easing = keyof typeof EASINGS;

export interface Tween {
  readonly from: Point;
  readonly to: Point;
  readonly easing: Easing;
  /** Steps up and down are whole rows of cells, which TYPE can scroll. */
  readonly wholeRows: boolean;
  /** How many screens to add after the first selected one. They share all its layers. */
  readonly added: number;
  /** Without it, the screens keep their durations. */
  readonly seconds?: number | undefined;
}

/** Selecting a range may end on a screen that lacks the chosen layer. This goes to one of them that has it. */
export function showLayerToAnimate(): Snapshot {
  const snapshot = settle();
  const { document, index, selectedScreens } = snapshot;
  const hasIt = (at: number): boolean => counterpartIn(stackOf({ document, index: at }), chosenLayer(snapshot)) >= 0;
  selectScreens(selectedScreens, [index, ...selectedScreens].find(hasIt) ?? index);
  return shown();
}

export function whyNotAnimated(snapshot: Snapshot): string | undefined {
  const [{ document, selectedScreens }, placement] = [snapshot, placementOf(snapshot)];
  const { name } = placement.layer;
  const locked = selectedScreens.find((index) => {
    const stack = stackOf({ document, index });
    return stack[counterpartIn(stack, placement)]?.layer.locked;
  });
  const refusal = whyUnchangeable(placement);
  if (refusal) return refusal;
  if (locked !== undefined) return `“${name}” is locked on screen ${locked + 1}. Unlock it, or leave that screen out.`;
  return outlineOf(placement) ? undefined : `“${name}” is empty. Draw what is to move, or choose its layer.`;
}

/** One screen, or two side by side, leave no room for steps until screens are added. */
export function needsMoreScreens({ selectedScreens: selected }: Snapshot): boolean {
  return selected.length === 1 || (selected.length === 2 && selected[1] === selected[0] + 1);
}

/** From where the first selected screen has the layer to where the last has. If that is no move, to the far edge. */
export function proposedEnds(snapshot: Snapshot): Pick<Tween, "from" | "to"> {
  const { document, selectedScreens } = snapshot;
  const [from, last] = [selectedScreens[0], selectedScreens[selectedScreens.length - 1]].map((index) => {
    const stack = stackOf({ document, index });
    return stack[counterpartIn(stack, placementOf(snapshot))] ?? placementOf(snapshot);
  });
  const outline = outlineOf(from);
  if (!outline || !samePoint(from, last)) return { from, to: last };
  const toFarEdge = (start: number, size: number, room: number): number =>
    Math.abs(room - size - start) >= Math.abs(start) ? room - size - start : -start;
  const pansDown = outline.height > HEIGHT && outline.width <= WIDTH;
  const distance = pansDown
    ? { x: 0, y: toFarEdge(outline.y, outline.height, HEIGHT) }
    : { x: toFarEdge(outline.x, outline.width, WIDTH), y: 0 };
  return { from, to: placeAfter(from, distance) };
}

/** The document's screens with the tween made, and which of them it runs over. */
export function tweened(snapshot: Snapshot, tween: Tween): { screens: Drawing[]; range: readonly number[] } {
  const { from, to, easing, wholeRows, added, seconds } = tween;
  const [{ document, selectedScreens, layerIndex }, current] = [snapshot, placementOf(snapshot)];
  const [first] = selectedScreens;
  const start = document.screens[first];
  const copy = withLayers({ name: "", seconds: start.seconds, transition: "cut" }, layersOf(start));
  const screens = document.screens.toSpliced(first + 1, 0, ...upTo(added).map(() => copy));
  const range = added > 0 ? screensBetween(first, first + selectedScreens.length + added - 1) : selectedScreens;
  range.forEach((at, step) => {
    const share = EASINGS[easing](step / (range.length - 1));
    const down = (to.y - from.y) * share;
    const rowsDown = Math.round(down / PIXELS_DOWN_CELL) * PIXELS_DOWN_CELL;
    const wanted = plus(from, {
      x: (to.x - from.x) * share,
      y: wholeRows && step < range.length - 1 ? rowsDown : down,
    });
    const place = placeAfter(current, minus(wanted, current));
    const [{ name, transition }, stack] = [screens[at], layersOf(screens[at])];
    const found = counterpartIn(stack, current);
    const layers =
      found < 0
        ? withSharedLayer(stack, { ...current, ...place }, layerIndex)
        : stack.with(found, { ...stack[found], ...place });
    screens[at] = withLayers({ name, transition, seconds: seconds ?? screens[at].seconds }, layers);
  });
  return { screens, range };
}

/** Leaves the screens selected, ready to play. */
export function animateLayer(tween: Tween): void {
  const snapshot = settle();
  checkScreenCount(snapshot.document.screens.length + tween.added);
  const { screens, range } = tweened(snapshot, tween);
  setScreens(screens, range[0], range);
}
