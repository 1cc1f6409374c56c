import { describe, expect, test } from "vitest";
import { latin1Text } from "../../../../shared/base/bytes.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { writerForFile } from "../../../../shared/formats/export.js";
import { openFile } from "../../../../shared/formats/open.js";
import { BLINK, INVERSE } from "../../../../shared/machine/screen/cell.js";
import { cellAt } from "../../../../shared/machine/screen/geometry.js";
import { differingCells, type Screen } from "../../../../shared/machine/screen/screen.js";
import { type Drawing, newDocument, newDrawing } from "../../../../shared/model/document/document.js";
import { flatten, planesOfScreen, setCell } from "../../../../shared/model/document/planes.js";
import { randomScreen } from "../../../support/random.js";
import { hasReference, referenceFile } from "../../../support/reference.js";

const written = (name: string, drawing: Drawing) => writerForFile(name).write(newDocument([drawing]), {}, name);
const reopened = (name: string, drawing: Drawing) => openFile({ name, bytes: written(name, drawing).bytes }).document;

function drawingWith(...cells: [row: number, column: number, code: number, attributes?: number][]) {
  const drawing = newDrawing();
  for (const [row, column, code, attributes = 0] of cells) setCell(drawing, cellAt(row, column), code, attributes);
  return drawing;
}

describe.each(["A.ART", "A.PIC"])("%s", (name) => {
  test.each(upTo(6))("of random screen %i opens as its preview shows it", (seed) => {
    const drawing = newDrawing(planesOfScreen(randomScreen(seed, 0)));
    expect(differingCells(flatten(reopened(name, drawing).screens[0]), written(name, drawing).shown as Screen)).toEqual(
      [],
    );
  });

  test("holds text and pixels without a warning", () => {
    const drawing = drawingWith([0, 0, 0x41], [5, 5, 0x9a], [23, 78, 0x81, INVERSE]);
    expect(written(name, drawing).notices).toEqual([]);
    expect(differingCells(flatten(reopened(name, drawing).screens[0]), flatten(drawing))).toEqual([]);
  });
});

test.each([
  ["A.ART", [24, 3, 0x41], /no status line/],
  ["A.ART", [23, 79, 0x41], /last cell of row 23/],
  ["A.ART", [2, 79, 0x41], /cannot edit column 79/],
  ["A.ART", [2, 3, 0x1b], /control codes/],
  ["A.ARD", [2, 79, 0x41], /column 79/],
  ["A.PIC", [2, 3, 0x41, BLINK], /no dim, blink/],
  ["A.PIC", [2, 3, 0x03], /no low glyphs/],
  ["A.PIC", [23, 79, 0x41], /does not show it/],
])("%s warns of the cell %j, and says where it is", (name, cell, loss) => {
  const [notice, ...others] = written(name, drawingWith([1, 1, 0x41], cell as [number, number, number])).notices;
  expect(notice).toMatch(loss);
  expect(notice).toMatch(new RegExp(`1 cell .*\\b${cell[0]}\\b`));
  expect(others).toEqual([]);
});

test("ARTIE is never told to switch off what is off, which it would switch on", () => {
  const text = latin1Text(written("A.ART", newDrawing(planesOfScreen(randomScreen(1)))).bytes);
  const switches = text.split("\x1b").slice(1);
  for (const digit of "0123")
    expect(switches.flatMap((part) => (part[1] === digit ? part[0] : [])).join("")).toMatch(/^(BC)+$/);
});

test("a detail leaves out its margins, and stores a size of 26 as 100", () => {
  const drawing = drawingWith([3, 10, 0x41], [4, 35, 0x42]);
  expect([...written("A.ARD", drawing).bytes.subarray(0, 3)]).toEqual([2, 100, 0x41]);
  expect(reopened("A.ARD", drawing).stamps[0]).toMatchObject({ width: 52, height: 8 });
});

test("an empty screen makes no detail", () => {
  expect(() => written("A.ARD", newDrawing())).toThrow("there is nothing");
});

test("DDRAW keeps the pixels that text hides", () => {
  const drawing = drawingWith([0, 0, 0x41]);
  drawing.patterns[0] = 0x5a;
  expect(reopened("A.PIC", drawing).screens[0].patterns[0]).toBe(0x5a);
});

describe.skipIf(!hasReference)("the originals' own files", () => {
  test.each(["artie/MADE.ART", "artie/SHOW-1.ART", "artie/LABEL.ARD", "artie/WIDE.ARD", "ddraw/HOUSE.PIC"])(
    "%s is written back without loss",
    (path) => {
      const file = referenceFile(`samples/${path}`);
      const { document } = openFile(file);
      const { bytes, notices } = writerForFile(file.name).write(document, {}, file.name);
      const again = openFile({ name: file.name, bytes }).document;
      expect(notices).toEqual([]);
      expect(differingCells(flatten(again.screens[0]), flatten(document.screens[0]))).toEqual([]);
      expect(again.stamps.map(({ width }) => width)).toEqual(document.stamps.map(({ width }) => width));
    },
  );
});
