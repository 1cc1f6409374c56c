// The live link against the real receiver, in the emulated machine's time.
import { upTo } from "../../shared/base/numbers.js";
import { CELLS } from "../../shared/machine/screen/geometry.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { type LinkState, Mirror } from "../../shared/output/serial/live/mirror.js";
import { lineTo } from "../firmware/cable.js";
import type { Machine } from "../firmware/session.js";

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
