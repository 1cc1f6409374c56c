import { describe, expect } from "vitest";
import { upTo } from "../../shared/base/numbers.js";
import { artieDetailWriter, artieScreenWriter } from "../../shared/formats/artie/write.js";
import { ddrawWriter } from "../../shared/formats/ddraw/write.js";
import { openFile } from "../../shared/formats/open.js";
import type { Writer } from "../../shared/formats/writer.js";
import { cellAt, CELLS, columnOf, rowOf } from "../../shared/machine/screen/geometry.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { newDocument, newDrawing } from "../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../shared/model/document/planes.js";
import { randomScreen } from "../support/random.js";
import { installed } from "../support/tools.js";
import { cellsThatDiffer } from "./machine.js";
import { firmware, type } from "./rig/machines.js";
import { enter, fileOnB, filesFromArchive, type Machine, machineWith, testWith } from "./session.js";

const SEEDS = upTo(6);

function exported(writer: Writer, screen: Screen) {
  const { bytes, shown } = writer.write(newDocument([newDrawing(planesOfScreen(screen))]), {}, "OURS");
  return { bytes, shown: shown as Screen };
}

function savedScreen(machine: Machine, name: string) {
  return flatten(openFile({ name, bytes: fileOnB(machine, name) }).document.screens[0]);
}

describe("ARTIE 7.1", () => {
  const it = testWith("ARTIE71.LBR", installed("unar"));
  const KEY = { read: "\x12", save: "\x13", scroll: "\x18", padDown: "\xc1" };
  /** It shows 20 rows of the picture under its menu, and keeps column 79 for a ruler. */
  const WINDOW = { top: 4, rows: 20 };

  function started(files: Record<string, Uint8Array>) {
    const machine = machineWith({ ...filesFromArchive(firmware("ARTIE71.LBR"), "ARTIE.COM", "ARTFONT.ART"), ...files });
    enter(machine, "ARTIE\r");
    return machine;
  }

  function expectInWindow(machine: Machine, picture: Screen, firstRow: number) {
    const [seen, wanted] = [machine.screen(), machine.screen()];
    const [from, to] = [cellAt(firstRow, 0), cellAt(firstRow + WINDOW.rows, 0)];
    wanted.codes.set(picture.codes.subarray(from, to), cellAt(WINDOW.top, 0));
    wanted.attributes.set(picture.attributes.subarray(from, to), cellAt(WINDOW.top, 0));
    const pointer = cellAt(WINDOW.top, 0);
    expect(cellsThatDiffer(seen, wanted).filter((cell) => cell !== pointer && columnOf(cell) < 79)).toEqual([]);
  }

  it.each(SEEDS)("loads random screen %i, shows it and saves the same picture", (seed) => {
    const { bytes, shown } = exported(artieScreenWriter, randomScreen(seed, 0));
    const machine = started({ "OURS.ART": bytes });
    enter(machine, KEY.read, ..."OURS\r");
    expectInWindow(machine, shown, 0);
    enter(machine, KEY.scroll);
    expectInWindow(machine, shown, 4);
    enter(machine, KEY.save, ..."THEIRS\r");
    expect(cellsThatDiffer(savedScreen(machine, "THEIRS.ART"), shown)).toEqual([]);
    expect(cellsThatDiffer(type("2x", Uint8Array.of(0x1e, 0x17, ...bytes)).atEnd, shown)).toEqual([]);
  });

  // A size of 26 is the end-of-file byte, 27 is ESC and 13 a return.
  it.each([
    [1, 1],
    [10, 26],
    [13, 27],
    [24, 79],
  ])("pastes a detail of %i x %i cells", (rows, columns) => {
    const [source, screen] = [randomScreen(1), blankScreen()];
    for (const cell of upTo(CELLS).filter((cell) => rowOf(cell) < rows && columnOf(cell) < columns)) {
      screen.codes[cell] = source.codes[cell];
      screen.attributes[cell] = source.attributes[cell];
    }
    screen.codes[0] = screen.codes[cellAt(rows - 1, columns - 1)] = 0x23;
    const machine = started({ "OURS.ARD": exported(artieDetailWriter, screen).bytes });
    enter(machine, KEY.padDown, KEY.read, ..."OURS\r", KEY.save, ..."THEIRS\r");
    expect(cellsThatDiffer(savedScreen(machine, "THEIRS.ART"), screen)).toEqual([]);
  });
});

describe("DDRAW", () => {
  const it = testWith("DDRAW.LBR", installed("unar"));
  const KEY = { load: "\x0c", save: "\x13" };

  it.each(SEEDS)("loads random screen %i, shows it and saves the same picture", (seed) => {
    const { bytes, shown } = exported(ddrawWriter, randomScreen(seed, 0));
    const machine = machineWith({ ...filesFromArchive(firmware("DDRAW.LBR"), "DDRAW.COM"), "OURS.PIC": bytes });
    // It blinks its pixel cursor, in the middle, and so never idles.
    machine.run("DDRAW\r", 5e7);
    machine.keyDelay = 0;
    machine.run(KEY.load, 2e7);
    machine.run("OURS.PIC\r", 1e8);
    const notShown = [cellAt(12, 39), cellAt(23, 79)];
    expect(cellsThatDiffer(machine.screen(), shown).filter((cell) => !notShown.includes(cell))).toEqual([]);
    machine.run(KEY.save, 2e7);
    machine.run("THEIRS.PIC\r", 1e8);
    expect(cellsThatDiffer(savedScreen(machine, "THEIRS.PIC"), shown)).toEqual([]);
  });
});
