import { describe, expect, test } from "vitest";
import { sameBytes } from "../../../../../shared/base/bytes.js";
import { InputError } from "../../../../../shared/base/errors.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { Allowance } from "../../../../../shared/formats/archives/allowance.js";
import { filesOnDisk } from "../../../../../shared/formats/floppy/cpm-files.js";
import { isReadable, sectorBytes } from "../../../../../shared/formats/floppy/disk.js";
import { addToFloppy } from "../../../../../shared/formats/floppy/floppy.js";
import { diskOf } from "../../../../support/floppies.js";
import {
  gap,
  hfeOf,
  hfeOfSectors,
  imdOfSectors,
  type MadeSector,
  sectorsOfRaw,
  SYNC,
  trackOf,
} from "../../../../support/hfe-images.js";
import { list, open, streamOf } from "../../../../support/made-files.js";
import { randomBytes, seeded } from "../../../../support/random.js";

const picture = (name: string) => ({ name, bytes: streamOf(name) });
/** BAD.TXT is on cylinder 0, side 1, sector 18, and the first free block begins at cylinder 1, side 0, sector 6. */
const RAW = addToFloppy(undefined, [picture("BAD.TXT"), picture("GOOD.TXT")]).bytes;
const NEW = { name: "NEW.BIN", bytes: randomBytes(6000) };

type Change = (sector: MadeSector) => MadeSector[];
const spoilt =
  (bad: MadeSector["bad"]): Change =>
  (sector) => [{ ...sector, bad }];

function changing(raw: Uint8Array, cylinder: number, id: number, change: Change) {
  const isIt = (sector: MadeSector) => sector.cylinder === cylinder && sector.id === id;
  return sectorsOfRaw(raw).map((sides) => sides.map((track) => track.flatMap((s) => (isIt(s) ? change(s) : s))));
}

describe.each([
  ["HFE", hfeOfSectors],
  ["IMD", imdOfSectors],
])("in an %s,", (kind, imageOf) => {
  describe.each<[string, Change]>([
    ["has a bad checksum in its data", spoilt("data")],
    [kind === "HFE" ? "has a bad checksum in its header" : "is missing", spoilt("header")],
    ["is missing", spoilt("no data")],
    ["is on its track twice, with different contents", (sector) => [sector, { ...sector, data: randomBytes(512) }]],
  ])("a sector that %s", (fault, change) => {
    test("is named with the file that it spoils, and the others open", { tags: "slow" }, () => {
      const image = imageOf(changing(RAW, 0, 18, change));
      expect(list("D", image)).toMatchObject({
        names: ["BAD.TXT", "GOOD.TXT"],
        notices: [`Cylinder 0, side 1, sector 18 ${fault}. That spoils BAD.TXT.`],
      });
      expect(() => open("D", image, { entry: "BAD.TXT" })).toThrow(`cylinder 0, side 1, sector 18 ${fault}`);
      expect(open("D", image, { entry: "GOOD.TXT" }).text).toBe("GOOD.TXT");
    });

    test("is given to no new file, and stays as it was", { tags: "slow" }, () => {
      const { bytes, notices } = addToFloppy(imageOf(changing(RAW, 1, 7, change)), [NEW]);
      const disk = diskOf(bytes);
      const added = filesOnDisk(disk)[2];
      expect(notices).toEqual([expect.stringContaining(`bad sectors: cylinder 1, side 0, sector 7 ${fault}.`)]);
      expect([added.sectors[0], sameBytes(added.unpack(new Allowance()), NEW.bytes)]).toEqual([30, true]);
      expect(sameBytes(bytes, imageOf(changing(disk.bytes, 1, 7, change)))).toBe(true);
    });
  });

  test("a good copy of a sector is read beside a bad one", { tags: "slow" }, () => {
    const image = imageOf(
      changing(RAW, 0, 18, (sector) => [{ ...sector, data: randomBytes(512), bad: "data" }, sector]),
    );
    expect(open("D", image, { entry: "BAD.TXT" })).toMatchObject({
      text: "BAD.TXT",
      notices: [expect.stringContaining("one copy is bad")],
    });
  });

  test(
    "a bad sector in the directory loses only the files that it may list, and nothing is added",
    { tags: "slow" },
    () => {
      const long = { name: "LONG", bytes: randomBytes(40_000) };
      const files = [...upTo(15).map((index) => picture(`F${index}`)), long, picture("LATE")];
      const raw = addToFloppy(undefined, files).bytes;
      const [lost, unsure] = (["no data", "data"] as const).map((bad) => imageOf(changing(raw, 0, 11, spoilt(bad))));
      expect(open("D", lost, { entry: "F3" })).toMatchObject({
        text: "F3",
        notices: [expect.stringMatching(/sector 11 is missing.*files may be missing/)],
      });
      expect(() => open("D", lost, { entry: "LONG" })).toThrow("more of this file may be listed in a bad sector");
      expect(() => open("D", unsure, { entry: "LATE" })).toThrow(
        "listed in a bad sector: cylinder 0, side 1, sector 11",
      );
      expect(() => addToFloppy(unsure, [NEW])).toThrow(/the directory is damaged.*sector 11/);
    },
  );

  test(
    "a disk whose first track on side 1 is lost is not taken for an empty single-sided one",
    { tags: "slow" },
    () => {
      const sectors = sectorsOfRaw(addToFloppy(undefined, []).bytes);
      sectors[0][1] = [];
      expect(() => list("D", imageOf(sectors))).toThrow("cannot be read: cylinder 0, side 1 has no sectors");
    },
  );

  test("a bad sector among the system's is named", { tags: "slow" }, () => {
    expect(list("D", imageOf(changing(RAW, 0, 3, spoilt("data")))).notices.join()).toMatch(/sector 3 .* may not boot/);
  });
});

test("a header whose id is spoilt is named by the sector that is lost", () => {
  const image = hfeOfSectors(changing(RAW, 0, 18, (sector) => [{ ...sector, id: 12, cylinder: 9, bad: "header" }]));
  expect(list("D", image).notices).toEqual([expect.stringContaining("sector 18 has a bad checksum in its header")]);
});

const CASES = Number(process.env.KAYPAINT_FUZZ_CASES ?? 200);

test(
  "whatever happens to an HFE's cells, what is read is right, and adding harms nothing",
  { tags: "slow", timeout: CASES * 600 },
  () => {
    const truth = diskOf(addToFloppy(RAW, [{ name: "MORE", bytes: randomBytes(3000) }]).bytes);
    const sound = sectorsOfRaw(truth.bytes, 3).map((sides) => sides.map(trackOf));
    const outcomes = { added: 0, withFaults: 0 };
    for (let seed = 0; seed < CASES; seed++) {
      const random = seeded(seed);
      const tracks = structuredClone(sound);
      for (let changes = 1 + random(6); changes > 0; changes--) {
        const [sides, side] = [tracks[random(3)], random(2)];
        const cells = sides[side];
        const nearMark = () => Math.max(0, cells.indexOf(SYNC, random(cells.length))) + random(200);
        const at = random(2) ? nearMark() : random(cells.length);
        const replaced = (count: number, added: string) => cells.slice(0, at) + added + cells.slice(at + count);
        sides[side] = [
          () => replaced(1, cells[at] === "1" ? "0" : "1"),
          () => replaced(random(20), "01001".slice(random(6))),
          () => replaced(random(20_000), ""),
          () => replaced(48, SYNC),
          () => replaced(1600, gap(100)),
          () => replaced(0, cells.slice(random(cells.length)).slice(0, 12_000)),
          () => cells.slice(at) + cells.slice(0, at),
        ][random(7)]();
      }
      try {
        const image = hfeOf(tracks, random(4) ? 1 : 3);
        const before = diskOf(image);
        const readable = upTo(60).filter((sector) => isReadable(before, sector));
        const isRight = (sector: number) => sameBytes(sectorBytes(before, sector), sectorBytes(truth, sector));
        // A header followed by a copy of another sector's data is as good to a Kaypro as it is to us.
        const isCopied = (sector: number) =>
          upTo(60).some((other) => sameBytes(sectorBytes(before, sector), sectorBytes(truth, other)));
        expect(
          readable.filter((sector) => !isRight(sector) && !isCopied(sector)),
          `seed ${seed}`,
        ).toEqual([]);
        if (readable.length < 60) outcomes.withFaults++;

        const after = diskOf(addToFloppy(image, [NEW]).bytes);
        const added = filesOnDisk(after).find(({ name }) => name === NEW.name)!;
        const changed = upTo(60).filter(
          (sector) => !sameBytes(sectorBytes(before, sector), sectorBytes(after, sector)),
        );
        expect(changed.filter((sector) => !added.sectors.includes(sector)).length, `seed ${seed}`).toBe(1);
        expect([...after.faults].join(), `seed ${seed}`).toBe([...before.faults].join());
        expect(sameBytes(added.unpack(new Allowance()), NEW.bytes), `seed ${seed}`).toBe(true);
        outcomes.added++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    expect(Math.min(outcomes.added, outcomes.withFaults)).toBeGreaterThan(CASES / 2);
  },
);
