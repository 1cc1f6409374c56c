// How light each colour is shown, from 0 to 1.
import { upTo } from "../../base/numbers.js";
import { SOLID } from "../../machine/screen/cell.js";
import type { Rgb } from "../../machine/screen/phosphor.js";
import { PIXELS } from "../text/stand-ins.js";
import type { CanvasRow, Mark } from "./canvas.js";
import { BLACK, BRIGHT, type Colour, coloursOf, GREY } from "./pen.js";

export const [DARK_TONE, DIM_TONE, BRIGHT_TONE] = [0, 0.5, 1];
/** From these up, a colour is nearer to dim than to dark, and to bright than to dim. */
export const [MIN_DIM, MIN_BRIGHT] = [0.2, 0.62];
/** A colour is lost when this much of its outline lies against one other of its tone. */
const MIN_SHARE_LOST = 0.75;
/** The 16 colours from the darkest to the lightest. */
const BY_LIGHTNESS = [0, 4, 8, 1, 5, 2, 3, 6, 12, 9, 7, 13, 10, 14, 11, 15];

/** The 16 colours are flat, so that art keeps its clean edges: grey and the bright ones are bright, and the rest dim. */
const USUAL_TONES = upTo(16).map((colour) => {
  if (colour === BLACK) return DARK_TONE;
  return colour === GREY || colour > BRIGHT ? BRIGHT_TONE : DIM_TONE;
});

/** Half by luma and half by the strongest primary, since a pure blue or red looks lighter than its luma. */
function lightness([red, green, blue]: Rgb): number {
  return (0.299 * red + 0.587 * green + 0.114 * blue + Math.max(red, green, blue)) / 2 / 255;
}

/** How a picture's colours are shown. */
export interface Palette {
  /** Of the 16 colours. */
  readonly tones: readonly number[];
  /** Whether the other colours are so few that they need no dithering to tell them apart. */
  readonly isFlat: boolean;
  readonly hasIceColours: boolean;
}

function nearestFlatTone(tone: number): number {
  if (tone < MIN_DIM) return DARK_TONE;
  return tone < MIN_BRIGHT ? DIM_TONE : BRIGHT_TONE;
}

export function toneOf(colour: Colour, { tones, isFlat }: Palette): number {
  if (typeof colour === "number") return tones[colour];
  return isFlat ? nearestFlatTone(lightness(colour)) : lightness(colour);
}

/** The colours that fill a cell's area. A letter's ink fills too little of it to count. */
function areaColours(mark: Mark | undefined, hasIceColours: boolean): Colour[] {
  if (!mark) return [BLACK];
  const [ink, paper] = coloursOf(mark.pen, hasIceColours);
  if (mark.standIn.cell === PIXELS + SOLID) return [ink];
  return /[▀-▐▖-▟]/.test(mark.standIn.character) ? [ink, paper] : [paper];
}

/** How often each of the 16 colours borders on each other one. */
function bordersIn(rows: readonly (CanvasRow | undefined)[], hasIceColours: boolean): number[][] {
  const borders = upTo(16).map(() => upTo(16).fill(0));
  const meet = (one: Colour, other: Colour): void => {
    if (typeof one !== "number" || typeof other !== "number" || one === other) return;
    borders[one][other]++;
    borders[other][one]++;
  };
  let above: Colour[] = [];
  for (const row of rows) {
    const mains = (row ?? []).map((mark) => {
      const [main, second = main] = areaColours(mark, hasIceColours);
      meet(main, second);
      return main;
    });
    mains.forEach((colour, x) => x > 0 && meet(colour, mains[x - 1]));
    if (above.length > 0) mains.forEach((colour, x) => meet(colour, above[x] ?? BLACK));
    above = mains;
  }
  return borders;
}

/**
 * The tone of each of the 16 colours in a picture. Where one lies mostly against another of its tone, as red lettering
 * on blue does, the two are moved apart.
 */
function tonesFor(rows: readonly (CanvasRow | undefined)[], hasIceColours: boolean): number[] {
  const tones = [...USUAL_TONES];
  bordersIn(rows, hasIceColours).forEach((counts, colour) => {
    const other = counts.indexOf(Math.max(...counts));
    const all = counts.reduce((sum, count) => sum + count);
    const isLost = tones[colour] === tones[other] && counts[other] > MIN_SHARE_LOST * all;
    if (!isLost) return;
    const [darker, lighter] = BY_LIGHTNESS.filter((each) => each === colour || each === other);
    [tones[darker], tones[lighter]] = [DIM_TONE, BRIGHT_TONE];
  });
  return tones;
}

/** Whether no two colours beyond the 16 would share a flat tone. */
function hasFewColours(rows: readonly (CanvasRow | undefined)[], hasIceColours: boolean): boolean {
  const owners = new Map<number, string>();
  const claims = (colour: Colour): boolean => {
    if (typeof colour === "number") return true;
    const tone = nearestFlatTone(lightness(colour));
    if (!owners.has(tone)) owners.set(tone, String(colour));
    return owners.get(tone) === String(colour);
  };
  return rows.every((row = []) => row.every((mark) => areaColours(mark, hasIceColours).every(claims)));
}

export function paletteFor(rows: readonly (CanvasRow | undefined)[], hasIceColours: boolean): Palette {
  return { tones: tonesFor(rows, hasIceColours), isFlat: hasFewColours(rows, hasIceColours), hasIceColours };
}
