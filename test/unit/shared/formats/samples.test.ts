import { readdirSync } from "node:fs";
import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { examineFile, type Listing, openFile } from "../../../../shared/formats/open.js";
import { cellAt } from "../../../../shared/machine/screen/geometry.js";
import { differingCells, lookAt } from "../../../../shared/machine/screen/screen.js";
import { flatten, looksLit } from "../../../../shared/model/document/planes.js";
import { hasReference, referenceFile, referencePath, referenceScreen } from "../../../support/reference.js";

describe.skipIf(!hasReference)("files from the period programs", () => {
  test.each([
    ["artie/MADE.ART", "artie"],
    ["artie/SHOW-1.ART", "artie"],
    ["artie/SHOW-2.ART", "artie"],
    ["artie/ARTFONT.ART", "artie"],
    ["artie/V5-SHOW2.ART", "artie"],
    ["artie/V5-SHOW4.ARL", "artie"],
    ["ddraw/HOUSE.PIC", "ddraw"],
    ["electric-easel/EASEL.PIC", "electric-easel"],
    ["electric-easel/COMPUTER.PIC", "electric-easel"],
    ["streams/BARS.TXT", "stream"],
    ["streams/CIRCLES.TXT", "stream"],
    ["streams/DEMO.TXT", "stream"],
    ["streams/TABLE.CAP", "stream"],
  ])("%s opens to its expected screen, whatever it is called", (path, format) => {
    const file = referenceFile(`samples/${path}`);
    for (const name of [file.name, file.name.toLowerCase(), "PICTURE"]) {
      const { document, reader, notices } = openFile({ ...file, name });
      expect([reader.id, notices]).toEqual([format, []]);
      expect(
        differingCells(flatten(document.screens[0]), referenceScreen(`samples/expected/${file.name}.vram`)),
      ).toEqual([]);
    }
  });

  test.each([
    ["WIDE.ARD", 27, 3, 8],
    ["LABEL.ARD", 26, 2, 5],
  ])("%s is the part of MADE.ART that it was cut from", (name, columns, top, left) => {
    const { document } = openFile(referenceFile(`samples/artie/${name}`));
    const [shown, whole] = [flatten(document.screens[0]), referenceScreen("samples/expected/MADE.ART.vram")];
    expect(document.stamps).toMatchObject([{ width: columns * 2, height: 40 }]);
    for (let row = 0; row < 10; row++) {
      for (let column = 0; column < columns; column++)
        expect(lookAt(shown, cellAt(row, column))).toBe(lookAt(whole, cellAt(top + row, left + column)));
    }
  });

  test("PARTS.BLK holds two parts of HOUSE.PIC", () => {
    const { stamps, screens } = openFile(referenceFile("samples/ddraw/PARTS.BLK")).document;
    const house = openFile(referenceFile("samples/ddraw/HOUSE.PIC")).document.screens[0].patterns;
    expect(stamps.map(({ width, height }) => [height / 4, width / 2])).toEqual([
      [8, 9],
      [5, 9],
    ]);
    expect(screens).toHaveLength(2);
    for (const { patterns } of stamps) {
      const liesAt = (origin: number) =>
        patterns.every((pattern, at) => pattern === house[origin + cellAt(Math.floor(at / 9), at % 9)]);
      expect(patterns.some(Boolean) && house.some((_, origin) => liesAt(origin))).toBe(true);
    }
  });

  test.each([
    ["SHOW-1.AZT", "SHOW-1.ART"],
    ["PICTURES.LBR", "SHOW-1.ART"],
    ["PICTURES.LBR", "SHOW-2.ART"],
    ["PICTURES.LBR", "ARTFONT.ART"],
  ])("%s gives the screen of %s", (name, entry) => {
    const [drawing] = openFile(referenceFile(`samples/packed/${name}`), { entry }).document.screens;
    expect(differingCells(flatten(drawing), referenceScreen(`samples/expected/${entry}.vram`))).toEqual([]);
  });

  test("COMMANDS.IQF opens as text", () => {
    expect(openFile(referenceFile("samples/packed/COMMANDS.IQF")).reader.id).toBe("text");
  });

  test.each([
    ["SAMPLE", 20],
    ["MUSIC", 20],
    ["SCRATCH", 0],
  ])("%s.DRW holds its %i images, pixel for pixel", (name, count) => {
    const { entries } = examineFile(referenceFile(`samples/scs-draw/${name}.DRW`), { oversize: "spread" }) as Listing;
    const expected = readdirSync(referencePath("samples/expected/scs-draw")).filter((png) => png.startsWith(name));
    expect([entries.length, expected.length]).toEqual([count, count]);
    expected.sort().forEach((png, index) => {
      const { width, height, data } = decode(referenceFile(`samples/expected/scs-draw/${png}`).bytes);
      const { screens } = entries[index].open().document;
      const across = Math.ceil(width / 160);
      let wrong = 0;
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const isWhite = data[y * width + x] !== 0;
          const screen = screens[Math.floor(y / 100) * across + Math.floor(x / 160)];
          if (looksLit(screen, x % 160, y % 100) !== isWhite) wrong++;
        }
      }
      expect({ png, wrong }).toEqual({ png, wrong: 0 });
    });
  });
});
