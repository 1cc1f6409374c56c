// What daisy-wheel printers share: a page is characters, struck at the steps of the carriage and the platen.
import { concatBytes } from "../../base/bytes.js";
import { UsageError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { textOption, toggleOption } from "../../base/options.js";
import { counted } from "../../base/wording.js";
import { type CellPicture, gridOf } from "../../machine/screen/cell-picture.js";
import { DIM, INVERSE, SPACE } from "../../machine/screen/cell.js";
import { BUILT_IN_FONT } from "../../machine/screen/font.js";
import {
  DOTS_ACROSS_CELL,
  DOTS_DOWN_CELL,
  PIXELS_ACROSS_CELL,
  type Size,
  toPixels,
} from "../../machine/screen/geometry.js";
import { minus } from "../../machine/screen/rectangles.js";
import { DEL } from "../../machine/terminal/codes.js";
import { CR, FF } from "./ascii.js";
import { blankMap, type DotMap, FULL_INK, IN_GLYPH, oncePerScreen, STROKE, TONE } from "./ink.js";
import { type Layout, type Page, screensIn } from "./layout.js";
import { BLACK, encodePages, type Printout, type Proof } from "./printer.js";
import { EPSILON, resolutionNotices, samplePage } from "./sampling.js";
import { fanfoldSheet, NARROW_CARRIAGE, type Resolution, type Sheet } from "./sheet.js";

export const STEPS: Resolution = { across: 60, down: 48 };

const WIDE_PAPER: Size = { width: 14.875, height: 11 };
const PICA_WIDTH = 0.1;
/** One strike for each pixel of a full-size screen; larger pixels get several. */
const SHADING_PER_INCH = 20;
/** The smallest mark on the wheel, which draws the glyphs that cannot be typed. */
const FULL_STOP = 0x2e;
/** A proof's dots to each step, and to each dot of the font that stands in for the wheel's type. */
const PROOF_STEP: Size = { width: 4, height: 2 };
const PROOF_FONT_DOT_WIDTH = 3;

export const wheelOptions = {
  shading: textOption({
    label: "Shading character",
    help: "The character that a daisy wheel strikes for each pixel",
    maxLength: 1,
    initial: "*",
  }),
  widePaper: toggleOption({
    label: "Wide paper",
    help: "Use a daisy wheel's whole carriage, on paper 14 7/8 inches wide",
    initial: false,
  }),
};

export interface Strike {
  /** In steps from the left margin. */
  readonly x: number;
  readonly character: number;
}

/** Paper to feed, in steps, and then strikes from left to right. */
export interface Line {
  readonly feed: number;
  readonly strikes: readonly Strike[];
}

export function wheelSheet(paper: Size, widePaper: boolean, wholeCarriage: number): Sheet {
  const carriage = widePaper ? wholeCarriage : NARROW_CARRIAGE;
  return fanfoldSheet(widePaper ? WIDE_PAPER : paper, carriage, 1 / STEPS.down, SHADING_PER_INCH);
}

function isOnWheel(code: number): boolean {
  return code > SPACE && code < DEL;
}

/** The wheel's own letters serve where they are the right size and way up, and are ink on paper. */
function isTyped(screen: CellPicture, cell: number, { orientation, pixelSize, negative }: Layout): boolean {
  return (
    isOnWheel(screen.codes[cell]) &&
    Boolean(screen.attributes[cell] & INVERSE) === negative &&
    Math.abs(pixelSize * PIXELS_ACROSS_CELL - PICA_WIDTH) < EPSILON &&
    !(orientation.mirrorsX || orientation.mirrorsY || orientation.swapsAxes)
  );
}

/** Type has one strength, and a halftone of full stops would leave nothing of a letter that small. */
function losesDim(screen: CellPicture, cell: number, { pixelSize }: Layout): boolean {
  const isSmall = pixelSize * PIXELS_ACROSS_CELL < PICA_WIDTH + EPSILON;
  return isSmall && isOnWheel(screen.codes[cell]) && (screen.attributes[cell] & DIM) !== 0;
}

function wheelNotices(layout: Layout): string[] {
  const hasDimText = screensIn(layout).some((screen) => screen.codes.some((_, cell) => losesDim(screen, cell, layout)));
  return [
    ...resolutionNotices(layout, STEPS),
    ...(hasDimText ? ["On a daisy wheel, dim text prints at full strength."] : []),
  ];
}

/** For each of `count` steps, the number of the shading strike that falls on it, if one does. */
function shadingSteps(count: number, start: number, spacing: number): (number | undefined)[] {
  const strikesBefore = (step: number): number => Math.ceil((step - start) / spacing - 0.5 - EPSILON);
  return upTo(count).map((step) => (strikesBefore(step + 1) > strikesBefore(step) ? strikesBefore(step) : undefined));
}

/** Keeps half of any horizontal, vertical or diagonal line. A chessboard pattern would drop some diagonals entirely. */
function inHalftone(x: number, y: number): boolean {
  return ((x + (y >> 1)) & 1) === 0;
}

function shadePage(page: Page, layout: Layout, shading: number): DotMap {
  const map = samplePage(page, layout, STEPS);
  const spacing = layout.pixelSize / Math.max(1, Math.round(layout.pixelSize * SHADING_PER_INCH));
  const [first] = page.placements;
  const columns = shadingSteps(map.width, first.x * STEPS.across, spacing * STEPS.across);
  const rows = shadingSteps(map.height, first.y * STEPS.down, spacing * STEPS.down);
  const dots = map.dots.map((dot, at) => {
    if ((dot & TONE) === 0) return 0;
    const [x, y] = [at % map.width, Math.floor(at / map.width)];
    const isFine = (dot & (IN_GLYPH | STROKE)) !== 0;
    const [column, row] = isFine ? [x, y] : [columns[x], rows[y]];
    if (column === undefined || row === undefined) return 0;
    if ((dot & TONE) !== FULL_INK && !inHalftone(column, row)) return 0;
    return isFine ? FULL_STOP : shading;
  });
  return { ...map, dots };
}

/** The page with the code of the character that is struck at each step, or 0. */
export function wheelStrikes(page: Page, layout: Layout, shading: string): DotMap {
  if (!isOnWheel(shading.charCodeAt(0)))
    throw new UsageError(`--shading takes one visible ASCII character, not "${shading}"`);
  const untyped = oncePerScreen((screen) => ({
    ...screen,
    codes: screen.codes.map((code, cell) => (isTyped(screen, cell, layout) ? SPACE : code)),
    attributes: screen.attributes.map((bits, cell) => (losesDim(screen, cell, layout) ? bits & ~DIM : bits)),
  }));
  const placements = page.placements.map((placed) => ({ ...placed, screen: untyped(placed.screen) }));
  const map = shadePage({ ...page, placements }, layout, shading.charCodeAt(0));
  for (const { screen, x, y, width, height } of page.placements) {
    const { columns, view } = gridOf(screen);
    screen.codes.forEach((code, cell) => {
      const centre = minus(toPixels({ x: (cell % columns) + 0.5, y: Math.floor(cell / columns) + 0.5 }), view);
      const across = Math.floor((x + (centre.x * width) / view.width) * STEPS.across + EPSILON);
      const down = Math.floor((y + (centre.y * height) / view.height) * STEPS.down + EPSILON);
      const onPage = across >= 0 && across < map.width && down >= 0 && down < map.height;
      if (onPage && isTyped(screen, cell, layout)) map.dots[down * map.width + across] = code;
    });
  }
  return map;
}

function linesOf({ width, height, dots }: DotMap, continuesOnNextPage: boolean): Line[] {
  const lines: Line[] = [];
  let platen = 0;
  for (let y = 0; y < height; y++) {
    const strikes: Strike[] = [];
    dots.subarray(y * width, (y + 1) * width).forEach((character, x) => character && strikes.push({ x, character }));
    if (strikes.length === 0) continue;
    lines.push({ feed: y - platen, strikes });
    platen = y;
  }
  return continuesOnNextPage ? [...lines, { feed: height - platen, strikes: [] }] : lines;
}

function countStrikes({ dots }: DotMap): number {
  return dots.reduce((count, character) => count + Math.sign(character), 0);
}

function drawType(image: DotMap, character: number, centreX: number, centreY: number): void {
  const width = DOTS_ACROSS_CELL * PROOF_FONT_DOT_WIDTH;
  for (let line = 0; line < DOTS_DOWN_CELL; line++) {
    const bits = BUILT_IN_FONT[character * DOTS_DOWN_CELL + line];
    const y = centreY - DOTS_DOWN_CELL / 2 + line;
    for (let dot = 0; bits !== 0 && dot < width; dot++) {
      const x = centreX - width / 2 + dot;
      const inside = x >= 0 && x < image.width && y >= 0 && y < image.height;
      if (inside && bits & (0x80 >> Math.floor(dot / PROOF_FONT_DOT_WIDTH))) image.dots[y * image.width + x] = BLACK;
    }
  }
}

export function wheelProof(page: Page, layout: Layout, shading: string): Proof {
  const map = wheelStrikes(page, layout, shading);
  const { width, height } = PROOF_STEP;
  const image = blankMap(map.width * width, map.height * height);
  map.dots.forEach((character, at) => {
    if (character)
      drawType(image, character, ((at % map.width) + 0.5) * width, (Math.floor(at / map.width) + 0.5) * height);
  });
  const strikes = `The wheel will make ${counted(countStrikes(map), "strike")} on this page.`;
  return { image, notices: [...wheelNotices(layout), strikes] };
}

/** `encode` gives the commands for a page's lines; it finds the carriage at the left margin. */
export function wheelPrintout(layout: Layout, shading: string, encode: (lines: readonly Line[]) => number[]): Printout {
  let strikes = 0;
  const pages = encodePages(layout, (page) => {
    const map = wheelStrikes(page, layout, shading);
    strikes += countStrikes(map);
    return [...encode(linesOf(map, page.continuesOnNextPage)), CR, ...(page.continuesOnNextPage ? [] : [FF])];
  });
  return {
    bytes: concatBytes([CR], ...pages),
    notices: [...wheelNotices(layout), `The wheel will make ${counted(strikes, "strike")}.`],
  };
}
