// What the Kaypro's screen still lacks of the newest picture, and which part of that goes next.
import { upTo } from "../../../base/numbers.js";
import { CELLS } from "../../../machine/screen/geometry.js";
import { copyScreen, type Screen } from "../../../machine/screen/screen.js";
import { type Painting, paintingOf } from "./paint-steps.js";

const UNKNOWN = -1;
const ALL_CELLS = upTo(CELLS);
/** A change of no more cells than this is a stroke, and need not wait for the rest of a screen. */
const STROKE_CELLS = 64;

function contentOf({ codes, attributes }: Screen, cell: number): number {
  return (attributes[cell] << 8) | codes[cell];
}

export class Changes {
  #wanted: Screen | undefined;
  /** What each cell will hold once all that was sent has arrived. */
  readonly #sent = new Int16Array(CELLS).fill(UNKNOWN);
  /** Sending goes round the screen from here, so that a busy top cannot starve the bottom. */
  #nextCell = 0;
  readonly #strokes = new Set<number>();
  /** Strokes take every second turn at most, so that they cannot starve the rest either. */
  #strokesHadLastTurn = false;

  want(screen: Screen): void {
    const before = this.#wanted;
    this.#wanted = copyScreen(screen);
    const changed = ALL_CELLS.filter((cell) => !before || contentOf(before, cell) !== contentOf(screen, cell));
    if (changed.length > STROKE_CELLS) this.#strokes.clear();
    else for (const cell of changed) this.#strokes.add(cell);
  }

  /** For cells that may or may not have been painted. */
  forget(cells: readonly number[] = ALL_CELLS): void {
    for (const cell of cells) this.#sent[cell] = UNKNOWN;
  }

  /** The next packet's worth, which then counts as sent. Nothing when all has been. */
  takeNext(maxBytes: number): Painting | undefined {
    const wanted = this.#wanted;
    const unsent = wanted ? ALL_CELLS.filter((cell) => this.#sent[cell] !== contentOf(wanted, cell)) : [];
    if (!wanted || unsent.length === 0) {
      this.#nextCell = 0;
      this.#strokes.clear();
      return undefined;
    }
    const strokes = this.#strokesHadLastTurn ? [] : unsent.filter((cell) => this.#strokes.has(cell));
    const ahead = unsent.filter((cell) => cell >= this.#nextCell);
    const cells = [strokes, ahead].find(({ length }) => length > 0) ?? unsent;
    const painting = paintingOf(wanted, cells, maxBytes);
    for (const cell of painting.cells) {
      this.#sent[cell] = contentOf(wanted, cell);
      this.#strokes.delete(cell);
    }
    this.#strokesHadLastTurn = cells === strokes;
    if (cells !== strokes) this.#nextCell = painting.cells[painting.cells.length - 1] + 1;
    return painting;
  }
}
