import { describe, expect, it } from "vitest";
import { LIMITS } from "../../../../shared/base/limits.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { decodeDocument, decodeWithNotices, encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { openFile } from "../../../../shared/formats/open.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { DOWN } from "../../../../shared/machine/terminal/codes.js";
import { moveSequence } from "../../../../shared/machine/terminal/sequences.js";
import { newDocument } from "../../../../shared/model/document/document.js";
import { hintsOf } from "../../../../shared/model/document/hints.js";
import { flatten, planesOfScreen } from "../../../../shared/model/document/planes.js";
import { hintedDrawing } from "../../../../shared/model/document/stack.js";
import { lightAndDark, litLine, randomLines, screenOfLines, streamOfLines } from "../../../support/line-drawings.js";

function opened(bytes: Uint8Array) {
  return openFile({ name: "LINES.TXT", bytes }).document;
}

function savedWithHints(hints: unknown) {
  const json = JSON.parse(new TextDecoder().decode(encodeDocument(opened(streamOfLines(randomLines(1, 9))))));
  json.layers[0].hints = hints;
  return new TextEncoder().encode(JSON.stringify(json));
}

describe("an opened stream", () => {
  it.each(upTo(10))("keeps hints that draw its picture exactly (seed %i)", (seed) => {
    const [drawing] = opened(streamOfLines(lightAndDark(seed, 5 + 60 * seed, 2 + (seed % 3)))).screens;
    expect(differingCells(screenOfLines(hintsOf(drawing)), flatten(drawing))).toEqual([]);
  });

  it("keeps only the last frame's lines of a film that draws and erases thousands", () => {
    const frames = upTo(200).map((seed) => randomLines(seed, 12));
    const erased = frames
      .slice(0, -1)
      .flatMap((lines) => [...lines, ...lines.map((line) => ({ ...line, lit: false }))]);
    expect(hintsOf(opened(streamOfLines([...erased, ...frames[199]])).screens[0])).toEqual(frames[199]);
  });

  it("moves its hints up with the picture when it scrolls", () => {
    const drawn = streamOfLines([litLine({ x: 3, y: 20 }, { x: 90, y: 70 })]).subarray(0, -1);
    const [drawing] = opened(Uint8Array.of(...drawn, ...moveSequence(23, 0), DOWN, DOWN)).screens;
    expect(hintsOf(drawing)).toEqual([litLine({ x: 3, y: 12 }, { x: 90, y: 62 })]);
  });
});

describe("a saved document", () => {
  it("opens with its hints, and saves as the same bytes again", () => {
    const document = opened(streamOfLines(lightAndDark(1, 80)));
    const saved = encodeDocument(document);
    expect(hintsOf(decodeDocument(saved).screens[0])).toEqual(hintsOf(document.screens[0]));
    expect(encodeDocument(decodeDocument(saved))).toEqual(saved);
  });

  it("holds no trace of lines that have been wiped out", () => {
    const [gone, shown] = [randomLines(1, 20), randomLines(2, 3)];
    const drawing = hintedDrawing(planesOfScreen(screenOfLines(shown)), [...gone, ...shown]);
    expect(hintsOf(decodeDocument(encodeDocument(newDocument([drawing]))).screens[0])).toEqual(shown);
  });

  it.each(
    [null, 7, "L 1,1 5,5", {}, [null, [], "L", "L 1,1 5", "X 1,1 5,5", "L 1e9,1 5,5", "L 9999,0 -9999,0"]].map(
      (hints) => [hints],
    ),
  )("opens with the same picture, and without a notice, when its hints are %j", (hints) => {
    const { document, notices } = decodeWithNotices(savedWithHints(hints));
    expect([notices, hintsOf(document.screens[0])]).toEqual([[], []]);
    expect(differingCells(flatten(document.screens[0]), screenOfLines(randomLines(1, 9)))).toEqual([]);
  });

  it("keeps the good hints beside a damaged one, and no more than the limit", () => {
    const [drawing] = decodeDocument(savedWithHints(["?", ...Array(5000).fill("D 1,2 -3,4")])).screens;
    expect(hintsOf(drawing)).toEqual(
      Array(LIMITS.layerHints - 1).fill({ from: { x: 1, y: 2 }, to: { x: -3, y: 4 }, lit: false }),
    );
  });
});

it("a layer that is given too many hints drops the shortest", () => {
  const long = litLine({ x: 0, y: 0 }, { x: 150, y: 90 });
  const short = randomLines(1, LIMITS.layerHints, { width: 9, height: 9 });
  const kept = hintsOf(hintedDrawing(planesOfScreen(screenOfLines([long])), [long, ...short]));
  expect([kept.length, kept[0]]).toEqual([LIMITS.layerHints, long]);
});
