import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { PDFDocument } from "@cantoo/pdf-lib";
import { expect, test } from "vitest";
import { exportDocument } from "../../../../shared/formats/export.js";
import { newDocument, newDrawing } from "../../../../shared/model/document/document.js";
import { planesOfScreen } from "../../../../shared/model/document/planes.js";
import { kaypaint, scratch } from "../../../support/cli.js";
import { screenOfPixels } from "../../../support/paper.js";
import { diablo, ninePin } from "../../../support/printers.js";

/** A folder with card.kaypaint, whose screens have the first pixel lit, and then all of them. */
function folderWithCard() {
  const path = scratch();
  const screens = [screenOfPixels((x, y) => x + y === 0), screenOfPixels(() => true)];
  const document = newDocument(screens.map((screen) => newDrawing(planesOfScreen(screen))));
  writeFileSync(path("card.kaypaint"), exportDocument(document, "card.kaypaint").files[0].bytes);
  return path;
}

test("print --printer epson gives each screen a page of 480 columns and 360 pin rows", { tags: "slow" }, async () => {
  const path = folderWithCard();
  const result = await kaypaint("print", path("card.kaypaint"), path("CARD.PRN"), "--printer", "epson");
  expect(result).toMatchObject({ code: 0, stderr: "" });
  expect(ninePin(readFileSync(path("CARD.PRN"))).map((sheet) => sheet.length)).toEqual([3 * 4, 480 * 360]);
});

test("print writes one screen to standard output, and the strikes to standard error", async () => {
  const flags = ["--printer", "DIABLO", "--screen", "1", "--shading", "@"];
  const { bytes, stderr } = await kaypaint("print", folderWithCard()("card.kaypaint"), "-", ...flags);
  expect(diablo(bytes)).toEqual([[[1, 1, 0x40]]]);
  expect(stderr).toContain("The wheel will make 1 strike.");
});

test("print takes a .PDF name to mean PDF, and titles it after the input", async () => {
  const path = folderWithCard();
  await kaypaint("print", path("card.kaypaint"), path("CARD.PDF"), "--layout", "poster", "--size", "half");
  const pdf = await PDFDocument.load(readFileSync(path("CARD.PDF")));
  expect([pdf.getPageCount(), pdf.getTitle()]).toEqual([1, "card"]);
});

test.each([
  ["", 2, "add --printer with one of epson, okidata, diablo, cpt-rotary, pdf"],
  ["--printer laser", 2, '--printer takes one of epson, okidata, diablo, cpt-rotary, pdf, not "laser"'],
  ["--printer epson --rotate 45", 2, "--rotate takes one of 0, 90, 180, 270"],
  ["--printer diablo --shading é", 2, "--shading takes one visible ASCII character"],
  ["--printer epson --screen 3", 1, "there is no screen 3"],
  ["--printer pdf --scale 8 --repeat-across 16 --repeat-down 16", 1, "OUT.PRN: this would take 16,384 pages"],
])("print refuses %j in one line and writes nothing", async (flags, code, message) => {
  const path = folderWithCard();
  const result = await kaypaint("print", path("card.kaypaint"), path("OUT.PRN"), ...flags.split(" ").filter(Boolean));
  expect(result.code).toBe(code);
  expect(result.stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(message)]);
  expect(existsSync(path("OUT.PRN"))).toBe(false);
});
