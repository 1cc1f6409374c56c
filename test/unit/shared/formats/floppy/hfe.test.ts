import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sameBytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { addToFloppy } from "../../../../../shared/formats/floppy/floppy.js";
import { kaypaint, scratch } from "../../../../support/cli.js";
import { digests, diskOf, filesOnImage } from "../../../../support/floppies.js";
import {
  cellsOfHfe,
  gap,
  hfeOf,
  hfeOfSectors,
  ORDER,
  sectorsOfRaw,
  SYNC,
  trackOf,
  WEAK,
} from "../../../../support/hfe-images.js";
import { list, open, streamOf } from "../../../../support/made-files.js";
import { randomBytes } from "../../../../support/random.js";

const OLD = { name: "OLD.BIN", bytes: randomBytes(5000) };
const NEW = { name: "NEW.BIN", bytes: randomBytes(12_345) };
const rawOf = (format: "ssdd" | "dsdd", files = [OLD]) => addToFloppy(undefined, files, { format }).bytes;
const tracksOfRaw = (raw: Uint8Array) => sectorsOfRaw(raw, 4).map((sides) => sides.map(trackOf));

describe.each([
  ["ssdd", 1],
  ["dsdd", 2],
] as const)("a new %s HFE", (format, sides) => {
  const image = addToFloppy(undefined, [OLD], { format, container: "hfe" }).bytes;
  const tracks = [0, 1, 39].flatMap((cylinder) =>
    upTo(sides).map((side) => ({ cylinder, side, cells: cellsOfHfe(image, cylinder, side) })),
  );

  test("has the header of a writable 40-cylinder MFM disk at 250 kbit/s", () => {
    expect(Buffer.from(image.subarray(0, 8)).toString()).toBe("HXCPICFE");
    expect([...image.subarray(8, 22)]).toEqual([0, 40, sides, 0, 250, 0, 44, 1, 7, 1, 1, 0, 0xff, 0xff]);
  });

  test("has tracks of one turn, in which every clock cell is right but those of the sync marks", () => {
    for (const { cells } of tracks) {
      const wrong = upTo(cells.length / 2).filter(
        (bit) => (cells[2 * bit] === "1") !== (cells.at(2 * bit - 1) === "0" && cells[2 * bit + 1] === "0"),
      );
      expect([cells.length, wrong.length]).toEqual([100_000, 3 + 10 * 6]);
    }
  });

  test("has the Kaypro's sectors in its order, with the gaps that a WD1793 needs", () => {
    const raw = sectorsOfRaw(rawOf(format));
    for (const { cylinder, side, cells } of tracks) {
      const starts = raw[cylinder][side].map((sector) => {
        const wanted = trackOf([sector]);
        return cells.indexOf(wanted.slice(gap(60).length, -gap(20).length));
      });
      expect(starts).toEqual(ORDER.map((_, index) => (146 + 604 * index) * 16));
    }
  });
});

describe("adding to an HFE gives just the cells that it would have had with that file from the start,", () => {
  const turned = (by: number) => (cells: string) => cells.slice(by) + cells.slice(0, by);
  const eachTrack = (change: (cells: string) => string) => (raw: Uint8Array) =>
    hfeOf(tracksOfRaw(raw).map((sides) => sides.map(change)));
  const firstSync = trackOf(sectorsOfRaw(rawOf("dsdd"))[0][0]).indexOf(SYNC);

  test.each<[string, (raw: Uint8Array) => Uint8Array]>([
    ["with sectors that do not begin on a byte", eachTrack(turned(3))],
    ["with data that wraps round the index", eachTrack(turned(5001))],
    ["with a sync mark that wraps round the index", eachTrack(turned(firstSync + 21))],
    ["with a header before the index and its data after it", eachTrack(turned(firstSync + 300))],
    [
      "with a write splice before each sector's data",
      (raw) =>
        hfeOfSectors(
          sectorsOfRaw(raw, 4).map((sides) =>
            sides.map((track) => track.map((sector) => ({ ...sector, splice: "0001100".slice(0, sector.id % 8) }))),
          ),
        ),
    ],
    [
      "with sectors that are on their track twice",
      (raw) => hfeOfSectors(sectorsOfRaw(raw, 4).map((sides) => sides.map((track) => [...track, track[0]]))),
    ],
    [
      "with unformatted cylinders at the end",
      (raw) => hfeOf([...tracksOfRaw(raw), ...Array(79).fill([gap(9), gap(9)])]),
    ],
    ["from an 80-track drive", (raw) => hfeOf(tracksOfRaw(raw).flatMap((sides) => [sides, [gap(9), gap(9)]]))],
    ["in version 3", (raw) => hfeOf(tracksOfRaw(raw), 3)],
  ])("%s", { tags: "slow" }, (_, imageOf) => {
    const withSystem = (raw: Uint8Array) => (raw.set(randomBytes(5120)), raw);
    const [before, after] = [[OLD], [OLD, NEW]].map((files) => imageOf(withSystem(rawOf("dsdd", files))));
    const untouched = before.slice();
    const { bytes, companions } = addToFloppy(before, [NEW]);
    expect(filesOnImage(bytes)).toEqual(digests([OLD, NEW]));
    expect([sameBytes(bytes, after), sameBytes(before, untouched), companions]).toEqual([true, true, []]);
  });
});

test("a file of one sector changes that sector and one of the directory", () => {
  const [before, after] = [rawOf("dsdd"), addToFloppy(rawOf("dsdd"), [{ name: "A", bytes: randomBytes(9) }]).bytes];
  expect(new Set(upTo(before.length).flatMap((at) => (before[at] === after[at] ? [] : at >> 9))).size).toBe(2);
});

describe("a single-sided disk is read and added to as one, when side 1", () => {
  const stale = sectorsOfRaw(rawOf("dsdd", [{ name: "STALE.TXT", bytes: streamOf("Old") }]));
  const withSide1 = (cellsOf: (cylinder: number, first: string) => string) =>
    hfeOf(sectorsOfRaw(rawOf("ssdd")).map(([track], cylinder) => [trackOf(track), cellsOf(cylinder, trackOf(track))]));

  test.each<[string, Parameters<typeof withSide1>[0], RegExp]>([
    ["is unformatted", () => gap(99), /^$/],
    ["repeats side 0", (_, first) => first, /^$/],
    ["has the remains of a double-sided disk", (cylinder) => trackOf(stale[cylinder][1]), /remains of a double-sided/],
  ])("%s", { tags: "slow" }, (_, cellsOf, notice) => {
    const before = withSide1(cellsOf);
    const { bytes, notices } = addToFloppy(before, [NEW]);
    expect(sameBytes(diskOf(bytes).bytes, rawOf("ssdd", [OLD, NEW]))).toBe(true);
    expect(upTo(6).every((cylinder) => cellsOfHfe(bytes, cylinder, 1) === cellsOfHfe(before, cylinder, 1))).toBe(true);
    expect(notices.join()).toMatch(notice);
  });
});

test("a sector with weak cells is bad, whatever they are taken for", () => {
  const tracks = tracksOfRaw(rawOf("ssdd", [{ name: "ZEROS", bytes: new Uint8Array(2048) }]));
  const at = tracks[1][0].indexOf("10".repeat(4000)) + 400;
  const start = at - ((at - 5) % 8);
  tracks[1][0] = tracks[1][0].slice(0, start) + WEAK + tracks[1][0].slice(start + 8);
  expect(() => open("D.HFE", hfeOf(tracks, 3))).toThrow("cylinder 1, side 0, sector 8 has a bad checksum in its data");
});

describe("an HFE that is not whole:", () => {
  const whole = addToFloppy(
    undefined,
    [
      { name: "A.TXT", bytes: streamOf("Hi") },
      { name: "FAR", bytes: randomBytes(300_000) },
    ],
    { container: "hfe" },
  ).bytes;
  const changed = (at: number, ...bytes: number[]) => {
    const copy = whole.slice();
    copy.set(bytes, at);
    return copy;
  };

  test("one that is cut short gives the files that it has, and is not added to", { tags: "slow" }, () => {
    const half = whole.subarray(0, 500_000);
    expect(open("D.HFE", half, { entry: "A.TXT" })).toMatchObject({ text: "Hi", notices: ["The image is cut short."] });
    expect(() => open("D.HFE", half, { entry: "FAR" })).toThrow("the image is cut short");
    expect(() => addToFloppy(half, [NEW])).toThrow("cut short");
  });

  test.each([
    ["unknown revision", changed(8, 2)],
    ["no cylinders", changed(9, 0)],
    ["3 sides", changed(10, 3)],
    ["cut short before the end of its table", changed(18, 0xff, 0xff)],
    ["two things in one place", changed(18, 0, 0)],
    ["two things in one place", changed(516, 2, 0)],
    ["two things in one place", changed(514, 0xff, 0xff)],
    ["cut short inside its header", whole.subarray(0, 20)],
    ["cut short before its directory", whole.subarray(0, 9000)],
  ])("is refused: %s", (cause, image) => {
    expect(() => list("D.HFE", image)).toThrow(cause);
    expect(() => addToFloppy(image, [NEW])).toThrow(cause);
  });
});

test(
  "the command line makes an HFE with no IMG.CFG, adds to it, lists it and opens from it",
  { tags: "slow" },
  async () => {
    const path = scratch();
    writeFileSync(path("pic.txt"), streamOf("Hello"));
    expect(await kaypaint("disk", path("D.HFE"), path("pic.txt"), "--format", "ssdd")).toMatchObject({
      code: 0,
      stderr: "",
    });
    expect((await kaypaint("convert", path("pic.txt"), path("D.HFE"), "--file-name", "two")).code).toBe(0);
    expect((await kaypaint("convert", path("pic.txt"), path("new.hfe"))).code).toBe(0);
    expect(readdirSync(path()).sort()).toEqual(["D.HFE", "new.hfe", "pic.txt"]);
    expect(String((await kaypaint("info", path("D.HFE"))).stdout)).toMatch(/Floppy image, HFE.*PIC\.TXT.*TWO\.TXT/s);
    await kaypaint("convert", path("D.HFE"), path("out.txt"), "--entry", "two.txt", "--to", "unicode");
    expect(readFileSync(path("out.txt"), "utf8")).toContain("Hello");
  },
);
