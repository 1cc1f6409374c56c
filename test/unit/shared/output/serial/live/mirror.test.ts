import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../../shared/base/numbers.js";
import { CELLS } from "../../../../../../shared/machine/screen/geometry.js";
import { blankScreen, copyScreen, type Screen } from "../../../../../../shared/machine/screen/screen.js";
import { blankPlanes, flatten } from "../../../../../../shared/model/document/planes.js";
import { Mirror } from "../../../../../../shared/output/serial/live/mirror.js";
import { packetBytes, REQUEST } from "../../../../../../shared/output/serial/live/packet.js";
import { receiverFile } from "../../../../../../shared/output/serial/live/receiver.js";
import { bareKaypro } from "../../../../../support/bare-kaypro.js";
import { everyCellScreens, mirrorOn, wrongCells } from "../../../../../support/live-link.js";
import { noiseScreen, randomBytes, randomScreen, seeded } from "../../../../../support/random.js";
import { cleanWire, noisyWire, pulledWire, setWire, slowVideoChip, spoilOnce } from "../../../../../support/wires.js";

const ESC = 0x1b;

function connect(baud = 19200) {
  const machine = bareKaypro(receiverFile(String(baud)).bytes);
  return { machine, link: mirrorOn(machine, baud) };
}

function withCell(screen: Screen, cell: number) {
  const changed = copyScreen(screen);
  changed.codes[cell] ^= 1;
  return changed;
}

const pixelScreen = () => flatten({ ...blankPlanes(), patterns: randomBytes(CELLS) });

describe("on a clean line", () => {
  test(
    "shows every code with every effect, and screens of every density, without losing a byte",
    { tags: "slow" },
    async () => {
      const { machine, link } = connect();
      await link.settle(blankScreen());
      const before = machine.serial.data.overruns;
      const screens = [
        ...everyCellScreens(),
        pixelScreen(),
        noiseScreen(1),
        ...upTo(5).map((seed) => randomScreen(seed, 0)),
      ];
      for (const screen of screens) {
        await link.settle(screen);
        expect(wrongCells(machine, screen)).toEqual([]);
      }
      expect(machine.serial.data.overruns).toBe(before);
    },
  );

  test("waits for a slow video chip, and listens meanwhile", { tags: "slow" }, async () => {
    const { machine, link } = connect();
    slowVideoChip(machine);
    for (const screen of [blankScreen(), pixelScreen(), noiseScreen(2)]) {
      await link.settle(screen);
      expect(wrongCells(machine, screen)).toEqual([]);
    }
    expect(machine.serial.data.overruns).toBe(0);
  });

  test.each([110, 300, 600, 1200, 2400, 4800, 9600])(
    "works at %i baud, with a receiver made for that",
    { tags: "slow" },
    async (baud) => {
      const { machine, link } = connect(baud);
      const screen = withCell(blankScreen(), 1999);
      await link.settle(screen);
      expect(wrongCells(machine, screen)).toEqual([]);
      expect(link.seen.states).toEqual(["sending", "shown"]);
    },
  );

  test.each([
    ["one cell", (screen: Screen) => withCell(screen, 1234), 12],
    ["a blank screen", blankScreen, 110],
    ["a screen of pixels", pixelScreen, 1.14 * CELLS],
    ["a screen of random cells", () => noiseScreen(4), 1.72 * CELLS],
  ])("sends few bytes for %s", { tags: "slow" }, async (_, change, most) => {
    const { link } = connect();
    await link.settle(noiseScreen(3));
    const before = link.seen.bytesSent;
    await link.settle(change(noiseScreen(3)));
    expect(link.seen.bytesSent - before).toBeLessThanOrEqual(most);
  });

  test("drops the pictures that a newer one overtakes", { tags: "slow" }, async () => {
    const { machine, link } = connect();
    for (const seed of upTo(20)) {
      link.show(noiseScreen(seed));
      await link.wait(40);
    }
    const before = link.seen.bytesSent;
    await link.settle(blankScreen());
    expect(wrongCells(machine, blankScreen())).toEqual([]);
    expect(link.seen.bytesSent - before).toBeLessThan(150);
    expect(before).toBeLessThan(0.8 * 1920 + 250);
  });

  test("reaches the bottom of the screen while the top never stops changing", { tags: "slow" }, async () => {
    const { machine, link } = connect();
    const screen = noiseScreen(5);
    for (const frame of upTo(120)) {
      screen.codes.set(noiseScreen(frame).codes.subarray(0, frame < 60 ? 400 : 50));
      link.show(screen);
      await link.wait(30);
    }
    expect(wrongCells(machine, screen).filter((cell) => cell >= 400)).toEqual([]);
  });

  test("does not blame the Kaypro for a long pause at this end", { tags: "slow" }, async () => {
    const { machine, link } = connect();
    link.show(noiseScreen(1));
    await link.wait(100);
    machine.runUntil(machine.tStateCount + 2e7);
    await link.until(() => link.state() === "shown");
    expect(link.seen.states).toEqual(["sending", "shown"]);
  });

  test("sends a stroke ahead of the rest of a screen", async () => {
    const { machine, link } = connect();
    await link.settle(blankScreen());
    link.show(noiseScreen(6));
    const stroked = withCell(noiseScreen(6), 1990);
    link.show(stroked);
    await link.until(() => machine.screen().codes[1990] === stroked.codes[1990]);
    expect(wrongCells(machine, stroked).length).toBeGreaterThan(1700);
  });
});

describe("mends itself", () => {
  test.each(upTo(4))(
    "through noise in both directions, while the picture changes (seed %i)",
    { tags: "slow" },
    async (seed) => {
      const { machine, link } = connect();
      setWire(machine, noisyWire(seed, [25, 60, 200, 600][seed]));
      for (const frame of upTo(5)) {
        link.show(randomScreen(10 * seed + frame, 0));
        await link.wait(300);
      }
      const last = randomScreen(seed, 0);
      await link.settle(last);
      expect(wrongCells(machine, last)).toEqual([]);
    },
  );

  test.each(["in", "out"])(
    "whichever byte going %s is spoilt, with a packet or two",
    { tags: "slow" },
    async (direction) => {
      const { machine, link } = connect();
      let screen = blankScreen();
      await link.settle(screen);
      for (const skipped of upTo(direction === "in" ? 11 : 7)) {
        setWire(machine, spoilOnce(direction, skipped));
        const before = link.seen.bytesSent;
        await link.settle((screen = withCell(screen, 100 * skipped)));
        expect(wrongCells(machine, screen)).toEqual([]);
        expect(link.seen.bytesSent - before).toBeGreaterThan(20);
        expect(link.seen.bytesSent - before).toBeLessThan(40);
      }
    },
  );

  test("after a pulled cable, by sending what it missed, and says so meanwhile", { tags: "slow" }, async () => {
    const { machine, link } = connect();
    await link.settle(noiseScreen(7));
    setWire(machine, pulledWire);
    const changed = withCell(noiseScreen(7), 5);
    link.show(changed);
    await link.wait(10_000);
    expect(link.state()).toBe("no answer");
    setWire(machine, cleanWire);
    const before = link.seen.bytesSent;
    await link.settle(changed);
    expect(wrongCells(machine, changed)).toEqual([]);
    expect(link.seen.bytesSent - before).toBeLessThan(50);
  });

  test.each([0, 3000])(
    "when the receiver is left with Esc, and started again %i ms later",
    { tags: "slow" },
    async (pause) => {
      const { machine, link } = connect();
      const screen = randomScreen(8, 0);
      await link.settle(screen);
      machine.keys.push(ESC);
      await link.until(machine.hasReturned);
      await link.wait(pause);
      machine.start();
      await link.until(() => link.state() === "sending");
      await link.until(() => link.state() === "shown");
      expect(wrongCells(machine, screen)).toEqual([]);
    },
  );

  test("when the receiver takes noise for a packet", async () => {
    const { machine, link } = connect();
    await link.settle(blankScreen());
    machine.serial.data.send(packetBytes(0x1234, REQUEST.paint, [0x10, 0x41]));
    await link.until(() => wrongCells(machine, blankScreen()).length > 0);
    await link.wait(500);
    expect(wrongCells(machine, blankScreen())).toEqual([]);
  });
});

describe("has no answer", () => {
  test("from a receiver made for another speed", async () => {
    const link = mirrorOn(bareKaypro(receiverFile("9600").bytes), 19200);
    link.show(blankScreen());
    await link.wait(2000);
    expect(link.seen.states).toEqual([]);
  });

  test("from a modem that echoes", async () => {
    const [echoed, states]: [number[], string[]] = [[], []];
    let time = 0;
    const read = async () => (++time > 2000 ? Promise.reject(new Error("over")) : echoed.shift());
    const line = { post: (bytes: Uint8Array) => echoed.push(...bytes), read, now: () => time };
    await expect(new Mirror(line, 19200, (state) => states.push(state)).run()).rejects.toThrow("over");
    expect(states).toEqual([]);
  });
});

test(
  "no packet, however wrong, makes the receiver write outside the screen or its own buffers",
  { tags: "slow" },
  async () => {
    const program = receiverFile("19200").bytes;
    const { machine, link } = connect();
    await link.settle(blankScreen());
    const [firstCell, random] = [0x730, seeded(9)];
    const offScreen = upTo(2048 - CELLS).map((index) => firstCell + CELLS + index);
    const hidden = () =>
      offScreen.flatMap((at) => [machine.video[at & 0x7ff], machine.video[0x800 | ((at + 1) & 0x7ff)]]);
    const [hiddenBefore, registersBefore] = [hidden(), machine.crtc.slice(0, 18)];
    for (const id of upTo(40)) {
      // Short counts, so that a packet has many steps, and cells near the screen's end.
      const payload = upTo(random(253)).map(() => [random(256), random(16), 7, 0x20 + random(0x40)][random(4)]);
      machine.serial.data.send([...packetBytes(id, REQUEST.paint, payload), ...randomBytes(id)]);
      machine.runUntil(machine.serial.data.inboundFreeAt + 1e6);
    }
    expect(wrongCells(machine, blankScreen())).toContain(CELLS - 1);
    expect(hidden()).toEqual(hiddenBefore);
    expect(machine.crtc.slice(0, 18)).toEqual(registersBefore);
    expect(machine.ram.subarray(0xe00).some(Boolean)).toBe(false);
    expect(machine.ram.subarray(0x100 + program.length, 0x800).some(Boolean)).toBe(false);
    await link.wait(1000);
    await link.settle(blankScreen());
    expect(wrongCells(machine, blankScreen())).toEqual([]);
  },
);

test("the receiver is no more than 1 KB", () => {
  expect(receiverFile("19200").bytes.length).toBeLessThanOrEqual(1024);
});
