import { expect, test } from "vitest";
import { latin1Bytes } from "../../../../../shared/base/bytes.js";
import { textOfPlanes } from "../../../../../shared/formats/text/to-text.js";
import { open, utf8 } from "../../../../support/made-files.js";
import { inRecords } from "../../../../support/packers.js";
import { openFixture, symmetrical, WORDSTAR_HEADER } from "../../../../support/text-files.js";

const document = (text: string) => open("LETTER", inRecords(latin1Bytes(text)));

test.each(["wordstar.doc", "LETTER", "A.TXT", "A.ART"])("a document named %s opens as its plain text", (name) => {
  expect(openFixture("wordstar.doc", name)).toMatchObject({
    format: "wordstar",
    text: "The club meets on the first Friday of each month in the\nback room of the library\nDues are five dollars",
    notices: [expect.stringContaining("WordStar")],
  });
});

test.each([
  ["top bits alone", "Thi\xf3 not\xe5 i\xf3 ver\xf9 short.\r\n", "This note is very short."],
  ["only a few words", "Hell\xef ther\xe5 m\xf9 friend\r\n", "Hello there my friend"],
  ["only two marks", "Bac\xeb b\xf9 ten\r\n", "Back by ten"],
  ["only capitals", "HELL\xcf THER\xc5 FRIEN\xc4 O\xc6 MINE\r\n", "HELLO THERE FRIEND OF MINE"],
  ["marked figures", "Ite\xed \xb1 cost\xf3 $5\xac plu\xf3 tax\r\n", "Item 1 costs $5, plus tax"],
  ["one mark and a dot command", ".OP\r\nDea\xf2 Sir,\r\n", "Dear Sir,"],
  ["dot commands that are switches", ".UJ OFF\r\n.OJ ON\r\n.LS 2\r\nText\r\n", "Text"],
  ["soft spaces and returns", "\xa0\xa0one \xa0two \x8d\nthree\r\n", "  one  two\nthree"],
  ["line ends changed in a transfer", "Thi\xf3 not\xe5 \x8d\r\nwen\xf4 far\r\n", "This note\nwent far"],
  ["soft hyphens", "a hy\x1ephen and an\x1f\x8d\nother\r\n", "a hyphen and an-\nother"],
  ["a binding space", "Mr.\x0fLee and \x8d\nothers\r\n", "Mr. Lee and\nothers"],
  ["a page's end", "one\r\x8atwo\r\n", "one\ntwo"],
  ["print controls", "A \x02bold\x02 and \x13lined\x13 H\x162\x16O\r\n", "A bold and lined H2O"],
  ["marked print controls", "The \x02bol\xe4\x82 one \x8d\nends\r\n", "The bold one\nends"],
  ["dot commands", ".op\r\n.MT 3\r\n..note\r\n.heMinutes\r\nText\r\n", "Text"],
  ["dots that are text", ".op\r\nthe \x8d\n.pa file\r\n...and\r\n.COM too\r\n", "the\n.pa file\n...and\n.COM too"],
  ["overprinting", "role\b' and \x8d\nTitle\r_____\r\n", "role and\nTitle"],
  ["extended characters", "f\x1b\x81\x1cr the \x8d\nrest\r\n", "fur the\nrest"],
])("a document with %s is recognised and read", (_, text, shown) => {
  expect(document(text)).toMatchObject({ format: "wordstar", text: shown });
});

test("a document that an editor re-saved as UTF-8 is still read", () => {
  expect(open("A", utf8("Thi\xf3 not\xe5 wa\xf3 \x8d\nsaved.\r\n")).text).toBe("This note was\nsaved.");
});

test("the notice counts what was left out, and .PA starts a screen", () => {
  const { document: read, notices } = document(".he Head\r\n\x02One\x02\r\n.pa\r\nTwo\r\n");
  expect(read.screens.map((screen) => textOfPlanes(screen))).toEqual(["One", "Two"]);
  expect(notices[0]).toMatch(/2 dot commands \(\.HE, \.PA\) and 2 print controls/);
});

test("from release 5 on, tabs and notes are kept, and the header, fonts and styles are not", () => {
  const tab = symmetrical(9, "\x84\x03\x84\x03 \x05");
  const font = symmetrical(2, "\x1a\0Courier\r\n");
  const note = symmetrical(3, `\x01\0\x01\0\0See ${font}below.`);
  const { text, notices } = document(`${WORDSTAR_HEADER}${tab}Dear ${font}all${note}\r\n\x1a${"style ".repeat(99)}`);
  expect(text).toBe("     Dear all[1]\n\n[1] See below.");
  expect(notices).toEqual([expect.stringContaining("1 code for fonts")]);
});

test("a document that stops inside a sequence is called cut short", () => {
  const { text, notices } = open("A", latin1Bytes(`${WORDSTAR_HEADER}Dear${symmetrical(2, "Courier").slice(0, 8)}`));
  expect([text, notices[1]]).toEqual(["Dear", expect.stringContaining("cut short")]);
});

test.each([
  ["Italian", latin1Bytes("La citt\xe0 per\xf2 cos\xec pi\xf9 caff\xe8 \r\n")],
  ["Italian from DOS with Unix's line ends", latin1Bytes("Va bene cos\x8d\nla citt\x85 \x8a qui\n")],
  ["Swedish", latin1Bytes("Han gick ocks\xe5 p\xe5 bio, och s\xe5 kom tv\xe5 till.\r\n")],
  ["a Swedish phrase", latin1Bytes("tv\xe5 sm\xe5 barn\r\n")],
  ["a list of names", latin1Bytes("Jos\xe9 Smith\r\nZo\xeb Brown\r\nNiccol\xf2 Verdi\r\n")],
  ["Portuguese in UTF-8", utf8("O avô está aqui, você já não vê a irmã.\n.pa\n")],
  ["an emoji at a line's end", utf8("Well done 👍\nand thanks\r\n")],
  ["input for nroff", utf8(".TH LS 1\n.pl 66\n.SH NAME\nls\n.br\n")],
  ["a list of extensions", utf8(".pas Pascal\n.op Options\n")],
])("%s is no WordStar document", (_, bytes) => {
  expect(open("A.DOC", bytes).format).toBe("text");
});
