import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { latin1Bytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { exportDocument, writerNamed } from "../../../../../shared/formats/export.js";
import { planesOfText } from "../../../../../shared/formats/text/from-text.js";
import { newDocument, newDrawing } from "../../../../../shared/model/document/document.js";
import { blankPlanes } from "../../../../../shared/model/document/planes.js";
import { kaypaint, scratch } from "../../../../support/cli.js";
import { open, streamOf, utf8 } from "../../../../support/made-files.js";
import { seeded } from "../../../../support/random.js";
import { dos, openFixture } from "../../../../support/text-files.js";

const NAMES = ["A.NFO", "A.TXT", "A.CAP", "A.ART", "FILE_ID.DIZ", "A"];

test.each(NAMES)("DOS text with shades is text when it is named %s", (name) => {
  const { format, text, offer } = openFixture("shades.nfo", name);
  const clean = open("A", utf8("░░▒▒▓▓██ CLUB NEWS ██▓▓▒▒░░\n\nMeeting on Friday at eight."));
  expect([format, text, offer]).toEqual(["text", clean.text, undefined]);
});

test("DOS accents leave every word whole", () => {
  expect(openFixture("dos-accents.txt").text).toBe("Grusse aus Munchen\nDie Tur ist schon, fur alle.");
});

test.each([
  "░▒▓█ News █▓▒░",
  "┌─┬─┐\r\n└─┴─┘\r\n",
  "╔══╗\r\n║Grüße für Müller, schön übel║\r\n",
  "Size ······ 12\r\n",
  "■■■■ News ■■■■\r\n",
  "▄▀▄▀▄▀ ·∙■ «Hi» ■∙·\r\n",
])("%j from DOS opens as it does in Unicode", { tags: "slow" }, (text) => {
  for (const name of NAMES) expect(open(name, dos(text)).text).toBe(open("A", utf8(text)).text);
});

test("arrows in DOS art are signs, not screen controls", () => {
  expect(open("A", dos("\x1e ▓▓▓▓ \x18 up \x10\r\n")).text).toBe(open("A", utf8("^ ▓▓▓▓ ^ up >")).text);
});

test("data with zeros is not let in by what looks like a shade", () => {
  expect(() => open("A", latin1Bytes("\xdb\xdb\0\0\0\x01\x02\0\0".repeat(9) + "\r\n"))).toThrow("not a picture");
});

test("words in another script are not taken for blocks", () => {
  const russian = latin1Bytes("\xcf\xf0\xe8\xe2\xe5\xf2, \xea\xe0\xea \xe4\xe5\xeb\xe0?\r\n");
  expect(open("A.TXT", russian)).toMatchObject({ format: "text" });
});

test("a long text with a stray screen control is not scrolled away as a stream", () => {
  expect(open("A.TXT", utf8(`Top\x18\n${"line\n".repeat(99)}`)).text).toMatch(/^Top\n/);
});

test.each([
  ["a box of blocks", "\xb0\xb0\xb0\xb0\xd5\xd5\xd5\xd5\r\n"],
  ["DOS's shades after a Kaypro sequence", "\x1bB1\xb0\xb0\xb1\xb1\xdb\xdb\r\n"],
  ["DOS's shades on a cleared screen", "\x1e\x17\xb0\xb0\xb1\xb1\xdb\xdb\r\n"],
  ["a stray ANSI sequence", "\x1bB0A\x1bC0\x1b[0m  \r\n"],
  ["dot commands", "\x1e\x17\r\n.pa\r\n"],
])("a stream with %s stays a stream, even when it is named as art", (_, stream) => {
  for (const name of ["A.TXT", "A.ANS", "A.NFO"]) expect(open(name, latin1Bytes(stream)).format).toBe("stream");
});

test("what we export stays a stream, even where its blocks have the codes of DOS's shades", { tags: "slow" }, () => {
  const random = seeded(1);
  const dithered = blankPlanes();
  dithered.patterns.set(upTo(400).map(() => [0x30, 0x31, 0x32, 0x5b][random(4)]));
  const words = planesOfText(".pa\n.op\n[0m [2J SAUCE00").planes;
  for (const planes of [dithered, words, blankPlanes()])
    for (const target of ["stock", "84", "any"])
      for (const writer of ["stream", "movie"]) {
        const document = newDocument([newDrawing(planes)]);
        const { files } = exportDocument(document, "A.TXT", { effort: "quick", target }, writerNamed(writer));
        expect(open("A.ANS", files[0].bytes).format).toBe("stream");
      }
});

test("a code page by itself chooses text, and a guess does not", () => {
  const bytes = latin1Bytes("\x8f\x8f\x8f\x8f\r\n");
  expect(open("A.TXT", bytes, { codePage: "cp437" })).toMatchObject({ format: "text", text: "AAAA" });
  expect(open("A.TXT", bytes, { codePage: "guess" }).format).toBe("stream");
  expect(open("A.TXT", streamOf("Hi"), { codePage: "cp437", from: "stream" }).format).toBe("stream");
  expect(open("A.TXT", latin1Bytes("\x1b[2C\x8f"), { codePage: "cp437" }).text).toBe("  A");
});

test("--code-page chooses text on the command line", { tags: "slow" }, async () => {
  const path = scratch();
  writeFileSync(path("IN"), latin1Bytes("\x8f\x8f\x8f\x8f\r\n"));
  const { stdout } = await kaypaint("info", path("IN"), "--code-page", "cp437", "--json");
  expect(JSON.parse(stdout).format).toBe("text");
});
