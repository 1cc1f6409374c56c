// The live link against the real receiver, in the emulated machine's time.
import { upTo } from "../../shared/base/numbers.js";
import { CELLS } from "../../shared/machine/screen/geometry.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { type LinkState, Mirror } from "../../shared/output/serial/live/mirror.js";
import { lineTo, T_STATES_A_MILLISECOND } from "../firmware/cable.js";
import type { Machine } from "../firmware/session.js";
import { seeded } from "./random.js";

const PATIENCE_MILLISECONDS = 60_000;

/** Cells whose code or attributes differ, whether or not that shows. */
export function wrongCells(machine: Machine, wanted: Screen) {
  const { codes, attributes } = machine.screen();
  return upTo(CELLS).filter(
    (cell) => codes[cell] !== wanted.codes[cell] || attributes[cell] !== wanted.attributes[cell],
  );
}

/** A Mirror and a machine that stand still between calls of `wait` and `until`. */
export function mirrorOn(machine: Machine, baud = 19200) {
  const line = lineTo(machine, "data", baud);
  const seen = { states: [] as LinkState[], bytesSent: 0 };
  let goal = { isReached: () => true, resolve: () => {} };
  let resume = () => {};
  const mirror = new Mirror(
    {
      ...line,
      post(bytes) {
        seen.bytesSent += bytes.length;
        line.post(bytes);
      },
      async read(milliseconds) {
        while (goal.isReached()) await new Promise<void>((resolve) => ((resume = resolve), goal.resolve()));
        return line.read(Math.min(milliseconds, 1));
      },
    },
    baud,
    (state) => seen.states.push(state),
  );
  void mirror.run();

  /** Returns how many milliseconds it took. */
  const until = async (isDone: () => boolean) => {
    const start = line.now();
    const isLate = () => line.now() - start > PATIENCE_MILLISECONDS;
    await new Promise<void>((resolve) => {
      goal = { isReached: () => isDone() || isLate(), resolve };
      resume();
    });
    if (isLate()) throw new Error("the link never got there");
    return line.now() - start;
  };
  const state = () => seen.states.at(-1) ?? "no answer";
  return {
    seen,
    state,
    until,
    show: (screen: Screen) => mirror.show(screen),
    wait(milliseconds: number) {
      const end = line.now() + milliseconds;
      return until(() => line.now() >= end);
    },
    /** Shows a screen, and waits until the link says that it is there. */
    async settle(screen: Screen) {
      mirror.show(screen);
      return until(() => state() === "shown");
    },
  };
}

/** No two neighbours need be alike: the slowest screen there is. */
export function noiseScreen(seed: number): Screen {
  const random = seeded(seed);
  const cells = (below: number) => Uint8Array.from({ length: CELLS }, () => random(below));
  return { codes: cells(256), attributes: cells(16) };
}

/** A blank screen with one letter, which takes no time to send. */
export function smallScreen(cell: number): Screen {
  const screen = blankScreen();
  screen.codes[cell] = 0x41;
  return screen;
}

/** Three screens that between them hold each of the 256 codes with each of the 16 sets of attributes. */
export function everyCellScreens(): Screen[] {
  return upTo(3).map((page) => ({
    codes: Uint8Array.from({ length: CELLS }, (_, cell) => page * CELLS + cell),
    attributes: Uint8Array.from({ length: CELLS }, (_, cell) => ((page * CELLS + cell) >> 8) & 15),
  }));
}

/** From now on, the wire treats bytes so. `direction` is "in" to the Kaypro or "out". */
export function setWire(machine: Machine, wire: (byte: number, direction: string) => number[]) {
  machine.serial.data.catchUp();
  machine.serial.data.wire = wire;
}

export const cleanWire = (byte: number) => [byte];
export const pulledWire = () => [];

/** Spoils, loses or adds a byte once in `oneIn`, in both directions. */
export function noisyWire(seed: number, oneIn: number) {
  const random = seeded(seed);
  return (byte: number) =>
    random(oneIn) > 0 ? [byte] : [[byte ^ (1 + random(255))], [], [byte, random(256)]][random(3)];
}

/** Spoils only the byte that goes in `direction` after `skipped` others. */
export function spoilOnce(direction: string, skipped: number) {
  return (byte: number, way: string) => (way === direction && skipped-- === 0 ? [byte ^ 0x10] : [byte]);
}

/** A real video chip is busy for up to a scan line after each turn. This one always is, and ignores what comes early. */
export function slowVideoChip(machine: Machine) {
  const SCAN_LINE = 0.055 * T_STATES_A_MILLISECOND;
  const [readPort, writePort] = [machine.readPort.bind(machine), machine.writePort.bind(machine)];
  let readyAt = 0;
  const isBusy = () => machine.tStateCount < readyAt;
  machine.readPort = (address: number) => ((address & 0xff) === 0x1c && isBusy() ? 0 : readPort(address));
  machine.writePort = (address: number, value: number) => {
    const port = address & 0xff;
    const { register } = machine.state;
    if (isBusy() && (port === 0x1f || (port === 0x1d && (register === 18 || register === 19)))) return;
    writePort(address, value);
    if (port === 0x1f || (port === 0x1c && value === 31)) readyAt = machine.tStateCount + SCAN_LINE;
  };
}
