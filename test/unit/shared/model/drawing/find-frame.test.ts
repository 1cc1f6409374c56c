import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import { decodeDocument } from "../../../../../shared/formats/kaypaint/kaypaint.js";
import { INVERSE } from "../../../../../shared/machine/screen/cell.js";
import { WHOLE_SCREEN } from "../../../../../shared/machine/screen/geometry.js";
import { planesInArea } from "../../../../../shared/model/document/placed.js";
import { blankPlanes, setPixel } from "../../../../../shared/model/document/planes.js";
import { layersOf } from "../../../../../shared/model/document/stack.js";
import { findFrame } from "../../../../../shared/model/drawing/find-frame.js";
import { drawFrame, FRAME_STYLES } from "../../../../../shared/model/drawing/frames.js";
import { FILL_PATTERNS, type FillPattern, patternHas } from "../../../../../shared/model/drawing/patterns.js";
import { rectangle } from "../../../../../shared/model/drawing/shapes.js";
import { writeText } from "../../../../../shared/model/drawing/text.js";

const [FRAME, INSIDE] = [
  { x: 10, y: 5, width: 20, height: 6 },
  { x: 11, y: 6, width: 18, height: 4 },
];

/** The box around the "@", as "column,row,width,height". */
function boxIn(...lines: string[]) {
  const planes = blankPlanes();
  lines.forEach((line, row) => writeText(planes, row, 0, line));
  const y = lines.findIndex((line) => line.includes("@"));
  const box = findFrame(planes, { x: lines[y].indexOf("@"), y });
  return box && Object.values(box).join();
}

function filled(rows: FillPattern) {
  const planes = blankPlanes();
  rectangle(WHOLE_SCREEN, true, (x, y) => setPixel(planes, x, y, patternHas(rows, x, y)));
  return planes;
}

it.each(Object.entries(FRAME_STYLES))("finds a %s frame with any effects, a title and text", (name, style) => {
  // An inverse solid frame lights nothing.
  for (const effects of upTo(16).filter((bits) => name !== "solid" || !(bits & INVERSE))) {
    const planes = blankPlanes();
    drawFrame(planes, FRAME, style, effects);
    writeText(planes, 5, 13, " A title ");
    writeText(planes, 7, 12, "a|b - c*d");
    for (const at of [INSIDE, { x: 15, y: 7 }, { x: 28, y: 9 }]) expect(findFrame(planes, at)).toEqual(INSIDE);
    for (const at of [FRAME, { x: 9, y: 7 }, { x: 15, y: 11 }]) expect(findFrame(planes, at)).toBeUndefined();
  }
});

it("finds a rectangle of pixels wherever it lies on the cells, and a line across it", () => {
  for (const offset of upTo(4)) {
    const planes = blankPlanes();
    const plot = (x: number, y: number) => setPixel(planes, x, y, true);
    rectangle({ x: 20 + (offset & 1), y: 20 + offset, width: 39, height: 21 }, false, plot);
    expect(findFrame(planes, { x: 15, y: 8 })).toEqual(INSIDE);
    rectangle({ x: 21, y: 29, width: 38, height: 1 }, true, plot);
    expect(findFrame(planes, { x: 15, y: 8 })).toEqual({ ...INSIDE, y: 8, height: 2 });
  }
});

it("takes the nearest of nested frames, and one part of a divided frame", () => {
  expect(boxIn("+-------+", "| +---+ |", "| | @ | |", "| +---+ |", "+-------+")).toBe("3,2,3,1");
  expect(boxIn("+-------+", "| +---+ |", "| |   |@|", "| +---+ |", "+-------+")).toBe("1,1,7,3");
  expect(boxIn("+---+---+", "|   |   |", "+---+---+", "|   | @ |", "+---+---+")).toBe("5,3,3,1");
  expect(boxIn("+=[ T ]=+", "|       |", "|-------|", "|   @   |", "+-------+")).toBe("1,3,7,1");
});

it("text inside a frame does not divide it", () => {
  expect(boxIn("+-------+", "| a|b @ |", "+-------+")).toBe("1,1,7,1");
  expect(boxIn("+-------+", "|- one -|", "| ----- |", "|   @   |", "+-------+")).toBe("1,1,7,3");
});

it("bars, dashes and the gap between two frames are no frame", () => {
  expect(boxIn("a|b @ c|d")).toBeUndefined();
  expect(boxIn("-------", "   @   ", "-------")).toBeUndefined();
  expect(boxIn("-------", "a| @ |b", "-------")).toBeUndefined();
  expect(boxIn("+-+   +-+", "| | @ | |", "+-+   +-+")).toBeUndefined();
});

it.each(Object.entries(FILL_PATTERNS))(
  "a caption on the %s pattern has no frame, unless one is drawn",
  { tags: "slow" },
  (_, { rows }) => {
    const planes = filled(rows);
    writeText(planes, 7, 14, "Caption");
    for (const y of [6, 7]) for (const x of upTo(10)) expect(findFrame(planes, { x: 13 + x, y })).toBeUndefined();
    drawFrame(planes, FRAME, FRAME_STYLES.rounded, 0);
    expect(findFrame(planes, { x: 15, y: 7 })).toEqual(INSIDE);
  },
);

it("a dithered picture has no frames", { tags: "slow" }, () => {
  const [screen] = decodeDocument(readFileSync("assets/examples/picture.kaypaint")).screens;
  const planes = planesInArea(layersOf(screen)[0], WHOLE_SCREEN);
  expect(upTo(2000).filter((cell) => findFrame(planes, { x: cell % 80, y: Math.floor(cell / 80) }))).toEqual([]);
});
