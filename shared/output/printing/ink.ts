// A picture's dots as they go on paper: turned, flipped, and as ink in place of light.
import { type CellPicture, gridOf } from "../../machine/screen/cell-picture.js";
import { isGlyph, SPACE, UNDERLINE } from "../../machine/screen/cell.js";
import { cellOfPixel, DOTS_PER_PIXEL, type Size } from "../../machine/screen/geometry.js";
import { BRIGHT_DOT, DIM_DOT, dotsSizeOf, raster } from "../../machine/screen/raster.js";
import type { Layout } from "./layout.js";
import { orientedSize, sourceOf } from "./orientation.js";

/** A byte for each dot, row by row. */
export interface DotMap extends Size {
  readonly dots: Uint8Array;
}

export const HALF_INK = DIM_DOT;
export const FULL_INK = BRIGHT_DOT;
/** The bits of a dot that hold its amount of ink. */
export const TONE = 3;
/** Marks the thin lines of glyphs and underlines, be they ink or paper, which a coarser grid must not drop. */
export const STROKE = 4;
/** Marks the whole of a cell that holds a glyph. */
export const IN_GLYPH = 8;

export function blankMap(width: number, height: number): DotMap {
  return { width, height, dots: new Uint8Array(width * height) };
}

export function inkOf(screen: CellPicture, { orientation, negative, font }: Layout): DotMap {
  const light = raster(screen, { font });
  const strokes = raster(
    {
      ...screen,
      codes: screen.codes.map((code) => (isGlyph(code) ? code : SPACE)),
      attributes: screen.attributes.map((attributes) => attributes & UNDERLINE),
    },
    { font },
  );
  const [size, { columns, view }] = [dotsSizeOf(screen), gridOf(screen)];
  const { width, height } = orientedSize(size, orientation);
  const ink = blankMap(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const source = sourceOf(x, y, size, orientation);
      const at = source.y * size.width + source.x;
      const cell = cellOfPixel(
        view.x + Math.floor(source.x / DOTS_PER_PIXEL),
        view.y + Math.floor(source.y / DOTS_PER_PIXEL),
        columns,
      );
      const tone = negative ? FULL_INK - light[at] : light[at];
      ink.dots[y * width + x] = tone | (strokes[at] ? STROKE : 0) | (isGlyph(screen.codes[cell]) ? IN_GLYPH : 0);
    }
  }
  return ink;
}

/** `work`, done once for each screen however often that screen is repeated. */
export function oncePerScreen<T>(work: (screen: CellPicture) => T): (screen: CellPicture) => T {
  const done = new Map<CellPicture, T>();
  return (screen) => {
    const result = done.get(screen) ?? work(screen);
    done.set(screen, result);
    return result;
  };
}
