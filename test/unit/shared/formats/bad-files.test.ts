import { describe, expect, test } from "vitest";
import { concatBytes, latin1Bytes } from "../../../../shared/base/bytes.js";
import { InputError } from "../../../../shared/base/errors.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { READERS } from "../../../../shared/formats/registry.js";
import { open } from "../../../support/made-files.js";
import { randomBytes } from "../../../support/random.js";
import { VALID_FILES } from "../../../support/valid-files.js";

/** The error or the notices that opening gives. */
function remarksOn(name: string, bytes: Uint8Array) {
  try {
    return open(name, bytes, name.endsWith(".LBR") ? { entry: "B.TZT" } : {}).notices.join(" ");
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

test("an empty file is called empty by every reader", () => {
  for (const from of [undefined, ...READERS.map(({ id }) => id)])
    expect(() => open("A.TXT", new Uint8Array(), { from })).toThrow("A.TXT: the file is empty");
});

test.each([0, 0x1a, 0xe5])("a file of nothing but the filler %i is called empty", (filler) => {
  for (const size of [128, 4096]) expect(() => open("A.ART", new Uint8Array(size).fill(filler))).toThrow("empty");
});

describe("a file of another kind is named for what it is, whatever it is called:", () => {
  const binary = (start: string) => concatBytes(latin1Bytes(start), randomBytes(600));
  test.each([
    ["a PDF document", binary("%PDF-1.7\n")],
    ["a CP/M program", binary("\x11\x09\x01\x0e\x09\xcd\x05\0\xc9\x1bB0Hello$")],
    ["a program", binary("\x7fELF\x02\x01")],
    ["a program", binary("MZ\x90\0\x03\0\0\0")],
    ["a Teledisk image (.TD0)", binary("TD\0\x01\x15")],
    ["an .ARK or .ARC archive", binary("\x1a\x08PIC.ART\0")],
    ["an LZH archive", binary("\x20\x55-lh5-")],
    ["a ZIP archive", binary("PK\x03\x04")],
    ["a TIFF picture", binary("II*\0")],
    ["a web page", latin1Bytes("<!DOCTYPE html>\n<title>Not found</title>")],
  ])("%s", (kind, bytes) => {
    for (const name of ["A", "A.TXT", "A.ART", "A.ARD", "A.PIC", "A.LBR", "A.IMG", "a.vram", "a.kaypaint"])
      expect(() => open(name, bytes)).toThrow(`${name}: this is ${kind}`);
  });
});

test("random bytes are never shown without a word", { tags: "slow" }, () => {
  expect(upTo(300).filter((size) => remarksOn("NOISE.TXT", randomBytes(200 + 7 * size)) === "")).toEqual([]);
});

describe("a cut-short file is called that:", () => {
  // Text and streams have no length to fall short of; pictures, raw images and libraries have their own tests.
  const files = VALID_FILES.filter(({ name }) => !/\.(txt|ans|ws|png|jpg|gif|bmp|webp|rle|img|lbr)$/i.test(name));
  test.each(files)("$name", ({ name, bytes }) => {
    const lengths = upTo(19).map((step) => Math.ceil((bytes.length * (step + 1)) / 21));
    for (const length of lengths) expect(remarksOn(name, bytes.subarray(0, length)), `${length}`).toMatch(/cut short/);
  });

  test("a stream that stops inside a sequence", () => {
    expect(remarksOn("A.TXT", latin1Bytes("\x1e\x17Hi\x1b=%"))).toContain("cut short");
  });

  test.each([100, 3000, 5200, 8000, 9300])("a raw floppy image of %i bytes", (length) => {
    const [{ name, bytes }] = VALID_FILES.filter((file) => file.name === "SS.IMG");
    expect(remarksOn(name, bytes.subarray(0, length))).toContain("cut short");
  });
});
