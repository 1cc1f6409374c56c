import { describe, expect } from "vitest";
import { latin1Bytes, latin1Text } from "../../shared/base/bytes.js";
import type { GivenValues } from "../../shared/base/options.js";
import { assembler } from "../../shared/formats/listings/assembler.js";
import { mbasic, sbasic } from "../../shared/formats/listings/basic.js";
import { c } from "../../shared/formats/listings/c.js";
import { listingOf, ZCPR_FLAG_ADDRESS } from "../../shared/formats/listings/listing.js";
import { pascal } from "../../shared/formats/listings/pascal.js";
import { listingWriters } from "../../shared/formats/listings/write.js";
import { type Drawing, newDocument, newDrawing } from "../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../shared/model/document/planes.js";
import { awkwardDrawing } from "../support/awkward.js";
import { randomScreen, seeded } from "../support/random.js";
import { hasReference, referenceScreen } from "../support/reference.js";
import { installed } from "../support/tools.js";
import { cellsThatDiffer } from "./machine.js";
import { firmware, type } from "./rig/machines.js";
import { enter, filesFromArchive, filesFromDisk, machineWith, testWith } from "./session.js";

function hiTechC() {
  // The archive follows the DOS program that would extract it.
  const program = firmware("Z80V309.EXE");
  const archive = program.subarray(latin1Text(program).indexOf("-lh1-") - 2);
  const passes = ["$EXEC", "C", "CPP", "P1", "CGEN", "ZAS", "LINK", "OBJTOHEX"].map((name) => `${name}.COM`);
  return filesFromArchive(archive, ...passes, "LIBC.LIB", "CRTCPM.OBJ");
}

const LANGUAGES = [
  {
    id: "mbasic",
    language: mbasic,
    it: testWith("cpm22g-rom292a.img"),
    tools: () => filesFromDisk("cpm22g-rom292a.img", "MBASIC.COM"),
    source: "P.BAS",
    keys: ["MBASIC P\r"],
  },
  {
    id: "sbasic",
    language: sbasic,
    it: testWith("k10hald4.logdisk"),
    tools: () => filesFromDisk("k10hald4.logdisk", "SBASIC.COM", "OVERLAYB.COM", "BASICLIB.REL", "USERLIB.REL"),
    source: "P.BAS",
    keys: ["SBASIC P\r", "P\r"],
  },
  {
    id: "pascal",
    language: pascal,
    it: testWith("TurboPascal_301A.img"),
    tools: () => filesFromDisk("TurboPascal_301A.img", "TURBO.COM", "TURBO.OVR", "TURBO.MSG"),
    source: "P.PAS",
    keys: ["TURBO\r", "Y", "W", "P\r", "R"],
  },
  {
    id: "c",
    language: c,
    it: testWith("Z80V309.EXE", installed("unar")),
    tools: hiTechC,
    source: "P.C",
    keys: ["C P.C\r", "P\r"],
  },
  {
    id: "asm",
    language: assembler,
    it: testWith("cpm22g-rom292a.img"),
    tools: () => filesFromDisk("cpm22g-rom292a.img", "ASM.COM", "LOAD.COM"),
    source: "P.ASM",
    keys: ["ASM P\r", "LOAD P\r", "P\r"],
  },
];

describe.each(LANGUAGES)("a listing run under $language.label", ({ id, language, it, tools, source, keys }) => {
  const [writer] = listingWriters.filter((candidate) => candidate.id === id);

  function running(listing: Uint8Array, name = "2x") {
    const machine = machineWith({ ...tools(), [source]: listing }, name);
    enter(machine, ...keys);
    return machine;
  }

  function expectShown(drawing: Drawing, name?: string, given: GivenValues = {}) {
    const { bytes, notices } = writer.write(newDocument([drawing]), { effort: "quick", ...given }, source);
    expect(notices).toEqual([]);
    const machine = running(bytes, name);
    expect(cellsThatDiffer(machine.screen(), flatten(drawing))).toEqual([]);
    return machine;
  }

  it.each(["2x", "universal"])("shows text that looks like code on %s, until a key", (name) => {
    const machine = expectShown(awkwardDrawing(), name);
    expect(machine.screen().cursor.visible).toBe(false);
    expect(enter(machine, " ").cursor.visible).toBe(true);
  });

  it("shows pixels under TurboROM, whose TYPE cannot", () => {
    expectShown(awkwardDrawing(), "turborom", { target: "any" });
  });

  it("shows attributes and, for target 84, low glyphs", () => {
    const screen = randomScreen(4);
    screen.codes.fill(0x20, 400, 1600).set([1, 2, 3, 4, 5, 6, 14, 15, 16, 17, 18, 19, 20, 21, 22, 25, 28, 29, 31]);
    screen.attributes.fill(0, 400, 1600);
    expectShown(newDrawing(planesOfScreen(screen)), "2x", { target: "84" });
  });

  it("moves the cursor as TYPE does for tabs, backspaces and line ends", () => {
    const random = seeded(7);
    const moves = ["\b", "\b\b\b", "\b\b\b", "\t", "\r", "\n\v", "\f", "\v\n", "#", "\xc1", "\x7f"];
    const walk = Array.from({ length: 600 }, () => moves[random(moves.length)]).join("");
    const stream = latin1Bytes(`\x1e\x17\x1b=,H${"a".repeat(300)}${"\b".repeat(400)}\x1bB0${walk}\x1bC0`);
    // Moves leave video RAM alone, which the rig takes for waiting.
    const shown = enter(running(listingOf(language, stream, "").bytes), ...Array<string>(20).fill(""));
    expect(cellsThatDiffer(shown, type("2x", stream).atEnd)).toEqual([]);
  });

  it("sets the ZCPR byte while it draws, and puts it back", () => {
    const listing = writer.write(newDocument([awkwardDrawing()]), { effort: "quick" }, source).bytes;
    const machine = machineWith({ ...tools(), [source]: listing });
    enter(machine, ...keys.slice(0, -1));
    machine.ram[ZCPR_FLAG_ADDRESS] = 0;
    const written: number[] = [];
    machine.writeMemory = (address: number, value: number) => {
      machine.ram[address] = value;
      if (address === ZCPR_FLAG_ADDRESS) written.push(value);
    };
    enter(machine, ...keys.slice(-1));
    expect(written).toEqual([0xff, 0]);
  });

  it.each([
    ["pixels", "\xc1"],
    ["attributes", "\x1bB1ab\x1bC1cd"],
  ])("runs a listing of %s as long as it can be without a warning", (_, unit) => {
    const streamOf = (count: number) => latin1Bytes(`\x1e\x17${unit.repeat(count / unit.length)}\x1e\x17done`);
    // HI-TECH C takes a Kaypro a minute for each thousand bytes of stream.
    let count = id === "c" ? 3000 : 15_000;
    while (listingOf(language, streamOf(count), "").notices.length > 0) count -= 100;
    const shown = running(listingOf(language, streamOf(count), "").bytes, "universal").screen();
    expect(latin1Text(shown.codes).trim()).toBe("done");
  });

  describe.skipIf(!hasReference)("the benchmark", () => {
    it("shows a drawn, a painted and a bitmap screen", () => {
      for (const name of ["ddraw-house", "artie-christmas", "scs-eye"])
        expectShown(newDrawing(planesOfScreen(referenceScreen(`benchmark/${name}.vram`))), "2x", { target: "84" });
    });
  });
});
