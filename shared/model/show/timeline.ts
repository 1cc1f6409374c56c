// A show as the stills that a recording of it needs.
import { BLANK_LOOK, BLINK } from "../../machine/screen/cell.js";
import { BLINK_SECONDS } from "../../machine/screen/raster.js";
import { lookAt, type Screen } from "../../machine/screen/screen.js";
import type { Drawing } from "../document/document.js";
import { flatten } from "../document/planes.js";
import { TRANSITION_SECONDS, transitionFrame } from "./transitions.js";

export interface Still {
  readonly screen: Screen;
  readonly blinkedOff: boolean;
  readonly seconds: number;
}

const TRANSITION_STILL_SECONDS = 0.1;

function blinks(screen: Screen): boolean {
  return screen.attributes.some((attributes, cell) => attributes & BLINK && lookAt(screen, cell) !== BLANK_LOOK);
}

function* stillsOfScreen(screen: Screen, seconds: number): Generator<Still> {
  // Whole blinks, stretched a little to fill the time, so that a loop does not stutter.
  const stills = blinks(screen) ? Math.max(1, 2 * Math.round(seconds / BLINK_SECONDS / 2)) : 1;
  for (let still = 0; still < stills; still++) yield { screen, blinkedOff: still % 2 === 1, seconds: seconds / stills };
}

function* stillsOfTransition(from: Screen, drawing: Drawing): Generator<Still> {
  const to = flatten(drawing);
  const steps = Math.round(TRANSITION_SECONDS[drawing.transition] / TRANSITION_STILL_SECONDS);
  for (let step = 1; step <= steps; step++) {
    const screen = transitionFrame(from, to, drawing.transition, step / (steps + 1));
    yield { screen, blinkedOff: false, seconds: TRANSITION_STILL_SECONDS };
  }
}

/**
 * `keySeconds` stands in for a wait for a key. The first still is the whole first screen, since previews show only that;
 * its transition is seen at the end of a loop.
 */
export function* stillsOfShow(drawings: readonly Drawing[], keySeconds: number, loop: boolean): Generator<Still> {
  for (const [index, drawing] of drawings.entries()) {
    const screen = flatten(drawing);
    yield* stillsOfScreen(screen, drawing.seconds ?? keySeconds);
    if (loop || index + 1 < drawings.length) yield* stillsOfTransition(screen, drawings[(index + 1) % drawings.length]);
  }
}
