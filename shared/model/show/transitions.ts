import { CELLS, columnOf, COLUMNS } from "../../machine/screen/geometry.js";
import { copyScreen, type Screen } from "../../machine/screen/screen.js";
import type { Transition } from "../document/document.js";

export const TRANSITION_SECONDS: Readonly<Record<Transition, number>> = { cut: 0, wipe: 0.6, dissolve: 0.8 };

/** Feedback for an 11-bit shift register that visits each of 1 to 2,047 once, in no order that the eye can follow. */
const SHUFFLE_TAPS = 0x500;
/** Taking every state would show each cell's double right after it. */
const SHUFFLE_STRIDE = 11;

function dissolveOrder(): Uint16Array {
  const order = new Uint16Array(CELLS);
  for (let position = 0, state = 1; position < CELLS;) {
    for (let step = 0; step < SHUFFLE_STRIDE; step++) state = (state >> 1) ^ (state & 1 ? SHUFFLE_TAPS : 0);
    if (state <= CELLS) order[state - 1] = position++;
  }
  return order;
}

let orderOfCells: Uint16Array | undefined;

/** The progress past which a cell shows the new screen. */
function progressWhenShown(cell: number, transition: Exclude<Transition, "cut">): number {
  if (transition === "wipe") return columnOf(cell) / COLUMNS;
  orderOfCells ??= dissolveOrder();
  return orderOfCells[cell] / CELLS;
}

/** What is seen part of the way from one screen to the next; `progress` runs from 0 to 1. A cut is over at once. */
export function transitionFrame(from: Screen, to: Screen, transition: Transition, progress: number): Screen {
  if (transition === "cut") return to;
  const frame = copyScreen(from);
  for (let cell = 0; cell < CELLS; cell++) {
    if (progressWhenShown(cell, transition) >= progress) continue;
    frame.codes[cell] = to.codes[cell];
    frame.attributes[cell] = to.attributes[cell];
  }
  return frame;
}
