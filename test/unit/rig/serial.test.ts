// The firmware tests prove something about a cable only if this one can fail as a real one does.
import { describe, expect, test } from "vitest";
import { SerialPort } from "../../firmware/rig/serial.js";

const [AT_1200, AT_19200] = [7, 15];
const [RECEIVED, CAN_SEND] = [1, 4];
/** Pairs of a register and its value: the clock divided by 16, and eight bits each way. */
const EIGHT_BITS = [4, 0x44, 3, 0xc1, 5, 0xea];

function portAt(speed: number, farBaud: number, ...changes: number[]) {
  const clock = { tStateCount: 0 };
  const port = new SerialPort(clock);
  port.farBaud = farBaud;
  port.writeSpeed(speed);
  for (const value of [...EIGHT_BITS, ...changes]) port.writeControl(value);
  function heldAt(tStates: number) {
    clock.tStateCount = tStates;
    const bytes = [];
    while (port.readControl() & RECEIVED) bytes.push(port.readData());
    return bytes;
  }
  return { port, clock, heldAt };
}

describe("the rig's serial port", () => {
  test.each([
    [AT_19200, 19200, 2084],
    [AT_1200, 1200, 33_334],
  ])("with speed %i gets a byte at %i baud every %i T-states", (speed, baud, byteTime) => {
    const { port, heldAt } = portAt(speed, baud);
    port.send([1, 2]);
    expect([byteTime - 1, byteTime, 2 * byteTime - 2, 2 * byteTime].map(heldAt)).toEqual([[], [1], [], [2]]);
  });

  test("holds three bytes, and loses the rest", () => {
    const { port, heldAt } = portAt(AT_19200, 19200);
    port.send([1, 2, 3, 4, 5]);
    expect(heldAt(1e6)).toEqual([1, 2, 3]);
    expect(port.overruns).toBe(2);
  });

  test("sends at its pace, with one byte waiting, and drops a third", () => {
    const { port, clock } = portAt(AT_19200, 19200);
    for (const byte of [1, 2, 3]) port.writeData(byte);
    expect(port.readControl() & CAN_SEND).toBe(0);
    const arrivals = [2083, 2084, 4166, 4167, 1e6].map((time) => ((clock.tStateCount = time), port.receive()));
    expect(arrivals).toEqual([undefined, 1, undefined, 2, undefined]);
  });

  test.each([
    ["the wrong speed", AT_1200, []],
    ["parity", AT_19200, [4, 0x45]],
    ["another clock", AT_19200, [4, 0x84]],
    ["seven bits", AT_19200, [3, 0x41, 5, 0xaa]],
  ])("with %s spoils every byte, both ways", (_, speed, changes) => {
    const { port, heldAt } = portAt(speed, 19200, ...changes);
    for (let byte = 0; byte < 256; byte++) {
      port.send([byte]);
      port.writeData(byte);
      const arrived = [...heldAt((byte + 1) * 1e5), port.receive()];
      expect(arrived).toEqual([expect.any(Number), expect.any(Number)]);
      expect(arrived).not.toContain(byte);
    }
  });

  test("takes a byte at the speed that was set when it came", () => {
    const { port, clock, heldAt } = portAt(AT_1200, 19200);
    port.send([1, 2]);
    clock.tStateCount = 3000;
    port.writeSpeed(AT_19200);
    expect(heldAt(1e6)).toEqual([expect.toSatisfy((byte) => byte !== 1), 2]);
  });

  test("is deaf and mute after a reset", () => {
    const { port, heldAt } = portAt(AT_19200, 19200, 0x18);
    port.send([1]);
    port.writeData(1);
    expect([heldAt(1e6), port.receive()]).toEqual([[], undefined]);
  });
});
