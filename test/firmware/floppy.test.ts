import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { latin1Text, sameBytes } from "../../shared/base/bytes.js";
import { compile } from "../../shared/compiler/compile.js";
import { addToFloppy } from "../../shared/formats/floppy/floppy.js";
import { CELLS, COLUMNS } from "../../shared/machine/screen/geometry.js";
import { AWKWARD_FILES, digests, diskOf, filesOnImage } from "../support/floppies.js";
import { cellsOfHfe } from "../support/hfe-images.js";
import { list, streamOf, utf8 } from "../support/made-files.js";
import { randomScreen } from "../support/random.js";
import { cellsThatDiffer, firmwareTest } from "./machine.js";
import { Kaypro } from "./rig/kaypro.js";
import { firmware, MACHINES } from "./rig/machines.js";

const shownBy = (machine: Kaypro) => latin1Text(machine.screen().codes);

const GOTEK = join(process.env.KAYPRO_FIRMWARE ?? "", "Gotek");
const gotekTest = test.skipIf(!process.env.KAYPRO_FIRMWARE || !existsSync(GOTEK));
const gotekImage = (name: string) => Uint8Array.from(readFileSync(join(GOTEK, name)));
const ADDED = { name: "NEW.TXT", bytes: streamOf("Added later") };

gotekTest(
  "all 31 images of an owner's Gotek are read without a fault, and keep all else when added to",
  () => {
    const names = readdirSync(GOTEK, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".hfe"));
    expect(names).toHaveLength(31);
    const full: string[] = [];
    for (const name of names) {
      const image = gotekImage(name);
      const { notices, entries } = list(name, image);
      expect([notices, entries.length > 0], name).toEqual([[], true]);
      let added;
      try {
        added = addToFloppy(image, [ADDED]).bytes;
      } catch (error) {
        expect(String(error), name).toContain("is full");
        full.push(name);
        continue;
      }
      expect(filesOnImage(added), name).toEqual({ ...filesOnImage(image), ...digests([ADDED]) });
      expect(sameBytes(added.subarray(0, 1024), image.subarray(0, 1024)), name).toBe(true);
      expect(cellsOfHfe(added, 0, 0) === cellsOfHfe(image, 0, 0), name).toBe(true);
      const twoSectors = 2 * 2 * 516;
      expect(image.filter((byte, at) => byte !== added[at]).length, name).toBeLessThan(twoSectors);
    }
    expect(full.length).toBeLessThan(4);
  },
  300_000,
);

describe.each(["2x", "universal"] as const)("CP/M on %s", (name) => {
  const { rom, disk } = MACHINES[name];

  function bootedWith(...disks: Uint8Array[]) {
    const machine = new Kaypro(firmware(rom), disks);
    for (let tries = 0; tries < 20 && !shownBy(machine).includes("A0>"); tries++) machine.run("", 2e7);
    return machine;
  }

  describe.each(["ssdd", "dsdd"] as const)("with our %s image", (format) => {
    firmwareTest("lists its files, and TYPEs a picture from the far end of it", () => {
      const { bytes, screen, promptRow } = compile(randomScreen(5), { effort: "quick" });
      const image = addToFloppy(undefined, [...AWKWARD_FILES, { name: "PIC.TXT", bytes }], { format }).bytes;
      const machine = bootedWith(firmware(disk), image);
      machine.run("DIR B:\r");
      for (const file of [...AWKWARD_FILES.map((file) => file.name), "PIC.TXT"])
        expect(shownBy(machine)).toMatch(new RegExp(file.replace(".", "[ .]+")));
      machine.run("TYPE B:PIC.TXT\r");
      const prompt = [0, 1, 2].map((column) => promptRow * COLUMNS + column);
      expect(cellsThatDiffer(machine.screen(), screen).filter((cell) => !prompt.includes(cell))).toEqual([]);
    });

    firmwareTest("TYPEs every byte of a file that takes several directory entries", () => {
      const text = Array.from({ length: 17 * CELLS }, (_, at) => (at % 61 ? (at % 97).toString(36)[0] : "\r\n")).join(
        "",
      );
      const image = addToFloppy(undefined, [{ name: "LONG.TXT", bytes: utf8(text) }], { format }).bytes;
      const machine = bootedWith(firmware(disk), image);
      machine.run("TYPE B:LONG.TXT");
      let typed = "";
      machine.onConsole = (byte: number) => (typed += String.fromCharCode(byte));
      machine.run("\r");
      expect(typed.includes(text)).toBe(true);
    });
  });

  // The rig's controller takes sectors, not cells.
  function expectAddedFile(image: Uint8Array, oldFile: RegExp) {
    const machine = bootedWith(firmware(disk), diskOf(addToFloppy(image, [ADDED]).bytes).bytes);
    machine.run("DIR B:\r");
    expect(shownBy(machine)).toMatch(oldFile);
    expect(shownBy(machine)).toMatch(/NEW[ .]+TXT/);
    machine.run("TYPE B:NEW.TXT\r");
    expect(shownBy(machine)).toMatch(/^Added later /);
  }

  firmwareTest.for(["ssdd", "dsdd"] as const)("lists and TYPEs the sectors of our %s HFE, once added to", (format) => {
    expectAddedFile(addToFloppy(undefined, AWKWARD_FILES, { format, container: "hfe" }).bytes, /F70001[ .]+BIN/);
  });

  gotekTest.for([
    ["Zork 123.hfe", /ZORK1[ .]+COM/],
    ["Kermit-ssdd.hfe", /KERMTKP[ .]+COM/],
  ] as const)("lists and TYPEs the sectors of an owner's %s, once added to", ([file, oldFile]) => {
    expectAddedFile(gotekImage(file), oldFile);
  });

  firmwareTest("still boots from a system disk that we added to, and TYPEs the new file", () => {
    const before = filesOnImage(firmware(disk));
    const { bytes } = addToFloppy(firmware(disk), [ADDED]);
    expect(filesOnImage(bytes)).toMatchObject(before);
    const machine = bootedWith(bytes);
    machine.run("TYPE NEW.TXT\r");
    expect(shownBy(machine)).toMatch(/^Added later /);
  });
});
