import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../../../shared/base/errors.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { openFile } from "../../../../../shared/formats/open.js";
import { letterFontOfScreen } from "../../../../../shared/generators/lettering/artie-font.js";
import { builtInLetterFonts } from "../../../../../shared/generators/lettering/fonts.js";
import {
  type Alignment,
  letter,
  measureLetters,
  missingLetters,
} from "../../../../../shared/generators/lettering/letters.js";
import { INVERSE } from "../../../../../shared/machine/screen/cell.js";
import { blankPlanes, flatten, setPixel } from "../../../../../shared/model/document/planes.js";
import type { LetterFont } from "../../../../../shared/model/document/recipe.js";
import { writeText } from "../../../../../shared/model/drawing/text.js";
import { hasReference, referenceFile } from "../../../../support/reference.js";

function inkOf(text: string, font: LetterFont, alignment: Alignment = "left") {
  const ink: [number, number][] = [];
  letter(text, font, alignment, (x, y) => ink.push([x, y]));
  return ink;
}

describe.each(builtInLetterFonts())("the $name font", (font) => {
  test("has a different, well-formed shape for every printable ASCII character", () => {
    const shapes = upTo(95).map((index) => font.shapes.get(String.fromCharCode(0x20 + index)) ?? []);
    for (const shape of shapes)
      expect(shape.map((row) => row.length)).toEqual(Array(font.height).fill(shape[0].length));
    expect(new Set(shapes.map(String)).size).toBe(95);
  });

  test("is proportional", () => {
    expect(measureLetters("iii", font).width).toBeLessThan(measureLetters("WWW", font).width);
  });

  test("keeps any text inside its measure, however its lines are lined up", () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(..."Wij.g é€\n\t日") }),
        fc.constantFrom("left", "centre", "right"),
        (text, alignment) => {
          const { width, height } = measureLetters(text, font);
          const ink = inkOf(text, font, alignment);
          expect(ink.filter(([x, y]) => x < 0 || y < 0 || x >= width || y >= height)).toEqual([]);
          expect(ink).toHaveLength(inkOf(text, font).length);
        },
      ),
    );
  });

  test("measures to the last column of ink", () => {
    expect(Math.max(...inkOf("Kay", font).map(([x]) => x)) + 1).toBe(measureLetters("Kay", font).width);
  });
});

test("accents are dropped, any line end starts a line, and what has no likeness is reported", () => {
  const [font] = builtInLetterFonts();
  expect(inkOf("Café\r\nb\rc", font)).toEqual(inkOf("Cafe\nb\nc", font));
  expect(missingLetters("Café? 日本日\n", font)).toEqual(["日", "本"]);
});

/** The medium font's capitals G to S, in their boxes on the third row of an ARTIE font's screen. */
function artieFontFile() {
  const planes = blankPlanes();
  [..."GHIJKLMNOPQRS"].forEach((character, box) =>
    letter(character, builtInLetterFonts()[1], "left", (x, y) => setPixel(planes, 12 * box + 2 + x, 35 + y, true)),
  );
  const { codes, attributes } = flatten(planes);
  const bytes = Array.from(codes.subarray(0, 1919)).flatMap((code, cell) =>
    attributes[cell] & INVERSE ? [...Buffer.from("\x1bB0"), code, ...Buffer.from("\x1bC0")] : [code],
  );
  return { name: "FONT.ART", bytes: Uint8Array.from([...bytes, 0x00, 0x1a]) };
}

describe("an ARTIE font", () => {
  const fontIn = (file: { name: string; bytes: Uint8Array }) =>
    letterFontOfScreen(openFile(file).document.screens[0], file.name);

  test("gives each box's letter, trimmed to its ink", () => {
    const font = fontIn(artieFontFile());
    for (const character of "GHIJKLMNOPRS")
      expect(inkOf(character, font)).toEqual(inkOf(character, builtInLetterFonts()[1]));
  });

  test("lends its capitals to small letters, and reports the letters it lacks", () => {
    const font = fontIn(artieFontFile());
    expect(inkOf("go", font)).toEqual(inkOf("GO", font));
    expect(missingLetters("go west", font)).toEqual(["w", "e", "t"]);
  });

  test("is not made of a screen that has only text", () => {
    const planes = blankPlanes();
    writeText(planes, 0, 0, "A menu");
    expect(() => letterFontOfScreen(planes, "MENU")).toThrow(InputError);
  });

  test.skipIf(!hasReference)("as ARTIE ships it has the whole alphabet and the digits", () => {
    expect(
      missingLetters("ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789", fontIn(referenceFile("samples/artie/ARTFONT.ART"))),
    ).toEqual([]);
  });
});
