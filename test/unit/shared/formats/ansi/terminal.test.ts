import { describe, expect, test } from "vitest";
import { concatBytes, latin1Bytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { planesOfText } from "../../../../../shared/formats/text/from-text.js";
import { textOfPlanes } from "../../../../../shared/formats/text/to-text.js";
import { open, utf16, utf8 } from "../../../../support/made-files.js";
import { inRecords } from "../../../../support/packers.js";
import { dos, openFixture, sauce } from "../../../../support/text-files.js";

/** "^" stands for ESC. */
const escaped = (text: string) => text.replaceAll("^", "\x1b");
const art = (text: string, record?: Uint8Array) =>
  open("A.ANS", concatBytes(dos(escaped(text)), record ? [0x1a, ...record] : []));
const log = (text: string) => open("build", utf8(escaped(text)));
const screensOf = ({ document }: ReturnType<typeof open>) => document.screens.map((screen) => textOfPlanes(screen));
const FULL = "█".repeat(80);

test.each(["cursor-moves.ans", "ART", "ART.TXT", "ART.ART"])(
  "cursor moves place the art in a file named %s",
  (name) => {
    const { format, text, notices } = openFixture("cursor-moves.ans", name);
    const rows = ["██      ██", "██▄▄▄▄▄▄██", "██      ██", "  HELLO   WORLD"].map((row) => " ".repeat(10) + row);
    expect([format, text, notices]).toEqual(["ansi", rows.join("\n"), []]);
  },
);

test.each([
  ["relative moves", "a^[2Bb^[Ac^[3Dd^[0Ce", "a\nd e\n b"],
  ["absolute moves", "^[3;4Ha^[Hb^[2fc^[;3Hd^[6Ge^[2df", "b d  e\nc     f\n   a"],
  ["moves by lines", "abc^[2Ed^[Fe", "abc\ne\nd"],
  ["moves up to the edges", "^[9A^[9Da^[200Cb", `a${" ".repeat(78)}b`],
  ["save and restore", "a^[s\r\nb^[uc^7^[3;1Hd^8e", "ace\nb\nd"],
  ["a line broken as TheDraw does", "ab\r\n^[A^[2Ccd", "abcd"],
  ["backspace, tab and return", "abc\bX\tY\rZ\n", "ZbX     Y"],
  ["erasing in a row", "abcde^[3D^[K\r\nabcde^[3D^[1K\r\nabc^[2K\r\nabcde\r^[2X", "ab\n   de\n\n  cde"],
  ["erasing below", "abc\r\ndef\r\nghi^[2;2H^[J", "abc\nd"],
  ["erasing above", "abc\r\ndef\r\nghi^[2;2H^[1J", "\n  f\nghi"],
  ["inserting and deleting characters", "abcd\r^[2P\r\nabcd\r^[2@\n", "cd\n  abcd"],
  ["inserting and deleting rows", "a\r\nb\r\nc^[H^[M^[B^[2L", "b\n\n\nc"],
  ["repeating", "a^[3b", "aaaa"],
  ["wrapping switched off", `^[?7l${"a".repeat(85)}b`, `${"a".repeat(79)}b`],
  ["the signs of control codes", "^[m\x10 Go \x11 \x03\0\x1e\x04\x18", "> Go < * ^*^"],
])("art may use %s", (_, text, shown) => {
  expect(art(text).text).toBe(shown);
});

test("a VT100's line drawing gives a box", () => {
  expect(log("^(0lqk\nmqj^(B ok\n").text).toBe(log("┌─┐\n└─┘ ok\n").text);
});

test("clearing the screen says that something was erased, unless nothing was", () => {
  expect(art("Old^[2JNew")).toMatchObject({ text: "New", notices: [expect.stringContaining("erased")] });
  expect(art("^[2JNew")).toMatchObject({ text: "New", notices: [] });
});

test("art that ends by clearing the screen is shown as it was before", () => {
  expect(art("Art^[H^[2J")).toMatchObject({ text: "Art", notices: [expect.stringContaining("before that")] });
});

describe("wrapping", () => {
  test("comes at once in art, so a line end after a full row leaves a blank one", () => {
    expect(art(`${FULL}^[2Ca\r\n${FULL}\r\nb`).text).toBe(`${FULL}\n  a\n${FULL}\n\nb`);
  });

  test("waits in art whose full rows all have line ends, and in logs", () => {
    expect(art(`${FULL}^[0m\r\n`.repeat(2) + "a").text).toBe(`${FULL}\n${FULL}\na`);
    expect(log(`^[32m${"=".repeat(80)}^[0m\nok`).text).toBe(`${"=".repeat(80)}\nok`);
  });

  test("leaves 25 full rows on one screen, with their top row still the first", () => {
    expect(screensOf(art(`${FULL.repeat(25)}^[Ha`))).toEqual([`a${FULL.slice(1)}${`\n${FULL}`.repeat(24)}`]);
  });
});

describe("tall art", () => {
  const lines = upTo(30).join("\r\n");

  test("runs on to more screens", () => {
    const opened = art(`^[m${lines}`);
    expect([screensOf(opened)[1], opened.notices]).toEqual(["25\n26\n27\n28\n29", ["The text runs on to 2 screens."]]);
  });

  test("counts rows from the scrolled screen, but from its own top if it has a SAUCE record", () => {
    expect(art(`${lines}^[1;3Hx`).text).toContain("\n5 x\n");
    expect(art(`${lines}^[1;3Hx`, sauce()).text).toMatch(/^0 x\n/);
  });

  test("may name rows below the screen", () => {
    expect(screensOf(art("^[27;1Hb^[1;1Ha"))).toEqual(["a", "\nb"]);
  });
});

test.each(["A", "B", "C", "D", "E", "H", "L", "M", "P", "X", "@", "b", "d", "m"])(
  "a huge count before %s stays on the screen",
  (letter) => {
    for (const count of ["999", "4294967296", "9".repeat(400)])
      expect(screensOf(art(`a^[${count}${letter}z`))).toEqual([expect.stringContaining("z")]);
  },
);

test.each([
  ["a title", "^]0;My title\x07", "ESC ]0"],
  ["a link", "^]8;;https://example.org/^\\", "ESC ]8"],
  ["a sixel picture", "^Pq#0;2;0;0;0\n#0~~@@^\\", "ESC P"],
  ["a tune", "^[MF T120 O3 C8 D8\x0e", "ESC [M"],
  ["a private mode", "^[?2004h", "ESC [?2004h"],
  ["a cursor shape", "^[2 q", "ESC [2 q"],
  ["a keypad mode", "^=", "ESC ="],
  ["italics", "^[3m", "ESC [3m"],
])("%s is skipped whole, with a notice", (_, sequence, name) => {
  const notices = [`Escape sequences that we cannot show are left out (${name}).`];
  expect(log(`^[1ma${sequence}^[0mb\n`)).toMatchObject({ format: "ansi", text: "ab", notices });
});

test("art that stops inside a sequence is called cut short", () => {
  expect(art("^[1mab^[3;")).toMatchObject({ text: "ab", notices: [expect.stringContaining("cut short")] });
});

test("a progress bar leaves its last state", () => {
  expect(log("10%\r^[K50%\r^[KDone\nNext\n").text).toBe("Done\nNext");
});

test("wide characters and spellings keep a coloured box straight", () => {
  expect(log("^[1m|東京 |\n|Maß  |\n|abcde|\n").text).toBe("|???? |\n|Mass |\n|abcde|");
});

test("pasted text is played too, and --from text only strips it", () => {
  expect(textOfPlanes(planesOfText(escaped("a^[2Cb")).planes)).toBe("a  b");
  expect(open("A.ANS", dos(escaped("a^[2Cb")), { from: "text" }).text).toBe("ab");
});

test("art is the same in any encoding, with any line ends and padding", () => {
  const text = escaped("^[1;44m░▒▓█ Café ^[0m\n^[3C^[31m▀▄\x10\n");
  const { screen } = art(text);
  for (const encode of [dos, utf8, (each: string) => utf16(`\ufeff${each}`)])
    for (const end of ["\n", "\r\n", "\r"]) {
      const bytes = encode(text.replaceAll("\n", end));
      for (const file of [bytes, inRecords(bytes), inRecords(bytes, 0)]) expect(open("A", file).screen).toEqual(screen);
    }
});

describe("a SAUCE record", () => {
  test("gives the width, and is not shown", () => {
    const rows = ["█".repeat(40), "█            forty columns             █", "█".repeat(40)];
    expect(openFixture("sauce-width.ans")).toMatchObject({ text: rows.join("\n"), notices: [] });
  });

  test.each(["Plain\r\n", "\x1b[1mPlain"])("is never shown after %j, however it is attached", (text) => {
    for (const record of [sauce(), sauce({ comments: ["One", "Two", "Three"] })])
      for (const mark of [[0x1a], []]) {
        const bytes = concatBytes(latin1Bytes(text), mark, record);
        for (const file of [bytes, inRecords(bytes), concatBytes(bytes, [13, 10])])
          expect(open("A.ASC", file)).toMatchObject({ text: "Plain", notices: [] });
      }
  });

  test("is not found in prose about it", () => {
    const prose = "It starts with SAUCE00 and a title.";
    expect(open("A.TXT", utf8(prose)).text).toBe(prose);
  });

  test("gives the width of text without sequences", () => {
    expect(open("A", concatBytes(utf8("abcdef"), sauce({ columns: 3 }))).text).toBe("abc\ndef");
  });

  test("spreads art that is wider than the screen over screens side by side", () => {
    const opened = art(`a^[98Cbc^[89Cd`, sauce({ columns: 100 }));
    expect(screensOf(opened)).toEqual(["a\nc", `${" ".repeat(19)}b\n${" ".repeat(10)}d`]);
    expect(opened.notices).toEqual([expect.stringContaining("2 across and 1 down")]);
  });

  test("names the code page by its font", () => {
    expect(open("A", concatBytes(latin1Bytes("\x1b[m\xe9"), sauce({ font: "Amiga Topaz 1" }))).text).toBe("e");
  });
});

test("a picture for a wide terminal is spread and not wrapped", () => {
  expect(screensOf(log(`^[97m${"▀".repeat(90)}^[0m\n`.repeat(3)))[1]).toBe(Array(3).fill("▀".repeat(10)).join("\n"));
});
