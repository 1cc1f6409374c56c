import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openFile } from "../../../../../shared/formats/open.js";
import { cpt8000 } from "../../../../../shared/formats/other-terminals/cpt8000.js";
import { pcw } from "../../../../../shared/formats/other-terminals/pcw.js";
import { rasterForeign } from "../../../../../shared/formats/other-terminals/raster.js";
import { typeOn } from "../../../../../shared/formats/other-terminals/terminal.js";
import { streamWriter } from "../../../../../shared/formats/stream/write.js";
import { BLINK, DIM, INVERSE, UNDERLINE } from "../../../../../shared/machine/screen/cell.js";
import { raster } from "../../../../../shared/machine/screen/raster.js";
import { differingCells } from "../../../../../shared/machine/screen/screen.js";
import { newDocument, newDrawing } from "../../../../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../../../../shared/model/document/planes.js";
import { kaypaint, scratch } from "../../../../support/cli.js";
import { screenOfPixels, screenOfText } from "../../../../support/paper.js";
import { randomScreen } from "../../../../support/random.js";

const bytesOf = (text: string) => Buffer.from(text, "latin1");
const solid = screenOfPixels(() => true);

function exported(screen, target: string, options = {}) {
  const document = newDocument([newDrawing(planesOfScreen(screen))]);
  const { bytes, notices, foreign } = streamWriter.write(document, { target, ...options }, "A.TXT");
  const { codes, columns } = foreign;
  const row = (index: number) => String.fromCharCode(...codes.subarray(index * columns, (index + 1) * columns));
  return { bytes, notices, foreign, row: (index: number) => row(index).trimEnd() };
}

function opened(bytes: Uint8Array, from: string) {
  const { document, notices } = openFile({ name: "A.TXT", bytes }, { from });
  return { screens: document.screens.map(flatten), notices };
}

describe.each([
  // What an earlier program may have left on the screen and in the terminal's modes.
  { terminal: pcw, target: "pcw", before: "old\r\n\x1bx\x1bp\x1br\x1bwtext" },
  { terminal: cpt8000, target: "cpt8000", before: "old\rtext" },
])("a stream for $target", ({ terminal, target, before }) => {
  function expectSafe(screen) {
    const { bytes, foreign } = exported(screen, target);
    const body = bytes.subarray(0, -1);
    expect(bytes.at(-1)).toBe(0x1a);
    expect(body.filter((byte) => byte !== 0x1b && (byte < 0x20 || byte > 0x7e))).toHaveLength(0);
    const { display, cutShort } = typeOn(terminal, Buffer.concat([bytesOf(before), body, bytesOf("\r\nA>")]));
    expect([display.scrolls, display.attributes, display.unsupported.size, cutShort]).toEqual([0, 0, 0, false]);
    const prompt = display.row * terminal.columns;
    expect(display.screen.codes.subarray(0, prompt)).toEqual(foreign.codes.subarray(0, prompt));
    expect(display.screen.attributes).toEqual(foreign.attributes);
    expect(foreign.codes.subarray(prompt).every((code) => code === 0x20)).toBe(true);
  }

  test(
    "holds only ESC and visible ASCII, shows its preview, and leaves the prompt below without a scroll",
    { tags: "slow" },
    () => {
      fc.assert(fc.property(fc.nat(), (seed) => expectSafe(randomScreen(seed, 0))));
    },
  );

  test("is as safe with every cell filled, or none", () => {
    for (const screen of [solid, screenOfText("x".repeat(2000)), screenOfText("")]) expectSafe(screen);
  });

  test("carries plain text over with no notice, and opens again the same", () => {
    const screen = screenOfText("Hello,  world!     [1984]", { row: 24, column: 55 });
    const { bytes, notices } = exported(screen, target);
    const back = opened(bytes, target);
    expect([notices, back.notices]).toEqual([[], []]);
    expect(back.screens.map((shown) => differingCells(shown, screen))).toEqual([[]]);
  });

  test("gives every pattern of pixels a mark, and says that characters stand in", () => {
    const patterns = screenOfPixels((x, y) => ((((y >> 2) * 80 + (x >> 1)) >> ((y & 3) * 2 + (x & 1))) & 1) === 1);
    const { foreign, notices } = exported(patterns, target, { twoLines: false });
    const cells = Array.from({ length: 256 }, (_, cell) => Math.floor(cell / 80) * foreign.columns + (cell % 80));
    expect(cells.filter((cell) => foreign.codes[cell] === 0x20 && foreign.attributes[cell] === 0)).toEqual([0]);
    expect(notices).toEqual([expect.stringMatching(/^There are no pixels on the ..., so characters stand in/)]);
  });

  test("says where dim, blink and low glyphs are lost", () => {
    const { notices, row } = exported(screenOfText("a\x01", { row: 3, attributes: DIM | BLINK }), target);
    expect(row(3)).toBe("a+");
    expect(notices).toEqual([
      expect.stringMatching(/look-alikes in 1 cell \(row 3, column 1\)/),
      expect.stringMatching(/no dim .* 2 cells/),
      expect.stringMatching(/no blink .* 2 cells/),
    ]);
  });

  test("opens whatever its bytes are", { tags: "slow" }, () => {
    const byte = fc.oneof(fc.constant(0x1b), fc.integer({ min: 0x20, max: 0x7f }), fc.nat(255));
    const property = fc.property(fc.array(byte, { minLength: 300, maxLength: 600 }), (bytes) => {
      const stream = Uint8Array.from(bytes).filter((value) => value !== 0x1a);
      expect(opened(stream, target).screens.length).toBeGreaterThan(0);
    });
    fc.assert(property);
  });

  test("opens with notices when it scrolls, is larger than a Kaypro's screen, or is cut short", () => {
    const { screens, notices } = opened(bytesOf(`${"line\r\n".repeat(60)}\x1b`), target);
    expect(screens.length).toBeGreaterThan(1);
    expect(notices.join(" ")).toMatch(/cut into \d screens.*scrolls by \d+ rows.*cut short/);
  });

  test("is refused past the limit on streams", () => {
    expect(() => opened(Buffer.alloc(2 ** 20 + 1, "a"), target)).toThrow("A.TXT: the stream is over the limit of 1 MB");
  });

  test("goes out with --target and comes back with --from", async () => {
    const path = scratch();
    writeFileSync(path("IN.TXT"), `\x1b=%*Hello`);
    await kaypaint("convert", path("IN.TXT"), path("OUT.TXT"), "--target", target);
    await kaypaint("convert", path("OUT.TXT"), path("BACK.KAYPAINT"), "--from", target);
    const { document } = openFile({ name: "BACK.KAYPAINT", bytes: readFileSync(path("BACK.KAYPAINT")) });
    expect(readFileSync(path("OUT.TXT"), "latin1")).toBe(`${terminal.clear}${terminal.move}%*Hello\x1a`);
    expect(differingCells(flatten(document.screens[0]), screenOfText("Hello", { row: 5, column: 10 }))).toEqual([]);
  });
});

test.each(["pcw", "cpt8000"])("a %s stream says how much of its file lies past a 1Ah", (from) => {
  const bytes = Uint8Array.from(Buffer.from("Hi\x1a".padEnd(300, "x")));
  expect(openFile({ name: "A.TXT", bytes }, { from }).notices).toEqual([expect.stringContaining("172 bytes")]);
});

describe("the PCW", () => {
  test("keeps inverse and underline", () => {
    const screen = screenOfText("Menu of the day", { attributes: INVERSE | UNDERLINE });
    const { bytes, notices } = exported(screen, "pcw");
    expect(notices).toEqual([]);
    expect(differingCells(opened(bytes, "pcw").screens[0], screen)).toEqual([]);
  });

  test("shows solid cells exactly, as inverse spaces", () => {
    const { bytes, notices } = exported(solid, "pcw");
    expect(notices).toEqual([]);
    expect(Buffer.from(raster(opened(bytes, "pcw").screens[0])).equals(raster(solid))).toBe(true);
  });

  test("has a preview of 90 columns, drawn as a Kaypro's cells are", () => {
    const screen = screenOfText("Hi", { row: 24, column: 78, attributes: INVERSE });
    const { width, height, dots } = rasterForeign(exported(screen, "pcw").foreign);
    expect([width, height]).toEqual([90 * 8, 32 * 16]);
    const kayproPart = Array.from({ length: 400 }, (_, y) => dots.subarray(y * width, y * width + 640));
    expect(Buffer.concat(kayproPart).equals(raster(screen))).toBe(true);
  });
});

describe("the CPT", () => {
  test("is sent look-alikes for the characters that it shows as others", () => {
    const { row, notices } = exported(screenOfText("\\^_`{|}~"), "cpt8000");
    expect(row(0)).toBe("/'-'(!)-");
    expect(notices).toEqual([expect.stringContaining("look-alikes in 8 cells")]);
  });

  test("keeps the words of inverse text apart", () => {
    const { row, notices } = exported(screenOfText("Main menu", { attributes: INVERSE }), "cpt8000");
    expect(row(0)).toBe("Main menu");
    expect(notices).toEqual([expect.stringContaining("no inverse on the CPT")]);
  });

  test("uses two lines for a row only when asked, and when there is no text", () => {
    const withText = { ...solid, codes: solid.codes.with(0, 0x41) };
    const linesUsed = (screen, options = {}) =>
      Math.ceil(exported(screen, "cpt8000", options).foreign.codes.findLastIndex((code) => code !== 0x20) / 80);
    expect([linesUsed(solid), linesUsed(solid, { twoLines: false }), linesUsed(withText)]).toEqual([50, 25, 25]);
  });
});
