import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, vi } from "vitest";
import { concatBytes, latin1Bytes, RECORD_BYTES } from "../../shared/base/bytes.js";
import { upTo } from "../../shared/base/numbers.js";
import type { GivenValues } from "../../shared/base/options.js";
import { compile } from "../../shared/compiler/compile.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { receiverFile } from "../../shared/output/serial/live/receiver.js";
import { payloadOf, sendOver, sendSettingsOf } from "../../shared/output/serial/send.js";
import { kaypaint, scratch } from "../support/cli.js";
import { everyCellScreens, mirrorOn, wrongCells } from "../support/live-link.js";
import { noiseScreen, randomBytes, randomScreen } from "../support/random.js";
import { cleanWire, noisyWire, pulledWire, setWire, slowVideoChip } from "../support/wires.js";
import { lineTo, pseudoTerminalTo } from "./cable.js";
import { cellsThatDiffer, firmwareTest } from "./machine.js";
import { filesOn, floppyWith } from "./rig/floppy.js";
import { MACHINES } from "./rig/machines.js";
import { enter, fileOnB, type Files, type Machine, machineWith, textOn } from "./session.js";

const ESC = "\x1b";
const PATIENCE = { timeout: 60_000 };
const RECEIVER = { "KPLINK.COM": receiverFile("19200").bytes };
const DIRECTORY = 5120;
/** The video chip's register. Pro-884 keeps it at 24 unless the status line is preserved. */
const ROWS_DISPLAYED = 6;
const MARK_AND_ERASE = latin1Bytes(`${ESC}=8 *\x1e\x17`);

describe.each(["2x", "universal", "turborom", "pro884"] as const)("KPLINK on %s", (name) => {
  describe("by the command line, over a pseudo-terminal", () => {
    async function desk() {
      const path = scratch();
      await kaypaint("link", "--write-receiver", path("KPLINK.COM"));
      const machine = machineWith({ "KPLINK.COM": readFileSync(path("KPLINK.COM")) }, name);
      const { port } = await pseudoTerminalTo(machine, 19200);
      const show = ({ codes, attributes }: Screen) => {
        writeFileSync(path("screen.vram"), concatBytes(codes, attributes));
        return kaypaint("link", path("screen.vram"), "--port", port);
      };
      return { path, machine, port, show };
    }

    firmwareTest("shows all 256 codes with every effect, though it starts late, and leaves on Esc", async () => {
      const { machine, show } = await desk();
      for (const [index, screen] of everyCellScreens().entries()) {
        const shown = show(screen);
        if (index === 0) await sleep(1500).then(() => machine.keys.push(...latin1Bytes("KPLINK\r")));
        expect((await shown).code).toBe(0);
        expect(cellsThatDiffer(machine.screen(), screen)).toEqual([]);
      }
      const left = enter(machine, ESC, "DIR\r");
      expect(textOn(machine)).toMatch(/^\s*B0?>DIR\s+(B: )?KPLINK[ .]+COM\s+B0?>\s*$/);
      expect(left.attributes.some(Boolean)).toBe(false);
      expect(left.cursor.visible).toBe(true);
    });

    firmwareTest("is exact through seeded noise and a pulled cable", async () => {
      const { machine, show } = await desk();
      enter(machine, "KPLINK\r");
      const screen = noiseScreen(name.length);
      setWire(machine, noisyWire(name.length, 300));
      const shown = show(screen);
      await vi.waitUntil(() => machine.screen().attributes.subarray(1000).some(Boolean), PATIENCE);
      setWire(machine, pulledWire);
      await sleep(2500);
      expect(cellsThatDiffer(machine.screen(), screen)).not.toEqual([]);
      setWire(machine, noisyWire(1, 300));
      expect((await shown).code).toBe(0);
      setWire(machine, cleanWire);
      expect(cellsThatDiffer(machine.screen(), screen)).toEqual([]);
    });

    firmwareTest("saves a file, which CP/M then shows", async () => {
      const { path, machine, port } = await desk();
      const picture = randomScreen(2);
      for (const plane of ["codes", "attributes"] as const)
        picture[plane].set(blankScreen()[plane].subarray(1600), 1600);
      writeFileSync(path("picture.txt"), compile(picture, { target: "any", effort: "quick" }).bytes);
      enter(machine, "KPLINK\r");
      const sent = await kaypaint("send", path("picture.txt"), "--port", port, "--protocol", "link");
      expect(sent).toMatchObject({ code: 0, stderr: "" });
      // TurboROM's own TYPE cannot show pixels, and its PIP is on drive A.
      const command = "show" in MACHINES[name] ? `A:${MACHINES[name].show}` : "TYPE ";
      const shown = enter(machine, ESC, `${command}PICTURE.TXT\r`);
      expect(cellsThatDiffer(shown, picture).filter((cell) => cell < 1600)).toEqual([]);
    });
  });

  describe("in the machine's time", () => {
    function running(files: Files = {}) {
      const machine = machineWith({ ...files, ...RECEIVER }, name);
      enter(machine, "KPLINK\r");
      return machine;
    }
    const send = (machine: Machine, file: string, bytes: Uint8Array, given: GivenValues = {}) => {
      const settings = sendSettingsOf({ protocol: "link", ...given });
      return sendOver(lineTo(machine, "data", 19200), payloadOf({ name: file, bytes }, "link"), settings, () => {});
    };
    const namesOnB = (machine: Machine) => Object.keys(filesOn(machine.disks[1])).sort();

    firmwareTest("loses no byte to the keyboard's polling or to a slow video chip", async () => {
      const machine = running();
      slowVideoChip(machine);
      const link = mirrorOn(machine);
      for (const screen of [noiseScreen(1), blankScreen(), ...upTo(4).map((seed) => randomScreen(seed, 0))]) {
        await link.settle(screen);
        await link.wait(1500);
        expect(wrongCells(machine, screen)).toEqual([]);
      }
      expect(machine.serial.data.overruns).toBe(0);
    });

    firmwareTest.each(["B7", "C7"])(
      "displays all 25 rows, and leaves the status line's mode as ESC %s set it",
      (mode) => {
        const machine = machineWith(
          { ...RECEIVER, "MODE.TXT": latin1Bytes(`${ESC}${mode}`), "MARK.TXT": MARK_AND_ERASE },
          name,
        );
        const statusLine = () => ({
          rows: machine.crtc[ROWS_DISPLAYED],
          mark: enter(machine, "TYPE MARK.TXT\r").codes[1920],
        });
        enter(machine, "TYPE MODE.TXT\r");
        const before = statusLine();
        expect(
          enter(machine, "KPLINK\r")
            .codes.subarray(80)
            .every((code) => code === 0x20),
        ).toBe(true);
        expect(machine.crtc[ROWS_DISPLAYED]).toBe(25);
        enter(machine, ESC);
        expect(statusLine()).toEqual(before);
        expect(before.mark).toBe(mode === "B7" ? 0x2a : 0x20);
      },
    );

    firmwareTest("leaves on Esc while an animation keeps it busy", async () => {
      const machine = running();
      const link = mirrorOn(machine);
      for (const frame of upTo(60)) {
        if (frame === 5) machine.keys.push(ESC.charCodeAt(0));
        link.show({ ...blankScreen(), attributes: new Uint8Array(2000).fill(frame % 16) });
        await link.wait(50);
      }
      expect(textOn(machine)).toMatch(/^\s*B0?>\s*$/);
    });

    firmwareTest("saves a file of several extents, which is on the disk when it says so", async () => {
      const [machine, bytes] = [running(), randomBytes(300 * RECORD_BYTES)];
      await send(machine, "LONG.COM", bytes);
      expect(fileOnB(machine, "LONG.COM")).toEqual(bytes);
      expect(namesOnB(machine)).toEqual(["KPLINK.COM", "LONG.COM"]);
    });

    firmwareTest("replaces a file only when asked, and never one that is read-only", async () => {
      const [old, bytes] = [randomBytes(20 * RECORD_BYTES), randomBytes(RECORD_BYTES)];
      const machine = running({ "LOCKED.TXT": old, "OLD.TXT": old });
      machine.disks[1][DIRECTORY + 9] |= 0x80;
      await expect(send(machine, "old.txt", bytes)).rejects.toThrow("already");
      await expect(send(machine, "LOCKED.TXT", bytes, { replace: true })).rejects.toThrow("read-only");
      expect(fileOnB(machine, "OLD.TXT")).toEqual(old);
      await send(machine, "OLD.TXT", bytes, { replace: true });
      expect([fileOnB(machine, "OLD.TXT"), fileOnB(machine, "LOCKED.TXT")]).toEqual([bytes, old]);
    });

    firmwareTest("reports a full disk, keeps the old file, and frees the room that it took", async () => {
      const old = randomBytes(RECORD_BYTES);
      const machine = running({ "BIG.DAT": new Uint8Array(191 * 2048), "OLD.TXT": old });
      await expect(send(machine, "OLD.TXT", randomBytes(8192), { replace: true })).rejects.toThrow("disk is full");
      expect(namesOnB(machine)).toEqual(["BIG.DAT", "KPLINK.COM", "OLD.TXT"]);
      expect(fileOnB(machine, "OLD.TXT")).toEqual(old);
      await send(machine, "FITS.TXT", randomBytes(4096));
      expect(fileOnB(machine, "FITS.TXT")).toEqual(randomBytes(4096));
    });

    firmwareTest("reports a full directory", async () => {
      const machine = running(Object.fromEntries(upTo(63).map((index) => [`F${index}.TXT`, Uint8Array.of(1)])));
      await expect(send(machine, "MORE.TXT", Uint8Array.of(1))).rejects.toThrow("its directory has no room");
    });

    firmwareTest("saves on a disk that was put in meanwhile, and on another drive", async () => {
      const [machine, bytes] = [running(), randomBytes(RECORD_BYTES)];
      await send(machine, "FIRST.TXT", bytes);
      await lineTo(machine, "data", 19200).pause(10_000);
      machine.disks[1] = floppyWith({ "OTHER.TXT": randomBytes(4096) });
      await send(machine, "SECOND.TXT", bytes);
      expect(namesOnB(machine)).toEqual(["OTHER.TXT", "SECOND.TXT"]);
      expect(fileOnB(machine, "OTHER.TXT")).toEqual(randomBytes(4096));

      enter(machine, ESC);
      machine.disks[1] = floppyWith(RECEIVER);
      enter(machine, "\x03", "A:\r", "B:KPLINK\r");
      await send(machine, "THIRD.TXT", bytes, { drive: "b" });
      expect(fileOnB(machine, "THIRD.TXT")).toEqual(bytes);
    });
  });
});
