import { describe, expect, test } from "vitest";
import { concatBytes, latin1Bytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { addToFloppy } from "../../../../../shared/formats/floppy/floppy.js";
import { gap, hfeOf, hfeOfSectors, imdOfSectors, sectorsOfRaw } from "../../../../support/hfe-images.js";
import { list, open, streamOf } from "../../../../support/made-files.js";
import { crunched, library } from "../../../../support/packers.js";
import { randomBytes } from "../../../../support/random.js";

const PICTURE = { name: "PIC.TXT", bytes: streamOf("Hello") };
const blank = (length: number) => new Uint8Array(length).fill(0xe5);

const formatted = (cylinders: number, sectors: number, size: number, firstId: number) =>
  upTo(cylinders).map((cylinder) =>
    upTo(2).map(() => upTo(sectors).map((index) => ({ cylinder, id: firstId + index, data: blank(size) }))),
  );

function rawDrivetec() {
  const image = blank(2_785_280);
  image.set(latin1Bytes("\0PIC     TXT\0\0\0\x20\x10\0\x11\0".padEnd(32, "\0")), 0x4400);
  return image;
}

function eightyTracks(files: (typeof PICTURE)[], blocksPerFile?: number) {
  const raw = addToFloppy(undefined, files).bytes;
  if (blocksPerFile) raw.fill(0, 0x1410 + blocksPerFile, 0x1420);
  const sectors = sectorsOfRaw(raw);
  const more = sectors.map((sides) => sides.map((track) => track.map((s) => ({ ...s, cylinder: s.cylinder + 40 }))));
  return imdOfSectors([...sectors, ...more]);
}

test.each<[string, RegExp, () => Uint8Array]>([
  ["a raw Drivetec", /Drivetec.*Robie and 4X/, rawDrivetec],
  ["a blank one", /Drivetec/, () => blank(2_785_280)],
  ["one with a trailer", /Drivetec/, () => concatBytes(rawDrivetec(), randomBytes(128))],
  ["one that stops after its last file", /Drivetec/, () => rawDrivetec().subarray(0, 60_000)],
  ["one in an IMD", /Drivetec/, () => imdOfSectors(formatted(160, 17, 512, 1), 3)],
  ["one in an HFE", /Drivetec/, () => hfeOfSectors(formatted(8, 17, 512, 0))],
  ["one in an HFE, by its header", /Drivetec/, () => latin1Bytes("HXCPICFE\0\xa0\x02\xff\xf4\x01".padEnd(2048, "\0"))],
  ["one in a TD0", /Drivetec/, () => latin1Bytes("TD\0\0\x15\x02\x02\x80\0\x02cccc\x02\0dateHMHi\x11\0\0c")],
  ["a raw 80-track disk", /an 80-track disk/, () => blank(819_200)],
  ["one in an IMD", /an 80-track disk/, () => eightyTracks([{ name: "A", bytes: randomBytes(8192) }], 2)],
  ["a PC's disk", /9 sectors of 512 bytes, numbered from 1/, () => hfeOfSectors(formatted(3, 9, 512, 1))],
  ["an Ampro's", /10 sectors of 512 bytes, numbered from 1/, () => imdOfSectors(formatted(3, 10, 512, 1))],
  ["an Osborne's", /5 sectors of 1,024 bytes/, () => hfeOfSectors(formatted(3, 5, 1024, 1))],
  ["an FM disk in an IMD", /single-density/, () => imdOfSectors(formatted(3, 10, 256, 1), 2)],
  [
    "an FM disk in an HFE",
    /single-density/,
    () => hfeOf([[`${(0x44444444).toString(2)}0${(0x55111554).toString(2)}0`.repeat(10)]]),
  ],
  ["an unformatted disk", /unformatted/, () => hfeOf([[gap(6250)]])],
])("%s is refused for what it is (%s), and is not added to", { tags: "slow" }, (_, cause, make) => {
  const image = make();
  for (const name of ["DISK", "DISK.IMG"]) expect(() => list(name, image)).toThrow(cause);
  expect(() => addToFloppy(image, [PICTURE])).toThrow(cause);
});

test("a 40-track disk that was once formatted to 80 opens, with a notice", { tags: "slow" }, () => {
  expect(open("D", eightyTracks([PICTURE]))).toMatchObject({
    text: "Hello",
    notices: [expect.stringContaining("80 cyl")],
  });
});

describe("a program with a sector buffer full of E5h", () => {
  const program = concatBytes(latin1Bytes("\x0e\x09\x11\xea\x01\xcd\x05\0"), randomBytes(2040), blank(8192));

  test("is not taken for a floppy", () => {
    for (const name of ["PUT.COM", "PUT"]) expect(() => open(name, program)).toThrow("a CP/M program");
    expect(() => addToFloppy(program, [PICTURE])).toThrow("not an image of a Kaypro floppy");
  });

  test("stays in its library's listing, as does every member that holds nothing", () => {
    const members = {
      "PUT.COM": program,
      "EMPTY.IMG": addToFloppy(undefined, [], { format: "ssdd" }).bytes,
      "EMPTY.IMD": addToFloppy(undefined, [], { container: "imd" }).bytes,
      "EMPTY.LBR": library({}),
      "PACKED.LZR": crunched("PACKED.LBR", library({})),
      "OUTER.LBR": library({ "INNER.LBR": library({}) }),
      "CUT.HFE": latin1Bytes("HXCPICFE"),
      "ZERO.TXT": new Uint8Array(),
    };
    const { names, entries } = list("ALL.LBR", library(members));
    expect(names.join(" ")).toBe(
      "PUT.COM EMPTY.IMG EMPTY.IMD EMPTY.LBR PACKED.LBR OUTER.LBR/INNER.LBR CUT.HFE ZERO.TXT",
    );
    expect(entries[1].size).toBe(204_800);
    expect(entries[3].open).toThrow("EMPTY.LBR: CP/M library, with nothing in it");
  });
});

test("two files of one name on a disk are both listed", () => {
  const { bytes } = addToFloppy(undefined, [PICTURE, { name: "PIX.TXT", bytes: streamOf("Twin") }]);
  bytes.set(latin1Bytes("PIC"), 0x1421);
  const { names } = list("D.IMG", bytes);
  expect(names.map((entry) => open("D.IMG", bytes, { entry }).text)).toEqual(["Hello", "Twin"]);
});
