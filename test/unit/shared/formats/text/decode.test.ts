import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { foldToAscii } from "../../../../../shared/base/fold-to-ascii.js";
import { openFile } from "../../../../../shared/formats/open.js";
import { recognise } from "../../../../../shared/formats/recognise.js";
import { CODE_PAGES, type CodePage, encodeCodePage } from "../../../../../shared/formats/text/code-pages.js";
import { decodeText } from "../../../../../shared/formats/text/decode.js";

/** Each is a code page, a text, and its bytes in hexadecimal as Python's codecs give them. */
const SAMPLES: [CodePage, string, string][] = JSON.parse(readFileSync("test/fixtures/code-pages.json", "utf8"));

describe.each(SAMPLES)("in %s, %s", (page, text, hex) => {
  const bytes = Buffer.from(hex, "hex");

  test("is decoded by a guess, with a notice that names the code page", () => {
    const decoded = decodeText(bytes);
    expect(decoded.text).toBe(text);
    expect(decoded.notice).toContain(CODE_PAGES[decoded.codePage!]);
  });

  test("is decoded without a notice when the code page is given", () => {
    expect(decodeText(bytes, page)).toEqual({ text, codePage: page });
  });

  test("opens as the same screen as its UTF-8 twin", () => {
    const open = (content: Uint8Array) =>
      openFile({ name: "NOTE.TXT", bytes: Buffer.concat([content, Buffer.from("\n")]) });
    expect(open(bytes).notices.join()).toContain("is read as");
    expect(open(bytes).document.screens).toEqual(open(Buffer.from(text)).document.screens);
  });
});

test("DOS accents leave every word whole", () => {
  const { text } = decodeText(readFileSync("test/fixtures/inputs/dos-accents.txt"));
  expect(foldToAscii(text).text).toBe("Grusse aus Munchen\r\nDie Tur ist schon, fur alle.\r\n");
});

// prettier-ignore
test.each([
  "Café", "naïve", "£5", "Price: 5 €", "A;1.200 €\nB;950 €", "20°C", "½ cup", "© 1984", "It’s “fine” – really…", "Don’t", "• one\n• two", "ÉTÉ",
  "GRÖSSE", "São Paulo", "Ångström", "Zoë and Chloë", "à", "è", "12 m²", "5 × 3", "Kaypro®", "Kaypro™ II", "Hyvää päivää", "Øre", "a — b", "§ 12",
  "José,Müller,Søren,François", "Wait…", "5 µm", "1\u00a0200", "15†", "¥500", "Größe", "Ça va", "Nº 5", "Málaga\nCórdoba\nLeón",
  "äöü ÄÖÜ ß", "ÆØÅ æøå", "Test: àéîõü", "áéíóú ñ", "àâçéèêëîïôùûü", "••••••••", "————————", "¯¯¯¯¯¯¯¯", "¤¤¤ Hi ¤¤¤",
  "Call Mr.\u00a0Smith at 10\u00a0am", "See you on\u00a0Friday at the\u00a0club", "5 × 3, and 6 ÷ 2", "1 ÷ 2 = ½", "Notes\r\n·\tone\r\n·\ttwo", "Wait… what… now",
])("%j in Windows 1252 is taken for nothing else", (text) => {
  expect(decodeText(encodeCodePage(`${text}\r\n`, "windows-1252")!).text).toBe(`${text}\r\n`);
});

// prettier-ignore
test.each([
  "░░▒▒▓▓██ NEWS ██▓▓▒▒░░", "┌──┐\r\n│Hi│\r\n└──┘", "╔════╗\r\n║Menü║\r\n╚════╝", "▄▀▄ █▀█ ▀█▀\r\n█▀█ █▀▄  █", "░▒▓ BBS ▓▒░", "────────", "█",
  "■ one\r\n■ two", "a │ b │ c", "├── src\r\n└── docs", "Café", "Müller", "£5 or £6", "20°C", "mañana", "Straße", "città", "März", "äöü ÄÖÜ ß", "░░░░░░░░",
])("%j in DOS 437 is taken for nothing else", (text) => {
  expect(decodeText(encodeCodePage(`${text}\r\n`, "cp437")!).text).toBe(`${text}\r\n`);
});

test("Russian in a DOS frame is read whole", () => {
  const text = `╔${"═".repeat(40)}╗\r\n║ Новости клуба ║\r\n╚${"═".repeat(40)}╝`;
  expect(decodeText(encodeCodePage(text, "cp866")!).text).toBe(text);
});

test.each([
  ["ISO-2022-JP", Buffer.from("\x1b$B$3$s$K$A$O\x1b(B\n")],
  ["a date's pattern", encodeCodePage(`${"Введите дату начала работы\n".repeat(8)}ДД.ММ.ГГГГ\n`, "windows-1251")!],
])("text with %s is neither a stream nor ANSI art", (_, bytes) => {
  expect(recognise({ name: "NOTE.TXT", bytes }).id).toBe("text");
});

test("the guess rests on the accents, however much ASCII comes first", () => {
  const text = `${"plain words\n".repeat(20_000)}Привет, мир`;
  expect(decodeText(encodeCodePage(text, "koi8-r")!).codePage).toBe("koi8-r");
});

test("a doubtful guess names the other likely code page, and its flag", () => {
  expect(decodeText(encodeCodePage("Poč", "windows-1250")!).notice).toContain("--code-page windows-1250");
});

test("Unicode is read as Unicode, whatever code page is given", () => {
  expect(decodeText(Buffer.from("Привет"), "koi8-r")).toEqual({ text: "Привет" });
});

test("Cyrillic and Greek are spelt in Latin letters", () => {
  expect(foldToAscii("Щука, чай и Київ; Αθήνα, μέρα; 5 µm").text).toBe("Shchuka, chay i Kiyiv; Athina, mera; 5 um");
});

test("any bytes decode in any code page, to no more characters than there are bytes", () => {
  const pages = fc.constantFrom("guess" as const, ...(Object.keys(CODE_PAGES) as CodePage[]));
  const fits = (bytes: Uint8Array, page: CodePage | "guess") => decodeText(bytes, page).text.length <= bytes.length;
  fc.assert(fc.property(fc.uint8Array({ maxLength: 200 }), pages, fits), { seed: 1984, numRuns: 500 });
});
