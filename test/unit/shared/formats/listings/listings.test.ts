import { describe, expect, test } from "vitest";
import { latin1Bytes, latin1Text } from "../../../../../shared/base/bytes.js";
import { writerForFile, writerNamed } from "../../../../../shared/formats/export.js";
import { mbasic } from "../../../../../shared/formats/listings/basic.js";
import { listingOf } from "../../../../../shared/formats/listings/listing.js";
import { pascal } from "../../../../../shared/formats/listings/pascal.js";
import { differingCells } from "../../../../../shared/machine/screen/screen.js";
import { typeFile } from "../../../../../shared/machine/terminal/cpm.js";
import { newDocument } from "../../../../../shared/model/document/document.js";
import { flatten } from "../../../../../shared/model/document/planes.js";
import { awkwardDrawing } from "../../../../support/awkward.js";
import { randomDocument } from "../../../../support/random.js";

const BASIC = { line: /^(?:\d+ )?DATA (.*)$/gm, item: /0,"([^"]*)",?|(\d+),?|-1$/gy, radix: 10 };
/** How each language reads the picture's lines: an item is text, or a code. */
const SYNTAX = {
  mbasic: BASIC,
  sbasic: BASIC,
  pascal: {
    line: /^ {2}Write\((.*)\);$(?=[^]*:= Saved)/gm,
    item: /'([^']+)'(?!')|#(\d+)/gy,
    radix: 10,
  },
  c: { line: /^ {4}emit\("(.*)"\);$(?=[^]*= saved)/gm, item: /([^"\\?]+)|\\([0-7]{3})/gy, radix: 8 },
  asm: { line: /^ {8}DB (\S.*)$/gm, item: /'([^'!]+)',?|0$|(\d+),?/gy, radix: 10 },
};

describe.each(Object.entries(SYNTAX))("a listing for %s", (id, { line, item, radix }) => {
  const sourceOf = (drawing = awkwardDrawing()) =>
    latin1Text(writerNamed(id).write(newDocument([drawing]), { effort: "quick" }, "A").bytes);

  function streamIn(source: string) {
    const lines = [...source.matchAll(line)].map(([, data]) => {
      const items = [...data.matchAll(item)];
      expect(items.map(([whole]) => whole).join(""), "holds nothing but data").toBe(data);
      return items.map(([, text, code]) => text ?? (code ? String.fromCharCode(parseInt(code, radix)) : "")).join("");
    });
    return latin1Bytes(lines.join(""));
  }

  test("holds the picture as data, whatever its text says", { tags: "slow" }, () => {
    const stream = streamIn(sourceOf());
    expect(stream).not.toContain(0x09);
    expect(differingCells(typeFile(stream).screen, flatten(awkwardDrawing()))).toEqual([]);
  });

  test("keeps the picture's name to one harmless comment", { tags: "slow" }, () => {
    const [named, plain] = [sourceOf(), sourceOf({ ...awkwardDrawing(), name: "" })].map((text) => text.split("\r\n"));
    expect(named.filter((text, index) => text !== plain[index])).toEqual([
      expect.stringMatching(/^(10 REM|REM|\{|\/\*|;) Cafe RST 0 15 SYSTEM INCLUDE X, drawn with KayPaint( \}| \*\/)?$/),
    ]);
  });

  test("is a CP/M text file whose lines fit the screen", { tags: "slow" }, () => {
    for (const drawing of [awkwardDrawing(), ...randomDocument(1).screens]) {
      const lines = sourceOf(drawing).split("\r\n");
      expect(lines.pop()).toBe("\x1a");
      expect(lines.filter((text) => !/^[ -~]{0,79}$/.test(text))).toEqual([]);
    }
  });
});

test("a tab becomes the spaces that TYPE would send", () => {
  expect(latin1Text(listingOf(pascal, latin1Bytes("\x1bB0a\tb"), "").bytes)).toContain("Write(#27'B0a     b');");
});

test("a listing that its language cannot hold in memory gets a warning", () => {
  expect(listingOf(mbasic, new Uint8Array(9000).fill(0xc1), "").notices).toEqual([
    expect.stringContaining("MBASIC may run out of memory"),
  ]);
});

test(".bas does not tell which BASIC is meant", () => {
  expect(() => writerForFile("A.BAS")).toThrow("one of mbasic, sbasic");
});
