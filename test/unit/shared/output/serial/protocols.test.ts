import { describe, expect, test } from "vitest";
import { latin1Bytes, latin1Text } from "../../../../../shared/base/bytes.js";
import { intelHex } from "../../../../../shared/formats/player/intel-hex.js";
import { rawWarnings, whatToType } from "../../../../../shared/output/serial/instructions.js";
import { hexTextOf, sendHex } from "../../../../../shared/output/serial/one-way.js";
import { randomBytes } from "../../../../support/random.js";
import { scripted } from "./scripted-line.js";

const XOFF = "\x13";
const ignore = () => undefined;

describe("Intel HEX", () => {
  const TEXT = ":03010000C3000039\r\n:00000001FF\r\n\x1a";

  test("loads at 100h, with checksums and a closing 1Ah", () => {
    expect(latin1Text(intelHex(Uint8Array.of(0xc3, 0, 0)))).toBe(TEXT);
  });

  test("refuses more than fits below 10000h", () => {
    expect(() => intelHex(new Uint8Array(65_281))).toThrow("holds 65,280 bytes");
  });

  test.each([
    ["as written", Buffer.from(TEXT, "latin1")],
    ["with Unix line ends, in lower case", Buffer.from(":03010000c3000039\n\n:00000001ff")],
    ["in UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["with stale bytes after the end", Buffer.from(`${TEXT}\xe5junk`, "latin1")],
  ])("a .hex file %s is sent as LOAD wants it", (_, bytes) => {
    expect(latin1Text(hexTextOf({ name: "A.Hex", bytes }))).toBe(TEXT);
  });

  test.each([
    ["a letter", "this is not Intel HEX"],
    [":03010000C3000038\n:00000001FF", "record 1 of this Intel HEX is damaged"],
    [":03010000C3000039\n:03010300C300", "record 2 of this Intel HEX is damaged"],
    [":03010000C3000039\n", "cut short"],
  ])("a .hex file of %j is refused", (text, cause) => {
    expect(() => hexTextOf({ name: "A.HEX", bytes: latin1Bytes(text) })).toThrow(cause);
  });

  test.each([
    [1000, false],
    [10_000, true],
  ])("%i bytes go at PIP's pace, with stops for its disk: %s", async (length, stops) => {
    const [text, { line, written }] = [intelHex(randomBytes(length)), scripted([])];
    await sendHex(line, text, 19200, ignore);
    expect(written.filter((piece) => piece !== XOFF).join("")).toBe(latin1Text(text));
    expect(written.includes(XOFF)).toBe(stops);
    expect(line.now() / text.length).toBeGreaterThan(2);
  });
});

describe("the instructions", () => {
  test.each([
    ["xmodem", "My café.com", /R MYCAFE.COM$/],
    ["xmodem", "standard input", /R STANDARD.TXT$/],
    ["hex", "show.hex", /BAUDP and press D.*PIP SHOW.HEX=RDR:.*LOAD SHOW$/s],
    ["hex", "house.txt", /LOAD KAYPAINT.*REN HOUSE.TXT=KAYPAINT.COM$/s],
    ["raw", "note.txt", /PIP NOTE.TXT=RDR:$/],
  ] as const)("for %s and %s name what to type", (protocol, name, steps) => {
    expect(whatToType(protocol, name, 1200).join("\n")).toMatch(steps);
  });

  test.each([
    [9600, /In IMP or MDM740, type SET and then 9600\. In MEX, type SET BAUD 9600\. MOD7/],
    [19200, /In IMP, type SET and then 19200\..*MDM740 cannot/],
    [4800, /^In MEX, type SET BAUD 4800\. IMP and MDM740 cannot/m],
    [38400, /top speed is 19200/],
  ])("say how a modem program is set to %i baud", (baud, steps) => {
    expect(whatToType("xmodem", "A.COM", baud).join("\n")).toMatch(steps);
  });

  test("warn of raw bytes only where PIP would spoil them", () => {
    expect(rawWarnings(latin1Bytes("Plain\x1a\x1a"), 1200)).toEqual([]);
    expect(rawWarnings(latin1Bytes("\xc1\x1amore"), 9600)[0]).toMatch(/bit 7.*first 1Ah.*above 4800 baud/);
  });
});
