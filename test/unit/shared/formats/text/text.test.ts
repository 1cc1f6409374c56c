import { describe, expect, test } from "vitest";
import { concatBytes, latin1Bytes } from "../../../../../shared/base/bytes.js";
import { exportDocument, writerNamed } from "../../../../../shared/formats/export.js";
import { textOfPlanes } from "../../../../../shared/formats/text/to-text.js";
import { open, streamOf, utf16, utf16BigEndian, utf8 } from "../../../../support/made-files.js";
import { inRecords } from "../../../../support/packers.js";

const ENCODINGS = { "UTF-8": utf8, "UTF-16": utf16, "big-endian UTF-16": utf16BigEndian };

describe.each(Object.entries(ENCODINGS))("text in %s", (_, encode) => {
  test.each([
    ["Menu\n\n  1. Games\n", "Menu\n\n  1. Games"],
    ["Café ▄▀\n⣿\u{1cd00}\n", "Cafe ▄▀\n█\u{1cd00}"],
    ["▄▄▄▄▄▄▄▄\n█▀▀▀▀▀▀█\n", "▄▄▄▄▄▄▄▄\n█▀▀▀▀▀▀█"],
    ["Hi", "Hi"],
  ])("opens %j the same with any line ends, byte-order mark and padding", { tags: "slow" }, (text, shown) => {
    for (const end of ["\n", "\r\n", "\r", "\r\r\n"]) {
      for (const mark of ["", "\ufeff"]) {
        const bytes = encode(mark + text.replaceAll("\n", end));
        for (const file of [bytes, inRecords(bytes), inRecords(bytes, 0)])
          expect(open("A.TXT", file), JSON.stringify([end, mark, file.length])).toMatchObject({
            format: "text",
            text: shown,
          });
      }
    }
  });
});

test("long text wraps and runs on to new screens, with notices", () => {
  const { document, notices } = open("A.TXT", utf8(`${"x".repeat(81)}\n${"line\n".repeat(23)}last\fnext`));
  expect(document.screens.map((screen) => textOfPlanes(screen).slice(-6))).toEqual(["e\nline", "last", "next"]);
  expect(notices).toEqual(["1 line longer than 80 columns had to wrap.", "The text runs on to 3 screens."]);
});

test("25 full lines make one screen", () => {
  const { document, notices } = open("A.TXT", utf8(`${"x".repeat(80)}\r\n`.repeat(25)));
  expect([document.screens.length, notices]).toEqual([1, []]);
});

test("text that is not Unicode says which code page was guessed, and another can be chosen", () => {
  const windows = open("A.TXT", latin1Bytes("\x93Caf\xe9\x94\r\n"));
  expect([windows.text, windows.notices[0]]).toEqual(['"Cafe"', expect.stringContaining("Windows (1252)")]);
  const dos = open("A.TXT", latin1Bytes("\xdc\xdc\xdc\xdb\r\n"));
  expect([dos.text, dos.notices[0]]).toEqual(["▄▄▄█", expect.stringContaining("DOS (437)")]);
  expect(open("A.TXT", latin1Bytes("Caf\x8e\r"), { codePage: "macintosh" }).text).toBe("Cafe");
});

test("a stray byte does not stop text from being read as UTF-8", () => {
  const withStray = (byte: number) => concatBytes(utf8("Café crème, and a bit more "), [byte], utf8("text\n"));
  expect(open("A.TXT", withStray(0xff)).text).toBe("Cafe creme, and a bit more ?text");
  expect(open("A.TXT", withStray(0)).text).toBe("Cafe creme, and a bit more text");
});

test("words that end in an accent do not make a WordStar document", () => {
  expect(open("A.TXT", latin1Bytes("Caf\xe9 au lait\r\n".repeat(9))).format).toBe("text");
});

test("text with ANSI colours is not a stream", () => {
  expect(open("A.TXT", utf8("\x1b[1mBold\x1b[0m\n"))).toMatchObject({ format: "ansi", text: "Bold" });
});

test.each([
  ["octants", "Hi ▄█\n"],
  ["braille", "Hi ⣤⣿\n"],
])("Unicode text is exported with pixels as %s", (blocks, text) => {
  const { document } = open("A.TXT", utf8("Hi ▄█"));
  const { files, notices } = exportDocument(document, "B.TXT", { blocks }, writerNamed("unicode"));
  expect([files[0].bytes, notices]).toEqual([utf8(text), []]);
});

test("the export names the effects that text cannot hold", () => {
  const { notices } = exportDocument(open("A.TXT", streamOf("Dim")).document, "B.TXT", {}, writerNamed("unicode"));
  expect(notices).toEqual(["Plain text cannot hold effects, so 3 cells lost them (dim)."]);
});

describe("a stream that an editor re-saved", () => {
  const blocks = Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index);
  const stream = concatBytes(latin1Bytes("\x1e\x17\x1bB1Top\x1bC1\x1b=%%"), blocks, [0x1a]);
  const latin1 = Buffer.from(stream).toString("latin1");
  const mac = new TextDecoder("macintosh").decode(stream);

  test.each([
    ["UTF-8", utf8(latin1)],
    ["UTF-8 with a byte-order mark", utf8(`\ufeff${latin1}`)],
    ["UTF-8 by Windows", utf8(latin1.replace("\x80", "€").replace("\x93", "“"))],
    ["UTF-8 by a Mac", utf8(mac)],
    ["UTF-16", utf16(`\ufeff${latin1}`)],
  ])("as %s is named as such, and recovered when asked", (_, bytes) => {
    const { notices, offer } = open("A.TXT", bytes);
    expect([notices[0], offer]).toEqual([expect.stringContaining("re-saved it as UTF-"), "resaved"]);
    expect(open("A.TXT", bytes, { from: offer }).screen).toEqual(open("A.TXT", stream).screen);
  });

  test("with its blocks thrown away says that they are lost", () => {
    const bytes = utf8(new TextDecoder().decode(stream));
    expect(open("A.TXT", bytes).notices[0]).toContain("lost for good");
    expect(open("A.TXT", bytes, { from: "resaved" }).text).toMatch(/^Top\s+\?+/);
  });

  test("is not suspected of a stream as it was written", () => {
    expect(open("A.TXT", stream).notices).toEqual([]);
    expect(() => open("A.TXT", stream, { from: "resaved" })).toThrow("not a TYPE file that was re-saved");
  });
});
