// How long player.z80 takes, in T-states counted from its instructions. Waits for the video chip are not counted.
import { type Step, word } from "./pack.js";
import { symbols } from "./player.z80";

const T_STATES_A_SECOND = 4e6;

/** Through the BDOS and the ROM, so this lies between what the 2X's and the Universal ROM take. */
const LOOK_FOR_KEY = 1600;
/** All that the player does once for each screen. */
const EACH_SCREEN = 600 + LOOK_FOR_KEY;
const TICK = 13 * symbols.tick_turns + 25;
const ROUND = symbols.ticks_in_round * TICK + 60 + LOOK_FOR_KEY;

const UNPACK_STEP: Readonly<Record<number, number>> = {
  [symbols.literal]: 97,
  [symbols.keep]: 135,
  [symbols.near_copy]: 233,
  [symbols.far_copy]: 241,
};
const UNPACK_BYTE = 21;
const PAINT_STEP = 117;
const PAINT_CELL = 549;
/** Reading a count that does not fit in the step's own byte. */
const LONG_COUNT = 39;

function timeOf({ kind, count }: Step, forStep: number, forEach: number): number {
  return forStep + (count > symbols.count_mask ? LONG_COUNT : 0) + (kind === symbols.keep ? 0 : count * forEach);
}

/** From one screen being complete to the next, with no wait between them. */
export function secondsToDraw(unpacking: readonly Step[], painting: readonly Step[]): number {
  const times = [
    ...unpacking.map((step) => timeOf(step, UNPACK_STEP[step.kind], UNPACK_BYTE)),
    ...painting.map((step) => timeOf(step, PAINT_STEP, PAINT_CELL)),
  ];
  return times.reduce((total, time) => total + time, EACH_SCREEN) / T_STATES_A_SECOND;
}

/** A wait as the player's rounds and ticks. */
export function holdBytes(seconds: number | "until key" | "no wait"): number[] {
  if (typeof seconds === "string") return [...word(0), seconds === "no wait" ? symbols.no_wait : symbols.until_key];
  const time = Math.max(0, seconds) * T_STATES_A_SECOND;
  return [...word(Math.floor(time / ROUND)), Math.round((time % ROUND) / TICK)];
}
