// GIF and WebP store patches, each painted over those before. A frame of an animation is one patch, or several tiles.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import type { Rectangle, Size } from "../../machine/screen/geometry.js";
import { boundsOf, intersection, union } from "../../machine/screen/rectangles.js";
import { MAX_SECONDS, MIN_SECONDS } from "../../model/document/document.js";
import { UPRIGHT } from "./orientation.js";
import { checkSize, OPAQUE, type PixelRow, RGBA_BYTES, rowsOfPixels, type Source } from "./source.js";

export interface Patch extends Rectangle {
  readonly seconds: number;
  /** What becomes of its area once it has been shown. */
  readonly disposal: "keep" | "clear" | "restore";
  /** Whether what lies under it shows through its transparency. */
  readonly blends: boolean;
  /** Whole rows, measured from its own corner. */
  rows(): Iterable<PixelRow>;
}

/** Browsers show a frame for this long if it asks for next to no time. */
const UNTIMED_SECONDS = 0.1;

export function checkPatchCount(format: string, count: number): void {
  if (count > LIMITS.picturePatches)
    throw new InputError(`this ${format} is over the limit of ${grouped(LIMITS.picturePatches)} frames or tiles`);
}

/** Patches that follow at once and lie side by side are tiles. With no times at all, that holds only at the start. */
function framesOf(patches: readonly Patch[]): Patch[][] {
  const isTimed = patches.some(({ seconds }) => seconds > 0);
  const frames = [[patches[0]]];
  for (const patch of patches.slice(1)) {
    const tiles = frames[frames.length - 1];
    const { seconds, disposal } = tiles[tiles.length - 1];
    const followsAtOnce = seconds === 0 && disposal === "keep" && (isTimed || frames.length === 1);
    if (followsAtOnce && !tiles.some((tile) => intersection(tile, patch))) tiles.push(patch);
    else frames.push([patch]);
  }
  return frames;
}

function secondsOf(tiles: readonly Patch[]): number {
  const { seconds } = tiles[tiles.length - 1];
  return seconds < MIN_SECONDS ? UNTIMED_SECONDS : Math.min(seconds, MAX_SECONDS);
}

function paint(canvas: Uint8Array, { width, height }: Size, patch: Patch): void {
  const rowBytes = Math.min(patch.width, width - patch.x) * RGBA_BYTES;
  for (const { y, rgba } of patch.rows()) {
    if (patch.y + y >= height) continue;
    for (let from = 0, to = ((patch.y + y) * width + patch.x) * RGBA_BYTES; from < rowBytes; from += 4, to += 4) {
      const over = rgba[from + 3];
      if (over === 0 && patch.blends) continue;
      const under = patch.blends ? (canvas[to + 3] * (OPAQUE - over)) / OPAQUE : 0;
      const share = under === 0 ? 1 : over / (over + under);
      for (let channel = 0; channel < 3; channel++)
        canvas[to + channel] = rgba[from + channel] * share + canvas[to + channel] * (1 - share) + 0.5;
      canvas[to + 3] = over + under + 0.5;
    }
  }
}

function clear(canvas: Uint8Array, size: Size, patch: Patch): void {
  const area = intersection(patch, boundsOf(size));
  for (let row = 0; area && row < area.height; row++) {
    const start = (area.y + row) * size.width + area.x;
    canvas.fill(0, start * RGBA_BYTES, (start + area.width) * RGBA_BYTES);
  }
}

function* play(size: Size, frames: readonly Patch[][]): Generator<Iterable<PixelRow>> {
  let canvas = new Uint8Array(size.width * size.height * RGBA_BYTES);
  for (const tiles of frames) {
    const last = tiles[tiles.length - 1];
    for (const tile of tiles.slice(0, -1)) paint(canvas, size, tile);
    const before = last.disposal === "restore" ? canvas.slice() : canvas;
    paint(canvas, size, last);
    yield rowsOfPixels(canvas, size);
    canvas = before;
    if (last.disposal === "clear") clear(canvas, size, last);
  }
}

/** There must be at least one patch. The picture grows to hold its first frame; later ones are cut at its edges. */
export function sourceOfPatches(format: string, stated: Size, patches: readonly Patch[]): Source {
  const frames = framesOf(patches);
  for (const tile of frames[0]) checkSize(format, tile);
  const { width, height } = frames[0].reduce(union, boundsOf(stated));
  checkSize(format, { width, height });
  const pixelsOf = (tiles: readonly Patch[]): number => tiles.reduce((sum, tile) => sum + tile.width * tile.height, 0);
  const animation = {
    format,
    seconds: frames.map(secondsOf),
    pixels: frames.reduce((sum, tiles) => sum + Math.max(width * height, pixelsOf(tiles)), 0),
    frames: (): Iterable<Iterable<PixelRow>> => play({ width, height }, frames),
  };
  return {
    width,
    height,
    orientation: UPRIGHT,
    notices: [],
    *rows(): Generator<PixelRow> {
      for (const tile of frames[0]) for (const row of tile.rows()) yield { ...row, y: tile.y + row.y, left: tile.x };
    },
    ...(frames.length > 1 && { animation }),
  };
}
