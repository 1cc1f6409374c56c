import { describe, expect, test } from "vitest";
import { sendXmodem } from "../../../../../shared/output/serial/xmodem.js";
import { randomBytes } from "../../../../support/random.js";
import { scripted, type Speech } from "./scripted-line.js";

const [EOT, ACK, NAK, CAN] = ["\x04", "\x06", "\x15", "\x18"];
const [WITH_CHECKSUM, WITH_CRC] = [132, 133];

function sendingAt(baud: number, greeting: Speech, ...replies: Speech[]) {
  const receiver = scripted(greeting, ...replies);
  const packets = () => receiver.written.map((packet) => (packet.length > 3 ? packet.charCodeAt(1) : packet));
  return { ...receiver, packets, done: sendXmodem(receiver.line, randomBytes(256), 60, () => undefined, baud) };
}

const sending = (greeting: Speech, ...replies: Speech[]) => sendingAt(1200, greeting, ...replies);

describe("the start", () => {
  test.each<[string, Speech, number]>([
    ["MDM7's, MEX's and ZMP's C", "C", WITH_CRC],
    ["YAM's NAK", NAK, WITH_CHECKSUM],
    ["IMP's C and K", "CK", WITH_CRC],
    ["IMP's C and K at 110 baud", ["C", 91, "K"], WITH_CRC],
    ["a K that comes after the first block has left", ["C", 150, "K"], WITH_CRC],
    ["the C and NUL of IMP's RX", "C\0", WITH_CRC],
    ["IMP's requests, piled up", "CKCKCK", WITH_CRC],
    ["the tail of one request, and the next", "KCK", WITH_CRC],
    ["a receiver that gave up on CRCs before it was heard", `CKCK${NAK}`, WITH_CHECKSUM],
    ["a new request after a cancelled download", `CK${NAK}${CAN.repeat(3)}\b\b\bCK`, WITH_CRC],
    ["a request after a greeting with Cs in it", `CP/M modem program\r\n${NAK}`, WITH_CHECKSUM],
    ["KMD's request after its greeting", "(CRC is enabled)\r\n\0\0Abort with several control-X\r\n\0\0CK", WITH_CRC],
    ["a request that a line end follows", "C\r\n", WITH_CRC],
    ["a request among noise", "\xff\0C\xfe\0\x11\xff", WITH_CRC],
  ])("is at once on %s", async (_, greeting, length) => {
    const { done, written, writtenAt, packets } = sending(greeting, [500, ACK], ACK, ACK);
    expect(await done).toEqual([]);
    expect(written[0]).toHaveLength(length);
    expect(writtenAt[0]).toBeLessThan(200);
    expect(packets()).toEqual([1, 2, EOT]);
  });

  test.each(["CP/M 2.2\r\n", "Using CRC\r\n", "OK", `CK${CAN}`])("is not on %j", async (greeting) => {
    const { done, writtenAt } = sending([greeting, 5000, NAK], ACK, ACK, ACK);
    await done;
    expect(writtenAt[0]).toBeGreaterThan(5000);
  });

  test("sends the first block once if a repeated request crosses it", async () => {
    const { done, packets } = sending(["CK", 150, "CK"], [1200, ACK], ACK, ACK);
    await done;
    expect(packets()).toEqual([1, 2, EOT]);
  });

  test.each([
    ["", /no XMODEM receiver answered in 60 seconds; nothing came, so check the cable/],
    ["\xc4\xdc", /speeds probably differ/],
    ["\r\nA0>", /text came.*start the download/],
    [CAN + CAN, /the receiver cancelled the transfer/],
  ])("that never comes, after %j, gets its likely cause", async (greeting, cause) => {
    await expect(sending(greeting).done).rejects.toThrow(cause);
  });
});

describe("a transfer", () => {
  test.each<[string, Speech[], unknown[]]>([
    ["a lost reply", [ACK, "", ACK, ACK], [1, 2, 2, EOT]],
    ["a long pause for the disk", [ACK, [15_000, ACK], ACK], [1, 2, EOT]],
    ["refusals that piled up", [NAK + NAK + NAK, ACK, ACK, ACK], [1, 1, 2, EOT]],
    ["an ACK too many", [ACK + ACK, NAK, ACK, ACK], [1, 2, 2, EOT]],
    ["noise and a lone CAN", [`x${CAN}y${ACK}`, ACK, ACK], [1, 2, EOT]],
    ["a refused end", [ACK, ACK, NAK, ACK], [1, 2, EOT, EOT]],
    ["CANs after the end", [ACK, ACK, ACK + CAN + CAN], [1, 2, EOT]],
  ])("gets past %s", async (_, replies, expected) => {
    const { done, packets } = sending(NAK, ...replies);
    expect(await done).toEqual([]);
    expect(packets()).toEqual(expected);
  });

  test("leaves time to print between blocks, once one has been refused", async () => {
    const { done, writtenAt } = sending(NAK, NAK, ACK, ACK, ACK);
    await done;
    expect(writtenAt[2] - writtenAt[1]).toBeGreaterThan(50);
  });

  test("at 19200 baud goes on at half the pace, once a block has been refused", async () => {
    const { done, written, posted } = sendingAt(19200, NAK, [NAK, 2000, ACK, 1000, ACK, 1000, ACK]);
    expect(await done).toEqual([]);
    const again = posted.slice(0, WITH_CHECKSUM / 3);
    expect(again.map(({ text }) => text).join("")).toBe(written[0]);
    expect(again[1].at - again[0].at).toBeCloseTo(3.125);
  });

  test.each([
    [[ACK], "the receiver stopped answering at block 2"],
    [Array<string>(10).fill(NAK), "the receiver refused block 1 10 times"],
    [[ACK, CAN + CAN], "the receiver cancelled the transfer"],
    [[NAK.repeat(100)], "batch mode"],
    [[ACK.repeat(20)], "batch mode"],
  ])("gives up after %j, and cancels", async (replies, cause) => {
    const { done, written } = sending(NAK, ...replies);
    await expect(done).rejects.toThrow(cause);
    expect(written.at(-1)).toBe(CAN.repeat(3));
  });

  test("only warns when the end is not confirmed", async () => {
    expect(await sending(NAK, ACK, ACK).done).toEqual([expect.stringContaining("did not confirm the end")]);
  });
});
