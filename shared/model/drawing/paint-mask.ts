import type { Plot, Rectangle, Size } from "../../machine/screen/geometry.js";
import { boundsOf } from "../../machine/screen/rectangles.js";

export type Symmetry = "none" | "across" | "down" | "both";

const INK = 1;
const BACKGROUND = 2;

/** The pixels of a round brush `size` across, as distances from the point that is plotted. */
export function brushTip(size: number): [number, number][] {
  const first = -((size - 1) >> 1);
  const centre = first + (size - 1) / 2;
  const reach = size <= 2 ? size : size / 2 - 0.1;
  const tip: [number, number][] = [];
  for (let dy = first; dy < first + size; dy++) {
    for (let dx = first; dx < first + size; dx++) if (Math.hypot(dx - centre, dy - centre) <= reach) tip.push([dx, dy]);
  }
  return tip;
}

/** The pixels or cells that one gesture covers. Each counts once, so a flipping stroke may cross itself. */
export class PaintMask {
  readonly grid: Size;
  readonly #cells: Uint8Array;
  readonly #symmetry: Symmetry;
  readonly #screen: Rectangle;
  /** So that a stroke on a large layer does not search all of it. */
  readonly #rowsMarked: Uint8Array;

  /** Marks are mirrored about the middle of `screen`. */
  constructor(grid: Size, symmetry: Symmetry = "none", screen: Rectangle = boundsOf(grid)) {
    this.grid = grid;
    this.#cells = new Uint8Array(grid.width * grid.height);
    this.#symmetry = symmetry;
    this.#screen = screen;
    this.#rowsMarked = new Uint8Array(grid.height);
  }

  readonly ink: Plot = (x, y) => this.#mark(x, y, INK);

  /** For the parts of a shape that take the opposite of the ink, as the faces of an empty bar do. */
  readonly background: Plot = (x, y) => this.#mark(x, y, BACKGROUND);

  /** Plots with a round brush `size` across. */
  brush(size: number): Plot {
    const tip = brushTip(size);
    return (x, y) => tip.forEach(([dx, dy]) => this.ink(x + dx, y + dy));
  }

  forEach(visit: (x: number, y: number, isInk: boolean) => void): void {
    const [{ width, height }, mask] = [this.grid, this.#cells];
    for (let y = 0; y < height; y++) {
      if (!this.#rowsMarked[y]) continue;
      for (let x = 0, at = y * width; x < width; x++, at++) if (mask[at]) visit(x, y, mask[at] === INK);
    }
  }

  #mark(x: number, y: number, mark: number): void {
    this.#set(x, y, mark);
    if (this.#symmetry === "none") return;
    const screen = this.#screen;
    const otherX = this.#symmetry === "down" ? x : 2 * screen.x + screen.width - 1 - x;
    const otherY = this.#symmetry === "across" ? y : 2 * screen.y + screen.height - 1 - y;
    this.#set(otherX, y, mark);
    this.#set(x, otherY, mark);
    this.#set(otherX, otherY, mark);
  }

  #set(x: number, y: number, mark: number): void {
    const { width, height } = this.grid;
    if (x < 0 || y < 0 || x >= width || y >= height) return;
    this.#cells[y * width + x] = mark;
    this.#rowsMarked[y] = 1;
  }
}
