import { describe, expect } from "vitest";
import { latin1Text } from "../../shared/base/bytes.js";
import { compile } from "../../shared/compiler/compile.js";
import { addToFloppy } from "../../shared/formats/floppy/floppy.js";
import { CELLS, COLUMNS } from "../../shared/machine/screen/geometry.js";
import { AWKWARD_FILES, filesOnImage } from "../support/floppies.js";
import { streamOf, utf8 } from "../support/made-files.js";
import { randomScreen } from "../support/random.js";
import { cellsThatDiffer, firmwareTest } from "./machine.js";
import { Kaypro } from "./rig/kaypro.js";
import { firmware, MACHINES } from "./rig/machines.js";

const shownBy = (machine: Kaypro) => latin1Text(machine.screen().codes);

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

  firmwareTest("still boots from a system disk that we added to, and TYPEs the new file", () => {
    const before = filesOnImage(firmware(disk));
    const { bytes } = addToFloppy(firmware(disk), [{ name: "NEW.TXT", bytes: streamOf("Added later") }]);
    expect(filesOnImage(bytes)).toMatchObject(before);
    const machine = bootedWith(bytes);
    machine.run("TYPE NEW.TXT\r");
    expect(shownBy(machine)).toMatch(/^Added later /);
  });
});
