// Enlarged pixel art repeats each of its rows and columns. This finds by how much, and takes one of each.
import { upTo } from "../../base/numbers.js";
import type { Size } from "../../machine/screen/geometry.js";
import { type PixelRow, RGBA_BYTES } from "./source.js";

/** For each own pixel across and down, the column or row of the file that stands for it. */
export interface OwnPixels {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

/** A picture along one of its sides. */
interface Axis {
  readonly length: number;
  /** Where a column or row differs from the one before. */
  readonly edges: readonly number[];
  /** The distances between those. */
  readonly gaps: readonly number[];
  readonly screenLength: number;
}

/** With fewer, a common factor is as likely to be chance. */
const MIN_TELLING_GAPS = 5;
/** No screen had pixels that were longer than this, for their width. */
const MAX_PIXEL_ASPECT = 4;

function scrambled(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return again ^ (again >>> 16);
}

/** A checksum of each column and row, so that equal ones are found whatever order the pixels come in. */
export class LineChecksums {
  readonly columns: Int32Array;
  readonly rows: Int32Array;

  constructor({ width, height }: Size) {
    [this.columns, this.rows] = [new Int32Array(width), new Int32Array(height)];
  }

  /** Hands the rows on. */
  *adding(rows: Iterable<PixelRow>, frame: number): Generator<PixelRow> {
    for (const row of rows) {
      this.add(row, frame);
      yield row;
    }
  }

  private add({ y, left, step, rgba }: PixelRow, frame: number): void {
    const { columns, rows } = this;
    const [rowSeed, frameSeed] = [scrambled(frame * rows.length + y + 1), frame * columns.length + 1];
    let sum = 0;
    for (let at = 0, x = left; at < rgba.length; at += RGBA_BYTES, x += step) {
      if (rgba[at + 3] === 0) continue;
      const colour = (rgba[at + 3] << 24) | (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
      columns[x] += scrambled(colour ^ rowSeed);
      sum = (sum + scrambled(colour ^ Math.imul(frameSeed + x, 0x9e3779b1))) | 0;
    }
    rows[y] += sum;
  }
}

function commonFactor(numbers: readonly number[]): number {
  const ofTwo = (a: number, b: number): number => (b === 0 ? a : ofTwo(b, a % b));
  return numbers.reduce(ofTwo, 0);
}

function axisOf(checksums: Int32Array, screenLength: number): Axis {
  const edges = upTo(checksums.length).filter((at) => at > 0 && checksums[at] !== checksums[at - 1]);
  const gaps = edges.slice(1).map((edge, index) => edge - edges[index]);
  return { length: checksums.length, edges, gaps, screenLength };
}

/** The size of a pixel, where many gaps agree on it and some are just that wide. */
function evidentFactor(gaps: readonly number[]): number | undefined {
  const factor = commonFactor(gaps);
  return gaps.length >= MIN_TELLING_GAPS && gaps.includes(factor) ? factor : undefined;
}

/** One column or row for each step of `factor`. A plain margin gives way where it alone keeps the art off the screen. */
function samplesOf({ length, edges, screenLength }: Axis, factor: number): number[] {
  const [first = 0, last = 0] = [edges.at(0), edges.at(-1)];
  const offset = first % factor;
  const whole = upTo(Math.floor((length - offset) / factor)).map((index) => offset + index * factor);
  const end = offset + whole.length * factor;
  const samples = [...(offset > 0 ? [0] : []), ...whole, ...(end < length ? [end] : [])];
  const [surplus, hasMargin] = [samples.length - screenLength, offset > 0 || end < length];
  const [before, after] = [samples.filter((at) => at < first).length, samples.filter((at) => at >= last).length];
  if (!hasMargin || surplus <= 0 || surplus > before + after) return samples;
  const start = Math.min(before, Math.max(surplus - after, Math.floor(surplus / 2)));
  return samples.slice(start, start + screenLength);
}

function factorsOf(across: Axis, down: Axis): [across: number, down: number] {
  const fits = (wide: number, tall: number): boolean =>
    samplesOf(across, wide).length <= across.screenLength && samplesOf(down, tall).length <= down.screenLength;
  const exact = commonFactor([across.length, down.length, ...across.edges, ...down.edges]);
  // A whole screen stays one, however coarse its blocks are.
  const times = across.length / across.screenLength;
  if (times === down.length / down.screenLength && Number.isInteger(times) && exact % times === 0)
    return [times, times];

  const [wide, tall] = [evidentFactor(across.gaps), evidentFactor(down.gaps)];
  const square = evidentFactor([...across.gaps, ...down.gaps]);
  // Unequal factors change the picture's shape, which is worth it only if that makes it come in exactly.
  const isTooLarge = !fits(square ?? 1, square ?? 1);
  if (isTooLarge && wide && tall && Math.max(wide / tall, tall / wide) <= MAX_PIXEL_ASPECT && fits(wide, tall))
    return [wide, tall];
  if (square) return [square, square];
  // A simple picture is made no smaller than it must be.
  const least = upTo(exact + 1).find((factor) => factor > 0 && exact % factor === 0 && fits(factor, factor)) ?? 1;
  return [least, least];
}

/** Undefined where the picture is not enlarged. */
export function findOwnPixels(checksums: LineChecksums, screen: Size): OwnPixels | undefined {
  const [across, down] = [axisOf(checksums.columns, screen.width), axisOf(checksums.rows, screen.height)];
  if (across.edges.length + down.edges.length === 0) return undefined;
  const [wide, tall] = factorsOf(across, down);
  return wide * tall > 1 ? { columns: samplesOf(across, wide), rows: samplesOf(down, tall) } : undefined;
}

/** The rows of the picture at its own size, from those of the file. */
export function* ownRows(stored: Iterable<PixelRow>, { columns, rows }: OwnPixels): Generator<PixelRow> {
  const ownRowOf = new Map(rows.map((y, own) => [y, own]));
  const picked = new Uint8Array(columns.length * RGBA_BYTES);
  for (const { y, left, step, rgba } of stored) {
    const ownY = ownRowOf.get(y);
    if (ownY === undefined) continue;
    // Pixels that come in another pass or tile are transparent here, and so add nothing.
    picked.fill(0);
    columns.forEach((x, own) => {
      const at = ((x - left) / step) * RGBA_BYTES;
      if (at < 0 || at >= rgba.length || (x - left) % step !== 0) return;
      for (let byte = 0; byte < RGBA_BYTES; byte++) picked[own * RGBA_BYTES + byte] = rgba[at + byte];
    });
    yield { y: ownY, left: 0, step: 1, rgba: picked };
  }
}
