// Pictures to print, and ways to look at what was printed.
import { blockAttributes, blockCode } from "../../shared/machine/screen/cell.js";
import { CELLS, cellAt, cellOfPixel, pixelBit } from "../../shared/machine/screen/geometry.js";
import { blankScreen } from "../../shared/machine/screen/screen.js";
import { newLayer } from "../../shared/model/document/layer.js";
import { blankPlanes, setPixel } from "../../shared/model/document/planes.js";
import { printScreens } from "../../shared/output/printing/print.js";
import type { Mark } from "./printers.js";

export function screenOfPixels(isLit: (x: number, y: number) => boolean, attributes = 0) {
  const patterns = new Uint8Array(CELLS);
  for (let y = 0; y < 100; y++)
    for (let x = 0; x < 160; x++) if (isLit(x, y)) patterns[cellOfPixel(x, y)] |= pixelBit(x, y);
  return {
    codes: patterns.map(blockCode),
    attributes: patterns.map((pattern) => blockAttributes(pattern, attributes)),
  };
}

export function layerOfPixels(width: number, height: number, isLit: (x: number, y: number) => boolean) {
  const planes = blankPlanes({ width, height });
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) setPixel(planes, x, y, isLit(x, y));
  return newLayer(planes);
}

export function screenOfText(text: string, { row = 0, column = 0, attributes = 0 } = {}) {
  const screen = blankScreen();
  const from = cellAt(row, column);
  screen.codes.set(Buffer.from(text, "latin1"), from);
  screen.attributes.fill(attributes, from, from + text.length);
  return screen;
}

/** No flip or turn leaves it the same. */
export const lopsided = (x: number, y: number) => (x * x + 3 * y * y + x * y) % 11 < 3 || (x < 20 && y < 5);

export function marksWhere(width: number, height: number, inkAt: (x: number, y: number) => number | boolean) {
  const mask: Mark[] = [];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) if (inkAt(x, y)) mask.push([x, y, Number(inkAt(x, y))]);
  return mask;
}

/** The first mark that differs, if any: quicker than a diff of a whole page, and easier to read. */
export function firstDifference(actual: Mark[], expected: Mark[]) {
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    const [a, b] = [actual[index], expected[index]];
    if (!a || !b || a[0] !== b[0] || a[1] !== b[1] || a[2] !== b[2]) return { actual: a, expected: b };
  }
}

export function printed(screens, printer: string, options = {}) {
  return printScreens(screens, printer, options, { title: "Test" });
}

/** A binary PBM or PGM without comments. */
export function readPnm(file: Buffer) {
  const [header, kind, ...size] = /^P([45])\s(\d+)\s(\d+)\s(?:255\s)?/.exec(file.toString("latin1", 0, 40)) ?? [];
  const [width, height] = size.map(Number);
  const body = file.subarray(header.length);
  const darkness = (x: number, y: number) =>
    kind === "4" ? (body[y * Math.ceil(width / 8) + (x >> 3)] >> (7 - (x & 7))) & 1 : 1 - body[y * width + x] / 255;
  return { width, height, darkness };
}
