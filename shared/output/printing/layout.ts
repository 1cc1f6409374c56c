// Where each screen goes on each page. All lengths are in inches.
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { counted, grouped } from "../../base/wording.js";
import { type CellPicture, gridOf } from "../../machine/screen/cell-picture.js";
import type { Font } from "../../machine/screen/font.js";
import { type Rectangle, type Size, WIDTH } from "../../machine/screen/geometry.js";
import type { LayoutValues } from "./options.js";
import { type Orientation, orientationOf, orientedSize, sourceOf } from "./orientation.js";
import { NARROW_CARRIAGE, type Sheet } from "./sheet.js";

/** A screen's place, from the corner of the printable area. It may reach past the page, which cuts it off. */
export interface Placement extends Rectangle {
  readonly screen: CellPicture;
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
  screenAt(column: number, row: number): CellPicture | undefined;
}

/** The part of a mosaic's width or height that one page takes. */
interface Cut {
  readonly from: number;
  readonly length: number;
}

/** A mosaic, the room that each of its screens has, and how it is cut into pages. */
interface Spread {
  readonly mosaic: Mosaic;
  readonly tile: Size;
  readonly strips: readonly Cut[];
  readonly lengths: readonly Cut[];
}

const SIZE_FRACTIONS = { page: 1, full: 1, half: 1 / 2, third: 1 / 3, quarter: 1 / 4 };
/** Absorbs rounding, so that an exact fit never spills onto another page. */
const EPSILON = 1e-6;
/** Every printer has a whole number of dots in a twelfth of an inch, so centring by twelfths splits no pixel. */
const INDENTS_PER_INCH = 12;

export function layOut(screens: readonly CellPicture[], values: LayoutValues, sheet: Sheet, font: Font): Layout {
  const { printable } = sheet;
  const isBanner = values.layout === "banner";
  const orientation = orientationOf(values.flip, Number(values.rotate) + (isBanner ? 90 : 0));
  const pixelsOf = (group: readonly CellPicture[]): Size => orientedSize(largestOf(group), orientation);
  const pixelSize = fullPixelSize(values, pixelsOf(screens), sheet) * SIZE_FRACTIONS[values.size] * values.scale;
  const inchesOf = (group: readonly CellPicture[]): Size => {
    const { width, height } = pixelsOf(group);
    return { width: width * pixelSize, height: height * pixelSize };
  };

  const groups = values.layout === "pages" ? screens.map((screen) => [screen]) : [screens];
  const spreads = groups.map((group): Spread => {
    const [mosaic, tile] = [mosaicOf(group, values, orientation), inchesOf(group)];
    const strips = cutsOf(mosaic.width, tile.width, printable.width, true);
    return { mosaic, tile, strips, lengths: cutsOf(mosaic.height, tile.height, printable.height, !isBanner) };
  });
  checkPageCount(
    spreads.reduce((count, { strips, lengths }) => count + strips.length * lengths.length, 0),
    sheet,
  );

  const pageOf = ({ mosaic, tile, strips, lengths }: Spread, across: Cut, down: Cut): Page => {
    const spare = strips.length === 1 ? printable.width - across.length : 0;
    const indent = Math.floor((spare / 2) * INDENTS_PER_INCH + EPSILON) / INDENTS_PER_INCH;
    return {
      width: indent + across.length,
      height: down.length,
      placements: placementsIn(mosaic, tile, across, down).map((placed) => ({
        ...placed,
        ...inchesOf([placed.screen]),
        x: placed.x + indent,
      })),
      continuesOnNextPage: isBanner && down !== lengths.at(-1),
    };
  };
  const pages = spreads
    .flatMap((spread) => spread.strips.flatMap((across) => spread.lengths.map((down) => pageOf(spread, across, down))))
    .filter(({ placements }) => placements.length > 0);

  const notices = [...new Set(spreads.flatMap((spread) => stripsNotices(spread, printable.width)))];
  return { ...sheet, pages, orientation, negative: values.negative, font, pixelSize, notices };
}

/** Each screen once, however often it is repeated. */
export function screensIn({ pages }: Layout): CellPicture[] {
  return [...new Set(pages.flatMap(({ placements }) => placements.map(({ screen }) => screen)))];
}

/** In pixels. Screens that are joined each get this much room. */
function largestOf(screens: readonly CellPicture[]): Size {
  const views = screens.map((screen) => gridOf(screen).view);
  return {
    width: Math.max(...views.map(({ width }) => width)),
    height: Math.max(...views.map(({ height }) => height)),
  };
}

/** A picture that is too large for a page at a screen's scale shrinks, as far as the printer allows. */
function fullPixelSize({ layout, size }: LayoutValues, pixels: Size, { printable, maxPixelsPerInch }: Sheet): number {
  if (layout === "banner") return printable.width / pixels.width;
  const fitting = Math.min(printable.width / pixels.width, printable.height / pixels.height);
  if (size === "page") return fitting;
  return Math.min(Math.min(printable.width, NARROW_CARRIAGE) / WIDTH, Math.max(fitting, 1 / maxPixelsPerInch));
}

function mosaicOf(screens: readonly CellPicture[], values: LayoutValues, orientation: Orientation): Mosaic {
  // However a banner's screens are turned, they follow each other down the paper.
  const bannerColumns = orientation.swapsAxes ? screens.length : 1;
  const columns = Math.min(screens.length, values.layout === "banner" ? bannerColumns : values.posterColumns);
  const upright = { width: columns, height: Math.ceil(screens.length / columns) };
  const { width, height } = orientedSize(upright, orientation);
  return {
    width: width * values.repeatAcross,
    height: height * values.repeatDown,
    screenAt(column, row): CellPicture | undefined {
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

function stripsNotices({ mosaic, tile, strips }: Spread, room: number): string[] {
  if (strips.length === 1) return [];
  const rounded = (inches: number): number => Number(inches.toFixed(1));
  return [
    `The picture is ${rounded(mosaic.width * tile.width)} inches wide and a page takes ${rounded(room)}, so it prints in ${strips.length} strips to be joined.`,
  ];
}
