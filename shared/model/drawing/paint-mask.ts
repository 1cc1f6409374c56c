import { COLUMNS, HEIGHT, type Plot, ROWS, type Size, WIDTH } from "../../machine/screen/geometry.js";

export const PIXEL_GRID: Size = { width: WIDTH, height: HEIGHT };
export const CELL_GRID: Size = { width: COLUMNS, height: ROWS };

export type Symmetry = "none" | "across" | "down" | "both";

const INK = 1;
const BACKGROUND = 2;

/** The pixels or cells that one gesture covers. Each counts once, so a flipping stroke may cross itself. */
export class PaintMask {
  readonly grid: Size;
  readonly #cells: Uint8Array;
  readonly #symmetry: Symmetry;

  constructor(grid: Size, symmetry: Symmetry = "none") {
    this.grid = grid;
    this.#cells = new Uint8Array(grid.width * grid.height);
    this.#symmetry = symmetry;
  }

  readonly ink: Plot = (x, y) => this.#mark(x, y, INK);

  /** For the parts of a shape that take the opposite of the ink, as the faces of an empty bar do. */
  readonly background: Plot = (x, y) => this.#mark(x, y, BACKGROUND);

  /** Plots with a round brush `size` across. */
  brush(size: number): Plot {
    const first = -((size - 1) >> 1);
    const centre = first + (size - 1) / 2;
    const reach = size <= 2 ? size : size / 2 - 0.1;
    const tip: [number, number][] = [];
    for (let dy = first; dy < first + size; dy++) {
      for (let dx = first; dx < first + size; dx++)
        if (Math.hypot(dx - centre, dy - centre) <= reach) tip.push([dx, dy]);
    }
    return (x, y) => tip.forEach(([dx, dy]) => this.ink(x + dx, y + dy));
  }

  forEach(visit: (x: number, y: number, isInk: boolean) => void): void {
    const [{ width, height }, mask] = [this.grid, this.#cells];
    for (let y = 0, at = 0; y < height; y++)
      for (let x = 0; x < width; x++, at++) if (mask[at]) visit(x, y, mask[at] === INK);
  }

  #mark(x: number, y: number, mark: number): void {
    const { width, height } = this.grid;
    if (x < 0 || y < 0 || x >= width || y >= height) return;
    const otherX = this.#symmetry === "across" || this.#symmetry === "both" ? width - 1 - x : x;
    const otherY = this.#symmetry === "down" || this.#symmetry === "both" ? height - 1 - y : y;
    const mask = this.#cells;
    mask[y * width + x] = mask[y * width + otherX] = mask[otherY * width + x] = mask[otherY * width + otherX] = mark;
  }
}
