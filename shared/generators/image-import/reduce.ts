// From a file's coloured pixels to a small map of tones, in one pass.
import { DOTS_ACROSS, DOTS_DOWN, type Size } from "../../machine/screen/geometry.js";
import { OPAQUE, type PixelRow, RGBA_BYTES } from "./source.js";

/** Row by row, from 0 (dark) to 1 (lit). */
export interface ToneMap extends Size {
  readonly tones: Float32Array;
}

/** For each place in a tone map, how much redder and bluer it is than the grey of its tone, from -1 to 1. */
export interface Chroma {
  readonly red: Float32Array;
  readonly blue: Float32Array;
}

export interface Reduced extends ToneMap {
  readonly chroma: Chroma;
  /** Whether the picture is just ink and ground, which have become 0 and 1 whatever their colours. */
  readonly twoTone: boolean;
  readonly notices: readonly string[];
}

/** For each place in the map, totals over the pixels that fall there. */
export interface Totals extends Chroma, Size {
  /** Weighted by opacity. */
  readonly light: Float32Array;
  readonly opacity: Float32Array;
  readonly ofFirstColour: Float32Array;
  /** The first three colours seen, as 0xRRGGBB. */
  readonly colours: number[];
}

/** What decides which parts are lit. An animation has one for all of its frames. */
export interface Survey {
  readonly colours: number[];
  opaque: boolean;
  light: number;
  opacity: number;
}

/** Artwork darker than this on average would be lost on a dark ground. */
const DARK_ARTWORK_THRESHOLD = 0.35;

/** By the weights of ITU-R BT.601. */
function lumaOf(colour: number): number {
  return (299 * (colour >> 16) + 587 * ((colour >> 8) & 0xff) + 114 * (colour & 0xff)) / (1000 * 0xff);
}

function addRow({ left, step, rgba }: PixelRow, rowStart: number, columnOf: Uint16Array, totals: Totals): void {
  const { light, red, blue, opacity, ofFirstColour, colours } = totals;
  for (let at = 0, x = left; at < rgba.length; at += RGBA_BYTES, x += step) {
    if (rgba[at + 3] === 0) continue;
    const colour = (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
    if (colours.length < 3 && !colours.includes(colour)) colours.push(colour);
    const place = rowStart + columnOf[x];
    const share = rgba[at + 3] / OPAQUE;
    const luma = lumaOf(colour);
    light[place] += share * luma;
    red[place] += share * (rgba[at] / 0xff - luma);
    blue[place] += share * (rgba[at + 2] / 0xff - luma);
    opacity[place] += share;
    if (colour === colours[0]) ofFirstColour[place]++;
  }
}

/** Where each of `length` pixels falls among `places`, and how many fall in each. */
function bins(length: number, places: number): { placeOf: Uint16Array; counts: Uint16Array } {
  const placeOf = new Uint16Array(length).map((_, at) => Math.floor((at * places) / length));
  const counts = new Uint16Array(places);
  for (const place of placeOf) counts[place]++;
  return { placeOf, counts };
}

function sum(values: Float32Array): number {
  return values.reduce((total, value) => total + value, 0);
}

export function addToSurvey(survey: Survey, { light, opacity }: Totals): void {
  survey.opaque &&= opacity.every((share) => share === 1);
  survey.light += sum(light);
  survey.opacity += sum(opacity);
}

function interpret({ light, opacity, ofFirstColour }: Totals, survey: Survey): Omit<Reduced, keyof Size | "chroma"> {
  const { colours, opaque } = survey;
  if (opaque && colours.length === 2) {
    // One of two equally light colours must still be lit, so the higher RGB value wins a tie.
    const firstIsLit = (lumaOf(colours[0]) - lumaOf(colours[1]) || colours[0] - colours[1]) > 0;
    return { tones: firstIsLit ? ofFirstColour : ofFirstColour.map((share) => 1 - share), twoTone: true, notices: [] };
  }
  if (opaque) return { tones: light, twoTone: false, notices: [] };
  if (colours.length === 0) return { tones: light, twoTone: false, notices: ["The whole picture is transparent."] };
  if (colours.length === 1) return { tones: opacity, twoTone: true, notices: [] };
  if (survey.light >= DARK_ARTWORK_THRESHOLD * survey.opacity) return { tones: light, twoTone: false, notices: [] };
  return {
    tones: light.map((tone, place) => tone + 1 - opacity[place]),
    twoTone: false,
    notices: ["The picture is dark, so its transparent background is shown lit."],
  };
}

/** The map keeps just enough to cover the tube's dots, however the picture is fitted. */
export function totalsOf(source: Size, rows: Iterable<PixelRow>, { colours }: Survey): Totals {
  const scale = Math.min(1, Math.max(DOTS_ACROSS / source.width, DOTS_DOWN / source.height));
  const [width, height] = [Math.round(source.width * scale), Math.round(source.height * scale)];
  const [across, down] = [bins(source.width, width), bins(source.height, height)];
  const [light, red, blue, opacity, ofFirstColour] = [0, 1, 2, 3, 4].map(() => new Float32Array(width * height));
  const totals: Totals = { width, height, light, red, blue, opacity, ofFirstColour, colours };
  for (const row of rows) addRow(row, down.placeOf[row.y] * width, across.placeOf, totals);
  for (const plane of [light, red, blue, opacity, ofFirstColour]) {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) plane[y * width + x] /= across.counts[x] * down.counts[y];
  }
  return totals;
}

export function reduce(totals: Totals, survey: Survey): Reduced {
  const { width, height, red, blue } = totals;
  return { width, height, chroma: { red, blue }, ...interpret(totals, survey) };
}
