import { describe, expect, test } from "vitest";
import { latin1Bytes, latin1Text } from "../../../../../shared/base/bytes.js";
import { intelHex } from "../../../../../shared/formats/player/intel-hex.js";
import { rawWarnings, whatToType } from "../../../../../shared/output/serial/instructions.js";
import type { SerialLine } from "../../../../../shared/output/serial/line.js";
import { hexTextOf, sendHex } from "../../../../../shared/output/serial/one-way.js";
import { sendXmodem } from "../../../../../shared/output/serial/xmodem.js";
import { randomBytes } from "../../../../support/random.js";

const [EOT, ACK, XOFF, NAK, CAN] = ["\x04", "\x06", "\x13", "\x15", "\x18"];
const ignore = () => undefined;

/** A receiver that says `greeting`, and then the next of `replies` after each write. Its silences take no time. */
function scripted(greeting: string, ...replies: string[]) {
  const unread = [...latin1Bytes(greeting)];
  const written: string[] = [];
  const pauses: number[] = [];
  const line: SerialLine = {
    async write(bytes) {
      written.push(latin1Text(bytes));
      unread.push(...latin1Bytes(replies.shift() ?? ""));
    },
    read: async () => unread.shift(),
    pause: async (milliseconds) => void pauses.push(milliseconds),
    now: () => 0,
  };
  return { line, written, pauses };
}

describe("XMODEM", () => {
  function sending(greeting: string, ...replies: string[]) {
    const { line, written } = scripted(greeting, ...replies);
    const packets = () => written.map((packet) => (packet.length > 3 ? packet.charCodeAt(1) : packet));
    return { done: sendXmodem(line, randomBytes(256), 60, ignore), written, packets };
  }

  test("takes no C in a greeting for a request", async () => {
    const { done, written } = sending(`CP/M modem program\r\n${NAK}`, ACK, ACK, ACK);
    await done;
    expect(written[0]).toHaveLength(132);
  });

  test("follows a receiver that has given up on CRCs before it is heard", async () => {
    const { done, written } = sending(`CCC${NAK}`, ACK, ACK, ACK);
    await done;
    expect(written[0]).toHaveLength(132);
  });

  test.each([
    ["a lost reply", [ACK, "", ACK, ACK], [1, 2, 2, EOT]],
    ["refusals that piled up", [NAK + NAK + NAK, ACK, ACK, ACK], [1, 1, 2, EOT]],
    ["noise and a lone CAN", [`x${CAN}y${ACK}`, ACK, ACK], [1, 2, EOT]],
    ["a refused end", [ACK, ACK, NAK, ACK], [1, 2, EOT, EOT]],
  ])("gets past %s", async (_, replies, expected) => {
    const { done, packets } = sending(NAK, ...replies);
    expect(await done).toEqual([]);
    expect(packets()).toEqual(expected);
  });

  test.each([
    [[ACK], "the receiver stopped answering at block 2"],
    [Array<string>(10).fill(NAK), "the receiver refused block 1 10 times"],
    [[ACK, CAN + CAN], "the receiver cancelled the transfer"],
  ])("gives up after %j, and cancels", async (replies, cause) => {
    const { done, written } = sending(NAK, ...replies);
    await expect(done).rejects.toThrow(cause);
    expect(written.at(-1)).toBe(CAN.repeat(3));
  });

  test("only warns when the end is not confirmed", async () => {
    expect(await sending(NAK, ACK, ACK).done).toEqual([expect.stringContaining("did not confirm the end")]);
  });
});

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
    const [text, { line, written, pauses }] = [intelHex(randomBytes(length)), scripted("")];
    await sendHex(line, text, 19200, ignore);
    expect(written.filter((piece) => piece !== XOFF).join("")).toBe(latin1Text(text));
    expect(written.includes(XOFF)).toBe(stops);
    expect(pauses.reduce((sum, pause) => sum + pause) / text.length).toBeGreaterThan(2);
  });
});

describe("the instructions", () => {
  test.each([
    ["xmodem", "My café.com", /BAUDM and press D.*R MYCAFE.COM$/s],
    ["xmodem", "standard input", /R STANDARD.TXT$/],
    ["hex", "show.hex", /PIP SHOW.HEX=RDR:.*LOAD SHOW$/s],
    ["hex", "house.txt", /LOAD KAYPAINT.*REN HOUSE.TXT=KAYPAINT.COM$/s],
    ["raw", "note.txt", /PIP NOTE.TXT=RDR:$/],
  ] as const)("for %s and %s name what to type", (protocol, name, steps) => {
    expect(whatToType(protocol, name, 1200).join("\n")).toMatch(steps);
  });

  test("warn of raw bytes only where PIP would spoil them", () => {
    expect(rawWarnings(latin1Bytes("Plain\x1a\x1a"), 1200)).toEqual([]);
    expect(rawWarnings(latin1Bytes("\xc1\x1amore"), 9600)[0]).toMatch(/bit 7.*first 1Ah.*above 4800 baud/);
  });
});
