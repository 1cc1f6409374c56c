import { describe, expect, it } from "vitest";
import { upTo } from "../../../../shared/base/numbers.js";
import { compile, type CompileOptions } from "../../../../shared/compiler/compile.js";
import { isSlanted, placeOf, PLACES, placesOn } from "../../../../shared/compiler/line-drawing/grid.js";
import { lineSetsFor } from "../../../../shared/compiler/line-drawing/line-sets.js";
import { sendableLines } from "../../../../shared/compiler/line-drawing/sendable.js";
import { SetCover } from "../../../../shared/compiler/line-drawing/set-cover.js";
import { BLOCKED, segmentOf, Tracer } from "../../../../shared/compiler/line-drawing/tracer.js";
import { Rng } from "../../../../shared/compiler/rng.js";
import { exportDocument, writerNamed } from "../../../../shared/formats/export.js";
import { decodeDocument, encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { openFile } from "../../../../shared/formats/open.js";
import { blankScreen, differingCells, type Screen } from "../../../../shared/machine/screen/screen.js";
import { firmwareLine } from "../../../../shared/machine/screen/firmware-line.js";
import { typeFile } from "../../../../shared/machine/terminal/cpm.js";
import type { LineCommand } from "../../../../shared/machine/terminal/parser.js";
import { setFirmwarePixel } from "../../../../shared/machine/terminal/pixel-command.js";
import { randomDrawing } from "../../../support/drawings.js";
import {
  caption,
  fan,
  inverted,
  knownSize,
  lightAndDark,
  litLine,
  randomLines,
  rays,
  reversed,
  screenOfLines,
  solidBox,
  streamOfLines,
} from "../../../support/line-drawings.js";
import { randomScreen, seeded } from "../../../support/random.js";

/** The size without the closing 1Ah, once the stream is seen to show the screen. */
function sizeOf(screen: Screen, options: Partial<CompileOptions> = {}, hints: LineCommand[] = []) {
  const { bytes, notices } = compile(screen, options, hints);
  expect(notices.join()).not.toContain("failed its check");
  expect(differingCells(typeFile(bytes).screen, screen)).toEqual([]);
  return bytes.length - 1;
}

describe("from the bare screen", () => {
  it.each([
    ["80 random lines", randomLines(7, 80)],
    ["a fan", fan(7, 30)],
    ["a fan drawn towards its corner", reversed(fan(7, 30))],
    ["80 rays", rays(7, 80)],
    ["rays drawn inwards", reversed(rays(7, 50))],
    ["lines that end off the screen", randomLines(7, 60, { width: 200, height: 130 })],
  ])("%s take no more than the commands that drew them", { tags: "slow" }, (_, lines) => {
    expect(sizeOf(screenOfLines(lines))).toBeLessThanOrEqual(knownSize(lines));
  });

  it.each([
    ["under a caption", randomLines(3, 60), caption(11, 20, "Some words across the middle"), 40],
    ["beside a filled shape", rays(3, 50, { across: 40, down: 40 }), solidBox(3, 62, 15, 18), 150],
    ["that are dark on lit ground", inverted(rays(3, 40, { down: 40 })), solidBox(0, 0, 23, 80), 250],
  ])("lines %s are found", { tags: "slow" }, (_, lines, ground, groundBytes) => {
    expect(sizeOf(screenOfLines(lines, ground))).toBeLessThanOrEqual(knownSize(lines) + groundBytes);
  });

  it.each([2, 3])("80 lines of which one in %i is dark take at most a fifth more", { tags: "slow" }, (darkOneIn) => {
    const lines = lightAndDark(9, 80, darkOneIn);
    expect(sizeOf(screenOfLines(lines))).toBeLessThanOrEqual(1.2 * knownSize(lines));
  });

  it.each(upTo(20))("a dozen lines are found at the quick effort (seed %i)", (seed) => {
    const lines = randomLines(seed, 12, { width: 70, height: 70 });
    expect(sizeOf(screenOfLines(lines), { effort: "quick" })).toBeLessThanOrEqual(knownSize(lines) + 6);
  });

  it("noise is given no lines", () => {
    const [random, screen] = [seeded(1), blankScreen()];
    screen.codes.set(screen.codes.map(() => 0x80 + random(0x80)));
    expect(lineSetsFor(screen, [], "best")).toEqual([]);
  });
});

describe("with hints", () => {
  it.each(
    [1, 2, 5, 30, 80, 300, 700, 3000].flatMap((count) => [
      [count, 99],
      [count, 2],
    ]),
  )(
    "%i lines, one in %i dark, are no larger when opened, saved, opened and exported",
    { tags: "slow" },
    (count, darkOneIn) => {
      const lines = lightAndDark(count, count, darkOneIn);
      const { document } = openFile({ name: "LINES.TXT", bytes: streamOfLines(lines) });
      const saved = decodeDocument(encodeDocument(document));
      for (const effort of count <= 80 ? ["quick", "best"] : ["quick"]) {
        const [{ bytes }] = exportDocument(saved, "OUT.TXT", { effort }, writerNamed("stream")).files;
        expect(bytes.length - 1).toBeLessThanOrEqual(knownSize(lines));
        expect(differingCells(typeFile(bytes).screen, screenOfLines(lines))).toEqual([]);
      }
    },
  );

  it("light and dark lines on lit ground take only the ground's bytes more", () => {
    const [lines, ground] = [inverted(lightAndDark(1, 60)), solidBox(0, 0, 23, 80)];
    expect(sizeOf(screenOfLines(lines, ground), { effort: "quick" }, lines)).toBeLessThan(knownSize(lines) + 400);
  });

  it.each(upTo(30))("stale ones never change the look (seed %i)", { tags: "slow" }, (seed) => {
    const [lines, random] = [lightAndDark(seed, 40), seeded(seed)];
    const screen = [randomScreen(seed), randomDrawing(seed), screenOfLines([], solidBox(2, 2, 20, 70))][seed % 3];
    for (const { from, to, lit } of lines.filter(() => random(4) > 0))
      firmwareLine(from, to, (x, y) => random(200) > 0 && setFirmwarePixel(screen, x, y, lit));
    sizeOf(screen, { effort: "quick" }, lines);
  });

  it("those that are no lines at all are passed over", () => {
    const screen = screenOfLines(randomLines(1, 5));
    const hints = [NaN, Infinity, 0.5, -1e9].map((x) => litLine({ x, y: 3 }, { x: 9, y: 9 }));
    expect(compile(screen, { effort: "quick" }, hints).bytes).toEqual(compile(screen, { effort: "quick" }).bytes);
  });

  it("a line whose ends no command can name becomes commands that light the same pixels", () => {
    const random = seeded(1);
    for (let count = 0; count < 300; count++) {
      const [from, to] = upTo(2).map(() => ({ x: random(400) - 120, y: random(400) - 120 }));
      const wanted = blankScreen();
      firmwareLine(from, to, (x, y) => setFirmwarePixel(wanted, x, y, true));
      expect(differingCells(screenOfLines(sendableLines(litLine(from, to))), wanted)).toEqual([]);
    }
  });
});

it("the tracer finds a line from either end, whatever its slope", { tags: "slow" }, () => {
  for (const line of randomLines(1, 300).filter(isSlanted)) {
    const [credits, weights] = [new Int8Array(PLACES).fill(BLOCKED), new Int32Array(PLACES)];
    for (const place of placesOn(line)) credits[place] = weights[place] = 1;
    for (const end of ["from", "to"] as const) {
      const [tracer, place] = [new Tracer(credits, weights), placeOf(line[end].x, line[end].y)];
      tracer.trace(place, end, 0);
      expect(segmentOf(tracer.bestLines[place])).toEqual({ from: line.from, to: line.to });
    }
  }
});

it("the set cover finds two sets where taking the largest first needs four", () => {
  const row = (first: number) => upTo(15).map((index) => first + index);
  const columns = [
    [0, 8],
    [8, 12],
    [12, 14],
    [14, 15],
  ].map(([start, end]) => [...row(0).slice(start, end), ...row(15).slice(start, end)]);
  const sets = [...columns, row(0), row(15)].map((elements) => ({ elements, cost: 1 }));
  expect(new SetCover(sets, 30).solve([], 0, new Rng(0))).toHaveLength(4);
  expect(new SetCover(sets, 30).solve([], 5000, new Rng(0)).sort()).toEqual([4, 5]);
});
