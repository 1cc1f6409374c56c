import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { megabytes } from "../../base/wording.js";
import { BLANK_LOOK, BLINK } from "../../machine/screen/cell.js";
import {
  CELLS,
  columnOf,
  DOTS_ACROSS,
  DOTS_ACROSS_CELL,
  DOTS_DOWN,
  DOTS_DOWN_CELL,
  type Rectangle,
  rowOf,
} from "../../machine/screen/geometry.js";
import { type Phosphor, phosphorShades } from "../../machine/screen/phosphor.js";
import { DOT_SHADES, rasterCell } from "../../machine/screen/raster.js";
import { lookAt } from "../../machine/screen/screen.js";
import type { Still } from "../../model/show/timeline.js";
import { GIF_END, gifFrame, gifHeader } from "./file.js";

export interface GifValues {
  readonly scale: number;
  readonly phosphor: Phosphor;
  readonly loop: boolean;
}

/** The fourth colour is transparent: the dot stays as the frame before left it. */
const UNCHANGED = 3;
const KEEP_FRAME = 1;
const TICKS_PER_SECOND = 100;
/** Browsers hold a shorter frame for a tenth of a second. */
const MIN_FRAME_TICKS = 2;
const MAX_FRAME_TICKS = 0xffff;
/** For a frame that only lets time pass. */
const ONE_DOT: Rectangle = { x: 0, y: 0, width: 1, height: 1 };

function changedCells(before: Still | undefined, after: Still): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < CELLS; cell++) {
    const look = lookAt(after.screen, cell);
    const blinks = after.screen.attributes[cell] & BLINK && look !== BLANK_LOOK;
    if (!before || lookAt(before.screen, cell) !== look || (blinks && before.blinkedOff !== after.blinkedOff))
      cells.push(cell);
  }
  return cells;
}

/** The dots around some cells, which are in order. */
function areaOf(cells: readonly number[]): Rectangle {
  if (cells.length === 0) return ONE_DOT;
  const columns = cells.map(columnOf);
  const [left, top] = [Math.min(...columns), rowOf(cells[0])];
  return {
    x: left * DOTS_ACROSS_CELL,
    y: top * DOTS_DOWN_CELL,
    width: (Math.max(...columns) + 1 - left) * DOTS_ACROSS_CELL,
    height: (rowOf(cells[cells.length - 1]) + 1 - top) * DOTS_DOWN_CELL,
  };
}

function enlarged(dots: Uint8Array, area: Rectangle, scale: number): Uint8Array {
  const width = area.width * scale;
  const result = new Uint8Array(width * area.height * scale);
  for (let y = 0; y < area.height; y++) {
    const [from, to] = [(area.y + y) * DOTS_ACROSS + area.x, y * scale * width];
    for (let x = 0; x < width; x++) result[to + x] = dots[from + Math.floor(x / scale)];
    for (let copy = 1; copy < scale; copy++) result.copyWithin(to + copy * width, to, to + width);
  }
  return result;
}

/** Each frame holds only the cells that changed. Throws an InputError when the file would pass the size limit. */
export function encodeGif(stills: Iterable<Still>, { scale, phosphor, loop }: GifValues): Uint8Array {
  // Memory is not taken until it is written to.
  const buffer = new Uint8Array(LIMITS.fileBytes);
  let length = 0;
  const append = (bytes: Uint8Array): void => {
    if (length + bytes.length > LIMITS.fileBytes)
      throw new InputError(
        `the GIF would be over ${megabytes(LIMITS.fileBytes)}; use a smaller scale, fewer screens or shorter times`,
      );
    buffer.set(bytes, length);
    length += bytes.length;
  };
  const palette = [...phosphorShades(phosphor).map(([red, green, blue]) => (red << 16) | (green << 8) | blue), 0];
  const addFrame = (dots: Uint8Array, area: Rectangle, delay: number): void => {
    const scaled = { x: area.x * scale, y: area.y * scale, width: area.width * scale, height: area.height * scale };
    const indexes = enlarged(dots, area, scale);
    append(gifFrame({ ...scaled, indexes, delay, disposal: KEEP_FRAME, transparent: UNCHANGED }, palette));
  };

  append(gifHeader({ width: DOTS_ACROSS * scale, height: DOTS_DOWN * scale }, palette, loop));
  const dots = new Uint8Array(DOTS_ACROSS * DOTS_DOWN);
  let before: Still | undefined;
  let seconds = 0;
  for (const still of stills) {
    const cells = changedCells(before, still);
    dots.fill(UNCHANGED);
    for (const cell of cells) rasterCell(still.screen, cell, dots, DOT_SHADES, still);
    // Rounding the running total keeps the errors from adding up.
    const due = Math.round((seconds + still.seconds) * TICKS_PER_SECOND) - Math.round(seconds * TICKS_PER_SECOND);
    const ticks = Math.max(MIN_FRAME_TICKS, due);
    for (let passed = 0; passed < ticks; passed += MAX_FRAME_TICKS)
      addFrame(dots, passed === 0 ? areaOf(cells) : ONE_DOT, Math.min(ticks - passed, MAX_FRAME_TICKS));
    seconds += still.seconds;
    before = still;
  }
  append(GIF_END);
  return buffer.slice(0, length);
}
