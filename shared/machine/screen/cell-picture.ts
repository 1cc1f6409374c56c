import { PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL, type Rectangle, WHOLE_SCREEN, wholeCells } from "./geometry.js";
import { relativeTo } from "./rectangles.js";
import type { Screen } from "./screen.js";

/** A screen, or a picture of another size in cells such as video RAM holds. */
export interface CellPicture extends Screen {
  /** In the screen's pixels; without it, the screen. The cells are all that it touches, row by row. */
  readonly area?: Rectangle | undefined;
}

export interface CellGrid {
  readonly columns: number;
  readonly rows: number;
  /** The picture, in pixels from the first cell's corner. It may leave out part of the outermost cells. */
  readonly view: Rectangle;
}

export function gridOf({ area = WHOLE_SCREEN }: Pick<CellPicture, "area">): CellGrid {
  const cells = wholeCells(area);
  return {
    columns: cells.width / PIXELS_ACROSS_CELL,
    rows: cells.height / PIXELS_DOWN_CELL,
    view: relativeTo(area, cells),
  };
}
