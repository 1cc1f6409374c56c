// Every way that a photo's cell can look, and how the eye takes each in.
import { upTo } from "../../../base/numbers.js";
import { blockAttributes, blockCode, DIM, INVERSE, isGlyph, patternOf, SOLID } from "../../../machine/screen/cell.js";
import { DOTS_ACROSS_CELL, DOTS_DOWN_CELL, DOTS_PER_PIXEL, pixelBit } from "../../../machine/screen/geometry.js";
import { rasterCell } from "../../../machine/screen/raster.js";
import { DIM_LIGHT, FOOTPRINT_SIZE, FOOTPRINT_WEIGHTS, ONE_CELL, seenLight } from "./eye.js";

/**
 * Every target shows these. The other characters are lighter, heavier or placed otherwise in the machine's character
 * ROM than in our font, and would show there as specks that the editor does not have.
 */
export const PHOTO_LETTERS = "!$(),.1234679:;?BCDGOPQRTUVXYZ^_abcdefghmnopqruvxyz{}";

export const PIXELS_IN_CELL = 8;
const PATTERNS = SOLID + 1;

export interface Look {
  readonly code: number;
  /** As video RAM holds them. */
  readonly attributes: number;
  /** The pixels that have any light. */
  readonly pattern: number;
}

/** A look is known by its place in `all`. The other tables have a row for each. */
export interface Looks {
  readonly all: readonly Look[];
  readonly footprints: Float32Array;
  /** The mean light of each of the cell's pixels, in the order of their bits. */
  readonly pixelLights: Float32Array;
  /** To every look: the weighted sum of the squared differences between their footprints. */
  readonly distances: Float32Array;
  /** Every look, nearest first. */
  readonly nearest: Uint16Array;
}

export const DARK_LOOK = 0;

export function lookOfBlock(pattern: number, isDim: boolean): number {
  return isDim && pattern !== 0 ? PATTERNS + pattern - 1 : pattern;
}

/** The look of a cell of video RAM, or the dark one if it has none. */
export function lookOfCell({ all }: Looks, code: number, attributes: number): number {
  if (!isGlyph(code)) return lookOfBlock(patternOf(code, attributes), (attributes & DIM) !== 0);
  return Math.max(
    DARK_LOOK,
    all.findIndex((look) => look.code === code && look.attributes === attributes),
  );
}

function block(pattern: number, attributes: number): Look {
  return { code: blockCode(pattern), attributes: blockAttributes(pattern, attributes), pattern };
}

function listLooks(letters: string): Look[] {
  return [
    ...upTo(PATTERNS).map((pattern) => block(pattern, 0)),
    ...upTo(SOLID).map((index) => block(index + 1, DIM)),
    ...[...letters].flatMap((letter) =>
      [0, INVERSE, DIM, DIM | INVERSE].map((attributes) => ({
        code: letter.charCodeAt(0),
        attributes,
        pattern: SOLID,
      })),
    ),
  ];
}

function dotLightsOf({ code, attributes }: Look): Float32Array {
  const dots = new Uint8Array(DOTS_ACROSS_CELL * DOTS_DOWN_CELL);
  rasterCell({ codes: Uint8Array.of(code), attributes: Uint8Array.of(attributes) }, 0, dots, [0, 1, 1], {}, 1);
  return Float32Array.from(dots, (dot) => (attributes & DIM ? dot * DIM_LIGHT : dot));
}

function pixelLightsOf(dotLights: Float32Array): Float32Array {
  const lights = new Float32Array(PIXELS_IN_CELL);
  dotLights.forEach((light, dot) => {
    const [x, y] = [dot % DOTS_ACROSS_CELL, dot / DOTS_ACROSS_CELL].map((place) => Math.floor(place / DOTS_PER_PIXEL));
    lights[Math.log2(pixelBit(x, y))] += light / DOTS_PER_PIXEL ** 2;
  });
  return lights;
}

function distancesBetween(footprints: Float32Array, count: number): Float32Array {
  const distances = new Float32Array(count * count);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      let sum = 0;
      for (let at = 0; at < FOOTPRINT_SIZE; at++) {
        const difference = footprints[a * FOOTPRINT_SIZE + at] - footprints[b * FOOTPRINT_SIZE + at];
        sum += FOOTPRINT_WEIGHTS[at] * difference * difference;
      }
      distances[a * count + b] = distances[b * count + a] = sum;
    }
  }
  return distances;
}

function buildLooks(letters: string): Looks {
  const all = listLooks(letters);
  const count = all.length;
  const footprints = new Float32Array(count * FOOTPRINT_SIZE);
  const pixelLights = new Float32Array(count * PIXELS_IN_CELL);
  all.map(dotLightsOf).forEach((lights, look) => {
    footprints.set(seenLight(lights, ONE_CELL, 1), look * FOOTPRINT_SIZE);
    pixelLights.set(pixelLightsOf(lights), look * PIXELS_IN_CELL);
  });
  const distances = distancesBetween(footprints, count);
  const nearest = new Uint16Array(count * count);
  for (let row = 0; row < nearest.length; row += count)
    nearest.set(
      upTo(count).sort((a, b) => distances[row + a] - distances[row + b]),
      row,
    );
  return { all, footprints, pixelLights, distances, nearest };
}

const built = new Map<boolean, Looks>();

export function looksFor(withLetters: boolean): Looks {
  const looks = built.get(withLetters) ?? buildLooks(withLetters ? PHOTO_LETTERS : "");
  built.set(withLetters, looks);
  return looks;
}
