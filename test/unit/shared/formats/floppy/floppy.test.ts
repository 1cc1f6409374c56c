import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { concatBytes, sameBytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { exportDocument } from "../../../../../shared/formats/export.js";
import { addToFloppy } from "../../../../../shared/formats/floppy/floppy.js";
import { kaypaint, scratch } from "../../../../support/cli.js";
import { AWKWARD_FILES, digests, filesOnImage } from "../../../../support/floppies.js";
import { list, open, streamOf, utf8 } from "../../../../support/made-files.js";
import { randomBytes } from "../../../../support/random.js";

const PICTURE = { name: "PIC.TXT", bytes: streamOf("Hello") };
const DIRECTORY = 0x1400;

describe.each([
  ["ssdd", "img", 191],
  ["dsdd", "img", 390],
  ["ssdd", "imd", 191],
  ["dsdd", "imd", 390],
  ["ssdd", "hfe", 191],
  ["dsdd", "hfe", 390],
] as const)("a %s .%s", (format, container, kilobytes) => {
  const made = (files: (typeof PICTURE)[]) => addToFloppy(undefined, files, { format, container }).bytes;

  test("gives back the files put on it, at once or one by one", { tags: "slow" }, () => {
    const oneByOne = AWKWARD_FILES.reduce((image, file) => addToFloppy(image, [file]).bytes, made([]));
    for (const image of [made(AWKWARD_FILES), oneByOne]) expect(filesOnImage(image)).toEqual(digests(AWKWARD_FILES));
  });

  test("opens under any name", { tags: "slow" }, () => {
    expect(open("DISK", made([PICTURE]))).toMatchObject({ name: "PIC.TXT", text: "Hello" });
  });

  test(`holds ${kilobytes} KB and not a byte more`, { tags: "slow" }, () => {
    const large = { name: "LARGE", bytes: randomBytes(kilobytes * 1024) };
    expect(filesOnImage(made([large]))).toEqual(digests([large]));
    expect(() => addToFloppy(made([large]), [PICTURE])).toThrow(/the disk is full: .* 0 KB free/);
  });

  test("holds 64 files and not one more", { tags: "slow" }, () => {
    const full = made(upTo(64).map((index) => ({ ...PICTURE, name: `F${index}` })));
    expect(() => addToFloppy(full, [PICTURE])).toThrow("the directory is full");
  });
});

describe("adding to an image", () => {
  const used = () => {
    const image = addToFloppy(undefined, [{ name: "OLD.COM", bytes: randomBytes(3000) }]).bytes;
    image.set(randomBytes(DIRECTORY));
    image.set(randomBytes(2048), DIRECTORY + 2048);
    return image;
  };

  test("changes one directory entry and one free block, and keeps the system and a trailer", () => {
    const before = concatBytes(used(), randomBytes(128));
    const after = addToFloppy(before, [PICTURE]).bytes;
    const isOurs = (at: number) => (at - DIRECTORY) >> 5 === 1 || (at - DIRECTORY) >> 11 === 4;
    expect(after.length).toBe(before.length);
    expect(before.findIndex((byte, at) => byte !== after[at] && !isOurs(at))).toBe(-1);
    expect(open("D.IMG", after, { entry: "PIC.TXT" }).text).toBe("Hello");
  });

  test("keeps its format, and says so when another was asked for", () => {
    expect(addToFloppy(used(), [PICTURE], { format: "ssdd" }).notices).toEqual([
      "The existing image is double-sided, and stays so.",
    ]);
  });

  test("fills out a short image, unless that would hide the loss of a file", () => {
    expect(addToFloppy(used().subarray(0, 20_480), [PICTURE]).bytes.length).toBe(409_600);
    expect(() => addToFloppy(used().subarray(0, 10_240), [PICTURE])).toThrow("lacks part of OLD.COM");
  });

  test("allows a namesake of a file in another user area, and lists both", () => {
    const inArea3 = addToFloppy(undefined, [{ ...PICTURE, bytes: streamOf("Three") }]).bytes.with(DIRECTORY, 3);
    const both = addToFloppy(inArea3, [PICTURE]).bytes;
    expect(list("D.IMG", both).names).toEqual(["PIC.TXT", "3:PIC.TXT"]);
    expect(["0:pic.txt", "3:pic.txt"].map((entry) => open("D.IMG", both, { entry }).text)).toEqual(["Hello", "Three"]);
  });
});

test("erased files are not listed, flagged ones are, and garbled entries get a notice", () => {
  const files = ["A.TXT", "B.TXT", "C.TXT"].map((name) => ({ ...PICTURE, name }));
  const { bytes } = addToFloppy(undefined, files);
  bytes[DIRECTORY] = 0xe5;
  bytes[DIRECTORY + 32 + 9] |= 0x80;
  bytes[DIRECTORY + 64 + 2] = 0x07;
  expect(list("D.IMG", bytes)).toMatchObject({ names: ["B.TXT"], notices: [expect.stringContaining("1 garbled")] });
});

test("a bad sector in an .IMD spoils only the file that lies on it", () => {
  const files = [{ name: "BAD.TXT", bytes: streamOf("Bad") }, PICTURE];
  const { bytes } = addToFloppy(undefined, files, { container: "imd" });
  const readWithError = 5;
  bytes[Buffer.from(bytes).indexOf(files[0].bytes) - 1] = readWithError;
  expect(() => open("D.IMD", bytes, { entry: "BAD.TXT" })).toThrow("bad sector");
  expect(open("D.IMD", bytes, { entry: "PIC.TXT" }).text).toBe("Hello");
});

test("an export holds a numbered stream for each screen, and has an IMG.CFG for its size", { tags: "slow" }, () => {
  const { document } = open("A.TXT", utf8("One\fTwo"));
  const { files, companions } = exportDocument(document, "My cards.img");
  expect(list("D", files[0].bytes).names).toEqual(["MYCARDS1.TXT", "MYCARDS2.TXT"]);
  expect(open("D", files[0].bytes, { entry: "MYCARDS2.TXT" }).text).toBe("Two");
  const section = Buffer.from(companions[0].bytes).toString().replace(/\s+/g, " ");
  expect(section).toContain(
    "[::409600] cyls = 40 heads = 2 secs = 10 bps = 512 interleave = 3 h = 0 tracks = 0-39.0 id = 0 tracks = 0-39.1 id = 10",
  );
});

describe("kaypaint disk", () => {
  async function withDisk() {
    const path = scratch();
    writeFileSync(path("pic.txt"), PICTURE.bytes);
    expect(await kaypaint("disk", path("d.img"), path("pic.txt"))).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("IMG.CFG"),
    });
    return path;
  }

  test("makes a double-sided image with an IMG.CFG, then adds to it", async () => {
    const path = await withDisk();
    expect(readdirSync(path()).sort()).toEqual(["IMG.CFG", "d.img", "pic.txt"]);
    writeFileSync(path("IMG.CFG"), "# Mine");
    writeFileSync(path("TWO.TXT"), PICTURE.bytes);
    expect((await kaypaint("disk", path("d.img"), path("TWO.TXT"))).stderr).toContain("no section [::409600]");
    expect(list("D", Uint8Array.from(readFileSync(path("d.img")))).names).toEqual(["PIC.TXT", "TWO.TXT"]);
    expect(readFileSync(path("IMG.CFG"), "utf8")).toBe("# Mine");
  });

  test("makes an image that convert adds to, and does not replace", { tags: "slow" }, async () => {
    const path = await withDisk();
    const convert = () => kaypaint("convert", path("pic.txt"), path("d.img"), "--file-name", "hello");
    expect(await convert()).toMatchObject({ code: 0, stderr: expect.stringContaining("now has HELLO.TXT too") });
    expect(await convert()).toMatchObject({ code: 1, stderr: expect.stringContaining("HELLO.TXT is already on") });
    expect(list("D", Uint8Array.from(readFileSync(path("d.img")))).names).toEqual(["PIC.TXT", "HELLO.TXT"]);
  });

  test("takes the name of an export as it is given, or not at all", async () => {
    const path = await withDisk();
    const convert = (name: string) =>
      kaypaint("convert", path("pic.txt"), path("d.img"), "--holding", "com", "--file-name", name);
    expect(await convert("my card")).toMatchObject({ code: 1, stderr: expect.stringContaining("not an 8.3 name") });
    await convert("card");
    await convert("card.old");
    expect(list("D", Uint8Array.from(readFileSync(path("d.img")))).names).toEqual(["PIC.TXT", "CARD.COM", "CARD.OLD"]);
  });

  test("says of an export just what is news: the IMG.CFG, and not the image's sides", async () => {
    const path = await withDisk();
    await kaypaint("disk", path("s.img"), path("pic.txt"), "--format", "ssdd");
    writeFileSync(path("IMG.CFG"), "# Mine");
    const { stderr } = await kaypaint("convert", path("pic.txt"), path("s.img"));
    expect(stderr).toContain("no section [::204800]");
    expect(stderr).not.toContain("single-sided");
  });

  test("makes an .IMD by its extension", async () => {
    const path = scratch();
    writeFileSync(path("pic.txt"), PICTURE.bytes);
    await kaypaint("disk", path("D.IMD"), path("pic.txt"), "--format", "ssdd");
    expect([readFileSync(path("D.IMD"), "latin1").slice(0, 4), existsSync(path("IMG.CFG"))]).toEqual(["IMD ", false]);
  });

  test.each([
    ["PIC.TXT", 10, "PIC.TXT is already on the disk"],
    ["LARGE.TXT", 400_000, "the disk is full"],
    ["much too long.txt", 10, "not an 8.3 name, which CP/M needs; MUCHTOOL.TXT would do"],
  ])("refuses %s and changes nothing", async (name, size, cause) => {
    const path = await withDisk();
    const before = readFileSync(path("d.img"));
    writeFileSync(path("FINE.TXT"), "Fine");
    writeFileSync(path(name), new Uint8Array(size));
    const result = await kaypaint("disk", path("d.img"), path("FINE.TXT"), path(name));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
    expect(sameBytes(readFileSync(path("d.img")), before)).toBe(true);
  });

  test("does not write over a file that is no image", async () => {
    const path = await withDisk();
    expect((await kaypaint("disk", path("pic.txt"), path("IMG.CFG"))).stderr).toContain("not an image of a Kaypro");
    expect(sameBytes(readFileSync(path("pic.txt")), PICTURE.bytes)).toBe(true);
  });
});
