// A photo as the search sees it, and the way between planes and mosaics.
import { DIM, SOLID } from "../../../machine/screen/cell.js";
import { CELLS, DOTS_PER_PIXEL, type Size } from "../../../machine/screen/geometry.js";
import {
  blankPlanes,
  columnsOf,
  coverOf,
  flattenCells,
  type LayerPlanes,
  rowsOf,
  setCell,
  withDark,
} from "../../../model/document/planes.js";
import type { PictureValues } from "../options.js";
import type { ToneMap } from "../reduce.js";
import { type CellGrid, lightOfTone, seenLight } from "./eye.js";
import { DARK_LOOK, type Look, lookOfCell, looksFor, type Looks } from "./looks.js";
import { type Allowed, Mosaic } from "./mosaic.js";

/** To each side of a pixel. An edge within a pixel moves its light, and the eye sees that. */
export const SAMPLES_PER_PIXEL = 2;

const MIDDLE_WEIGHT = 12;
/** As a share of the picture's sides. */
const MIDDLE_SPREAD = 0.2;

/** Which looks a cell may take, of those that the settings allow. */
export type Rule = (look: Look, index: number) => boolean;

/** What a photo is of is usually in its middle, and a little above. */
function weightOf(cell: number, { columns, rows }: CellGrid): number {
  const [x, y] = [((cell % columns) + 0.5) / columns, (Math.floor(cell / columns) + 0.5) / rows];
  return 1 + MIDDLE_WEIGHT * Math.exp(-((x - 0.5) ** 2 + (y - 0.42) ** 2) / (2 * MIDDLE_SPREAD ** 2));
}

export class Subject {
  readonly grid: CellGrid;
  readonly looks: Looks;
  /** The most of its cells that a screen can show. */
  readonly shareOnScreen: number;
  /** Set where only the measured likeness counts. */
  readonly isFaithful: boolean;
  /** How much each cell counts when there are too few bytes for all. */
  readonly importance: Float32Array;
  readonly #size: Size;
  readonly #seen: Float32Array;
  /** The pixels of each cell that the photo covers. The rest stay clear. */
  readonly #covers: Uint8Array;
  readonly #usesDim: boolean;
  readonly #allowed = new Map<Rule, Allowed[]>();

  /** `map` has SAMPLES_PER_PIXEL, over the whole cells of `draft`, and is NaN beside the photo. */
  constructor(map: ToneMap, draft: LayerPlanes, { letters, dimTone, faithful }: PictureValues) {
    this.grid = { columns: columnsOf(draft), rows: rowsOf(draft) };
    this.looks = looksFor(letters);
    this.shareOnScreen = Math.min(1, CELLS / draft.patterns.length);
    this.isFaithful = faithful;
    this.importance = Float32Array.from(draft.patterns, (_, cell) => (faithful ? 1 : weightOf(cell, this.grid)));
    this.#size = { width: draft.width, height: draft.height };
    const light = map.tones.map((tone) => lightOfTone(tone) || 0);
    this.#seen = seenLight(light, this.grid, DOTS_PER_PIXEL / SAMPLES_PER_PIXEL);
    this.#covers = draft.patterns.map((_, cell) => coverOf(draft, cell));
    this.#usesDim = dimTone;
  }

  /** For each cell, the looks that its rule, its cover and the settings allow; failing all, the dark one. */
  allowedBy(ruleOf: (cell: number) => Rule): Allowed[] {
    return Array.from(this.#covers, (cover, cell) => {
      const rule = ruleOf(cell);
      const byCover = this.#allowed.get(rule) ?? [];
      this.#allowed.set(rule, byCover);
      return (byCover[cover] ??= this.#allowedWithin(cover, rule));
    });
  }

  #allowedWithin(cover: number, rule: Rule): Allowed {
    const allowed = Uint8Array.from(this.looks.all, (look, index) =>
      Number((look.pattern & ~cover) === 0 && (this.#usesDim || !(look.attributes & DIM)) && rule(look, index)),
    );
    if (cover !== SOLID || !allowed.includes(1)) allowed[DARK_LOOK] = 1;
    return allowed;
  }

  darkMosaic(): Mosaic {
    return new Mosaic(this.#seen, this.grid, this.looks);
  }

  mosaicOf(planes: LayerPlanes): Mosaic {
    const mosaic = this.darkMosaic();
    const { codes, attributes } = flattenCells(planes);
    codes.forEach((code, cell) => mosaic.set(cell, lookOfCell(this.looks, code, attributes[cell])));
    return mosaic;
  }

  planesOf({ cells }: Mosaic): LayerPlanes {
    const planes = withDark(blankPlanes(this.#size));
    cells.forEach((look, cell) => {
      const { code, attributes } = this.looks.all[look];
      setCell(planes, cell, code, attributes);
      planes.dark[cell] = this.#covers[cell] & ~planes.patterns[cell];
    });
    return planes;
  }
}
