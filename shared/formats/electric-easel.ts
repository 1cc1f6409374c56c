// An Electric Easel picture is a rectangle of cells as three planes: values, effects and kinds.
import { InputError } from "../base/errors.js";
import { extensionOf } from "../base/file-names.js";
import { counted, grouped } from "../base/wording.js";
import { BLINK, DIM, INVERSE, UNDERLINE } from "../machine/screen/cell.js";
import { cellAt, COLUMNS, ROWS } from "../machine/screen/geometry.js";
import { blankPlanes, setCell } from "../model/document/planes.js";
import { defineReader, readingOf } from "./reader.js";

const MARK = 0x7f;
const HEADER_BYTES = 5;
const KIND = { empty: 0xff, pattern: 0x00, text: 0x01 } as const;
const KINDS: readonly number[] = Object.values(KIND);
/** The attribute for each bit of an effects byte. */
const EFFECTS = [DIM, BLINK, INVERSE, UNDERLINE];

interface Layout {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly cells: number;
  /** These are shorter than `cells` where the file is cut short. */
  readonly values: Uint8Array;
  readonly effects: Uint8Array;
  readonly kinds: Uint8Array;
}

function layoutOf(bytes: Uint8Array): Layout | undefined {
  const [mark, left, right, top, bottom] = bytes;
  if (!(mark === MARK && left <= right && right < COLUMNS && top <= bottom && bottom < ROWS)) return undefined;
  const columns = right - left + 1;
  const cells = columns * (bottom - top + 1);
  const [values, effects, kinds] = [0, 1, 2].map((plane) =>
    bytes.subarray(HEADER_BYTES + plane * cells).subarray(0, cells),
  );
  return kinds.every((kind) => KINDS.includes(kind))
    ? { left, top, columns, cells, values, effects, kinds }
    : undefined;
}

export const electricEaselReader = defineReader({
  id: "electric-easel",
  label: "Electric Easel picture",
  extensions: ["pic"],
  evidence: "layout",
  options: {},
  recognises({ name, bytes }) {
    const layout = layoutOf(bytes);
    return layout !== undefined && (layout.kinds.length > 0 || extensionOf(name) === "pic");
  },
  read({ bytes }) {
    const layout = layoutOf(bytes);
    if (!layout) throw new InputError("this is not an Electric Easel picture, or is a damaged one");
    const { left, top, columns, cells, values, effects, kinds } = layout;
    if (kinds.length < cells)
      throw new InputError(
        `this Electric Easel picture is cut short: it has ${counted(bytes.length, "byte")} of ${grouped(HEADER_BYTES + 3 * cells)}`,
      );
    const planes = blankPlanes();
    kinds.forEach((kind, at) => {
      if (kind === KIND.empty) return;
      const cell = cellAt(top + Math.floor(at / columns), left + (at % columns));
      planes.attributes[cell] = EFFECTS.reduce((all, one, bit) => (effects[at] & (1 << bit) ? all | one : all), 0);
      if (kind === KIND.text) setCell(planes, cell, values[at], planes.attributes[cell]);
      else planes.patterns[cell] = values[at];
    });
    return readingOf(planes);
  },
});
