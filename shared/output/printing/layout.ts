// Where each screen goes on each page. All lengths are in inches.
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { counted, grouped } from "../../base/wording.js";
import type { Font } from "../../machine/screen/font.js";
import { HEIGHT, type Rectangle, type Size, WIDTH } from "../../machine/screen/geometry.js";
import type { Screen } from "../../machine/screen/screen.js";
import type { LayoutValues } from "./options.js";
import { type Orientation, orientationOf, orientedSize, sourceOf } from "./orientation.js";
import { NARROW_CARRIAGE, type Sheet } from "./sheet.js";

/** A screen's place, from the corner of the printable area. It may reach past the page, which cuts it off. */
export interface Placement extends Rectangle {
  readonly screen: Screen;
}

/** Its size is that of the part in use. */
export interface Page extends Size {
  readonly placements: readonly Placement[];
  /** Whether the next page carries straight on, as a banner does on continuous paper. */
  readonly continuesOnNextPage: boolean;
}

export interface Layout extends Sheet {
  /** At least one. */
  readonly pages: readonly Page[];
  readonly orientation: Orientation;
  readonly negative: boolean;
  readonly font: Font;
  /** The side of a pixel, which is square. */
  readonly pixelSize: number;
  readonly notices: readonly string[];
}

/** Screens that are joined edge to edge, as they lie on the paper. Its size counts screens. */
interface Mosaic extends Size {
  screenAt(column: number, row: number): Screen | undefined;
}

/** The part of a mosaic's width or height that one page takes. */
interface Cut {
  readonly from: number;
  readonly length: number;
}

const SIZE_FRACTIONS = { page: 1, full: 1, half: 1 / 2, third: 1 / 3, quarter: 1 / 4 };
/** Absorbs rounding, so that an exact fit never spills onto another page. */
const EPSILON = 1e-6;
/** Every printer has a whole number of dots in a twelfth of an inch, so centring by twelfths splits no pixel. */
const INDENTS_PER_INCH = 12;

export function layOut(screens: readonly Screen[], values: LayoutValues, sheet: Sheet, font: Font): Layout {
  const { printable } = sheet;
  const isBanner = values.layout === "banner";
  const orientation = orientationOf(values.flip, Number(values.rotate) + (isBanner ? 90 : 0));
  const pixels = orientedSize({ width: WIDTH, height: HEIGHT }, orientation);
  const pixelSize = fullPixelSize(values, pixels, printable) * SIZE_FRACTIONS[values.size] * values.scale;
  const tile = { width: pixels.width * pixelSize, height: pixels.height * pixelSize };

  const groups = values.layout === "pages" ? screens.map((screen) => [screen]) : [screens];
  const mosaics = groups.map((group) => mosaicOf(group, values, orientation));
  const strips = cutsOf(mosaics[0].width, tile.width, printable.width, true);
  const lengths = cutsOf(mosaics[0].height, tile.height, printable.height, !isBanner);
  checkPageCount(mosaics.length * strips.length * lengths.length, sheet);

  const spare = strips.length === 1 ? printable.width - strips[0].length : 0;
  const indent = Math.floor((spare / 2) * INDENTS_PER_INCH + EPSILON) / INDENTS_PER_INCH;
  const pageOf = (mosaic: Mosaic, across: Cut, down: Cut): Page => ({
    width: indent + across.length,
    height: down.length,
    placements: placementsIn(mosaic, tile, across, down).map((placed) => ({ ...placed, x: placed.x + indent })),
    continuesOnNextPage: isBanner && down !== lengths.at(-1),
  });
  const pages = mosaics
    .flatMap((mosaic) => strips.flatMap((across) => lengths.map((down) => pageOf(mosaic, across, down))))
    .filter(({ placements }) => placements.length > 0);

  const notices =
    strips.length > 1 ? [stripsNotice(mosaics[0].width * tile.width, printable.width, strips.length)] : [];
  return { ...sheet, pages, orientation, negative: values.negative, font, pixelSize, notices };
}

/** Each screen once, however often it is repeated. */
export function screensIn({ pages }: Layout): Screen[] {
  return [...new Set(pages.flatMap(({ placements }) => placements.map(({ screen }) => screen)))];
}

function fullPixelSize({ layout, size }: LayoutValues, pixels: Size, printable: Size): number {
  if (layout === "banner") return printable.width / pixels.width;
  if (size === "page") return Math.min(printable.width / pixels.width, printable.height / pixels.height);
  return Math.min(printable.width, NARROW_CARRIAGE) / WIDTH;
}

function mosaicOf(screens: readonly Screen[], values: LayoutValues, orientation: Orientation): Mosaic {
  // However a banner's screens are turned, they follow each other down the paper.
  const bannerColumns = orientation.swapsAxes ? screens.length : 1;
  const columns = Math.min(screens.length, values.layout === "banner" ? bannerColumns : values.posterColumns);
  const upright = { width: columns, height: Math.ceil(screens.length / columns) };
  const { width, height } = orientedSize(upright, orientation);
  return {
    width: width * values.repeatAcross,
    height: height * values.repeatDown,
    screenAt(column, row): Screen | undefined {
      const { x, y } = sourceOf(column % width, row % height, upright, orientation);
      return screens.at(y * columns + x);
    },
  };
}

/** With `betweenTiles`, a screen that fits on a page is never cut in two. */
function cutsOf(tiles: number, tileLength: number, room: number, betweenTiles: boolean): Cut[] {
  const fitting = Math.floor(room / tileLength + EPSILON);
  const step = betweenTiles && fitting > 0 ? fitting * tileLength : room;
  const total = tiles * tileLength;
  return upTo(Math.ceil(total / step - EPSILON)).map((index) => ({
    from: index * step,
    length: Math.min(step, total - index * step),
  }));
}

function tilesIn({ from, length }: Cut, tileLength: number): number[] {
  const first = Math.floor(from / tileLength + EPSILON);
  return upTo(Math.ceil((from + length) / tileLength - EPSILON) - first).map((index) => first + index);
}

function placementsIn(mosaic: Mosaic, tile: Size, across: Cut, down: Cut): Placement[] {
  return tilesIn(down, tile.height).flatMap((row) =>
    tilesIn(across, tile.width).flatMap((column) => {
      const screen = mosaic.screenAt(column, row);
      return screen
        ? [{ ...tile, x: column * tile.width - across.from, y: row * tile.height - down.from, screen }]
        : [];
    }),
  );
}

function checkPageCount(count: number, { maxPages }: Sheet): void {
  if (count > maxPages)
    throw new InputError(`this would take ${counted(count, "page")}, over the limit of ${grouped(maxPages)}`);
}

function stripsNotice(width: number, room: number, strips: number): string {
  const rounded = (inches: number): number => Number(inches.toFixed(1));
  return `The picture is ${rounded(width)} inches wide and a page takes ${rounded(room)}, so it prints in ${strips} strips to be joined.`;
}
