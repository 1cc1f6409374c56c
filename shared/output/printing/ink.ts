// A screen's 640 x 400 dots as they go on paper: turned, flipped, and as ink in place of light.
import { isGlyph, SPACE, UNDERLINE } from "../../machine/screen/cell.js";
import { cellOfPixel, DOTS_ACROSS, DOTS_DOWN, DOTS_PER_PIXEL, type Size } from "../../machine/screen/geometry.js";
import { BRIGHT_DOT, DIM_DOT, raster } from "../../machine/screen/raster.js";
import type { Screen } from "../../machine/screen/screen.js";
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

const SCREEN_DOTS: Size = { width: DOTS_ACROSS, height: DOTS_DOWN };

export function blankMap(width: number, height: number): DotMap {
  return { width, height, dots: new Uint8Array(width * height) };
}

export function inkOf(screen: Screen, { orientation, negative, font }: Layout): DotMap {
  const light = raster(screen, { font });
  const strokes = raster(
    {
      codes: screen.codes.map((code) => (isGlyph(code) ? code : SPACE)),
      attributes: screen.attributes.map((attributes) => attributes & UNDERLINE),
    },
    { font },
  );
  const { width, height } = orientedSize(SCREEN_DOTS, orientation);
  const ink = blankMap(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const source = sourceOf(x, y, SCREEN_DOTS, orientation);
      const at = source.y * DOTS_ACROSS + source.x;
      const cell = cellOfPixel(Math.floor(source.x / DOTS_PER_PIXEL), Math.floor(source.y / DOTS_PER_PIXEL));
      const tone = negative ? FULL_INK - light[at] : light[at];
      ink.dots[y * width + x] = tone | (strokes[at] ? STROKE : 0) | (isGlyph(screen.codes[cell]) ? IN_GLYPH : 0);
    }
  }
  return ink;
}

/** `work`, done once for each screen however often that screen is repeated. */
export function oncePerScreen<T>(work: (screen: Screen) => T): (screen: Screen) => T {
  const done = new Map<Screen, T>();
  return (screen) => {
    const result = done.get(screen) ?? work(screen);
    done.set(screen, result);
    return result;
  };
}
