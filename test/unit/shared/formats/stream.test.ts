import { expect, test } from "vitest";
import { concatBytes, latin1Bytes } from "../../../../shared/base/bytes.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { exportDocument } from "../../../../shared/formats/export.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { newDocument, newDrawing } from "../../../../shared/model/document/document.js";
import { planesOfScreen } from "../../../../shared/model/document/planes.js";
import { open, streamOf } from "../../../support/made-files.js";
import { inRecords } from "../../../support/packers.js";
import { randomScreen } from "../../../support/random.js";

test.each([
  ["A.TXT", "stream"],
  ["A.VRAM", "vram"],
])("an exported %s is recognised without its name, padded or not, and shows the same screen", (name, format) => {
  for (const screen of upTo(6).map((seed) => randomScreen(seed))) {
    const document = newDocument([newDrawing(planesOfScreen(screen))]);
    const [{ bytes }] = exportDocument(document, name, { effort: "quick" }).files;
    for (const opened of [open("ANY", bytes), open("ANY", inRecords(bytes))])
      expect([opened.format, opened.notices, differingCells(opened.screen, screen)]).toEqual([format, [], []]);
  }
});

test("a 1Ah at the start of a capture clears the screen and does not end the file", () => {
  expect(open("A.CAP", latin1Bytes("\x1aCaptured\r\n"))).toMatchObject({ format: "stream", text: "Captured" });
});

test("stale bytes in the last record pass without a word, but later records get a notice", () => {
  const followedBy = (count: number) => open("A.TXT", concatBytes(streamOf("Hi"), latin1Bytes("x".repeat(count))));
  expect(followedBy(100)).toMatchObject({ text: "Hi", notices: [] });
  expect(followedBy(300).notices).toEqual([expect.stringContaining("are not shown")]);
});

test.each([
  ["scrolls", `\x1e\x17${"Line\r\n".repeat(30)}`, "scroll"],
  ["is for another terminal", "\x1e\x17\x1bB0A\x1bC0\x1bz and more", "ESC z"],
])("a stream that %s gets a notice", (_, stream, notice) => {
  expect(open("A.TXT", latin1Bytes(stream)).notices).toEqual([expect.stringContaining(notice)]);
});

test("lines of blocks without any sequence open as a stream, with text on offer", () => {
  expect(open("A.TXT", latin1Bytes("\x8f\x8f\x8f\x8f\r\n"))).toMatchObject({ format: "stream", offer: "text" });
});

test("labels next to blocks are not taken for WordStar's words", () => {
  expect(open("A.TXT", streamOf("jan\xe1 feb\xe2 mar\xe3 apr\xe4 may\xe5 ")).format).toBe("stream");
});
