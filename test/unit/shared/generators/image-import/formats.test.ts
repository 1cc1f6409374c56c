import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { concatBytes, latin1Bytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { decodePicture, openPicture } from "../../../../../shared/generators/image-import/decode.js";
import { opened, shownBy } from "../../../../support/imported.js";
import { library } from "../../../../support/packers.js";
import { fixture, pixelsOf, smallRle } from "../../../../support/pictures.js";

const SAVED = readdirSync("test/fixtures/pictures").filter((name) => name.includes("-"));
/** The colour of a transparent pixel does not count. */
const visible = (pixels: number[][]) => pixels.flatMap((pixel) => (pixel[3] === 0 ? [0, 0, 0, 0] : pixel));

test.each(SAVED)("%s has the pixels of its PNG", (name) => {
  const source = openPicture(fixture(`pictures/${name}`));
  const frames = source.animation?.frames() ?? [source.rows()];
  const found = Array.from(frames, (rows) => visible(pixelsOf(source, rows))).flat();
  const wanted = visible(pixelsOf(openPicture(fixture(`pictures/${name.split("-")[0]}.png`))));
  expect(found).toHaveLength(wanted.length);
  const worst = Math.max(...found.map((value, at) => Math.abs(value - wanted[at])));
  expect(worst).toBeLessThanOrEqual(/565|555|jpg/.test(name) ? 12 : name.includes("lossy") ? 1 : 0);
});

test.each(["art.bmp", "art.webp"])("%s gives the screen of art.png", (name) => {
  expect(shownBy(fixture(`inputs/${name}`))).toEqual(shownBy(fixture("inputs/art.png")));
});

test.each(["hazy.jpg", "hazy4x.webp"])(
  "art.png saved with loss as %s gives the same screen, with a notice",
  { tags: "slow" },
  (name) => {
    expect(shownBy(fixture(`pictures/${name}`))).toEqual(shownBy(fixture("inputs/art.png")));
    expect(opened(fixture(`pictures/${name}`)).notices).toEqual([expect.stringContaining("black and white")]);
  },
);

test("a blank first frame is not blamed on the file", () => {
  expect(opened(fixture("inputs/animation.gif"), { still: true }).notices).toEqual([
    expect.stringContaining("only the first"),
    expect.stringContaining("blank. Try another with --screen"),
  ]);
});

describe("a BMP", () => {
  const GREYS = upTo(16).flatMap((index) => [index, index, index, 0]);
  function bmp(width: number, height: number, depth: number, packing: number, pixels: number[]) {
    const fields = Int32Array.of(
      0,
      0,
      54 + GREYS.length,
      40,
      width,
      height,
      1 | (depth << 16),
      packing,
      0,
      0,
      0,
      16,
      0,
    );
    return concatBytes(latin1Bytes("BM"), new Uint8Array(fields.buffer), GREYS, pixels);
  }
  const redsOf = (bytes: Uint8Array) => pixelsOf(openPicture(bytes)).map(([red]) => red);

  test("is stored bottom up, or top down if its height is negative", () => {
    expect([2, -2].map((height) => redsOf(bmp(1, height, 8, 0, [1, 0, 0, 0, 2, 0, 0, 0])))).toEqual([
      [2, 1],
      [1, 2],
    ]);
  });

  test("with runs of 4 bits has pairs of colours, plain stretches and skips", () => {
    const runs = [3, 0x12, 0, 3, 0x34, 0x50, 0, 0, 0, 2, 4, 0, 2, 0x67, 0, 1];
    expect(redsOf(bmp(6, 2, 4, 2, runs))).toEqual([0, 0, 0, 0, 6, 7, 1, 2, 1, 3, 4, 5]);
  });

  test("of 32 bits is opaque if its fourth bytes are all zero", () => {
    expect(pixelsOf(openPicture(bmp(1, 1, 32, 0, [1, 2, 3, 0])))).toEqual([[3, 2, 1, 255]]);
  });

  test("that holds a JPEG is refused, with what to do", () => {
    expect(() => decodePicture(bmp(1, 1, 0, 4, [0xff, 0xd8]))).toThrow("rare kind of BMP");
  });

  test("past the limits is refused from its header", () => {
    expect(() => openPicture(bmp(8000, 8000, 8, 1, [0, 1]))).toThrow("over the limit of 16,384 a side");
  });

  test("is not what a text that begins with BM is", () => {
    expect(opened(latin1Bytes("BMW sales were up again this year.\r\n")).reader.id).toBe("text");
  });
});

test("a WebP past the limits is refused from its header", () => {
  const bytes = fixture("pictures/two-lossless.webp").fill(0xff, 21, 24);
  bytes[24] |= 0x0f;
  expect(() => openPicture(bytes)).toThrow("16,384 x 16,384, over the limit");
});

describe("CompuServe RLE", () => {
  const RUNS = `!#${"~ ".repeat(130)}@ @`;
  const rle = (text: string) => opened(latin1Bytes(text));
  const clean = shownBy(latin1Bytes(`\x1bGM${RUNS}\x1bGN`));

  test("has dark and lit runs in turn, in the middle of the screen", () => {
    expect(clean[2].slice(15, 22)).toBe("..###..");
    expect(clean.join("").replaceAll(".", "")).toHaveLength(3);
  });

  test.each([
    ["after junk", `${"\0".repeat(100)}Press a key\r\n\x1bGM${RUNS}\x1bGN`],
    ["with line ends and bells", `\x1bGM${RUNS.replace(/.{7}/g, "$&\r\n")}\x07\x1bGN`],
    ["with no end mark, and padding", `\x1bGM${RUNS}\x1a\x1a\x1a`],
    ["with parity bits", `\x1bGM${RUNS}\x1bGN`.replace(/./gs, (one) => String.fromCharCode(one.charCodeAt(0) | 0x80))],
  ])("reads the same %s", (_, text) => {
    expect([shownBy(latin1Bytes(text)), rle(text).notices]).toEqual([clean, []]);
  });

  test("in high resolution is 256 x 192", () => {
    expect(openPicture(latin1Bytes("\x1bGH!!\x1bGN"))).toMatchObject({ width: 256, height: 192 });
  });

  test("that is cut short says how much is missing", () => {
    expect(rle(`\x1bGM${"@@".repeat(100)}`).notices).toEqual(["The picture is cut short: it lacks 46 of its 96 rows."]);
  });

  test("is not what a stream with those three bytes in it is, nor a library that holds one", () => {
    expect(rle("\x1a\x1bB0Title\x1bGH\x1b=%%Text").reader.id).toBe("stream");
    expect(opened(library({ "A.RLE": smallRle })).name).toBe("A.RLE");
  });
});
