// The bytes of each escape sequence.
import type { Point } from "../screen/geometry.js";
import { COORDINATE_BIAS as BIAS, ESC, ESCAPE, FIRST_MODE_DIGIT, type Mode, MODES } from "./codes.js";

export function moveSequence(row: number, column: number): number[] {
  return [ESC, ESCAPE.move, row + BIAS, column + BIAS];
}

export function modeSequence(mode: Mode, on: boolean): number[] {
  return [ESC, on ? ESCAPE.on : ESCAPE.off, FIRST_MODE_DIGIT + MODES.indexOf(mode)];
}

/** Switches just the attributes that differ. */
export function attributeSequences(from: number, to: number): number[] {
  return MODES.flatMap((mode, bit) => ((from ^ to) & (1 << bit) ? modeSequence(mode, (to & (1 << bit)) !== 0) : []));
}

export function pixelSequence({ x, y }: Point, lit: boolean): number[] {
  return [ESC, lit ? ESCAPE.lightPixel : ESCAPE.clearPixel, y + BIAS, x + BIAS];
}

export function lineSequence(from: Point, to: Point, lit: boolean): number[] {
  return [ESC, lit ? ESCAPE.lightLine : ESCAPE.clearLine, from.y + BIAS, from.x + BIAS, to.y + BIAS, to.x + BIAS];
}
