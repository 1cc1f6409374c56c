// The .COM that shows itself: the player, its settings and the packed screens.
import { concatBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { toggleOption, type ValuesOf } from "../../base/options.js";
import { counted, grouped, someOf } from "../../base/wording.js";
import { parkingFor, promptOption } from "../../compiler/parking.js";
import { CELLS } from "../../machine/screen/geometry.js";
import { blankScreen, differingCells, type Screen } from "../../machine/screen/screen.js";
import { COORDINATE_BIAS } from "../../machine/terminal/codes.js";
import type { Drawing } from "../../model/document/document.js";
import { flatten } from "../../model/document/planes.js";
import { bytesOfSteps, packPicture, paintSteps, pictureOf, withOnlyCells, word } from "./pack.js";
import { code, symbols } from "./player.z80";
import { holdBytes, secondsToDraw } from "./timing.js";

/** Memory from address 0 that the program may count on, for itself and for unpacking. */
const PROGRAM_AREA_KB = 48;
const ROOM = PROGRAM_AREA_KB * 1024 - symbols.screens - symbols.work_bytes;
/** How a screen comes in, how long it stays, and its parking row. */
const HEADER_BYTES = 5;
/** After a screen as short as this, the next is packed for speed and not for size. */
const HURRY_SECONDS = 1;
/** A screen that stays this many times its duration is worth a notice. */
const LATE_RATIO = 1.03;
/** Only a splash is still up when the prompt returns. Any other program clears the screen first. */
const NO_SPLASH_ADVICE = "turn Splash screen off (--no-splash); the program then shows it without a prompt";

export const programOptions = {
  splash: toggleOption({
    label: "Splash screen",
    help: "Leave the last picture on the screen and return to CP/M without waiting for a key",
    initial: false,
  }),
  loop: toggleOption({ label: "Loop", help: "Start again after the last screen", initial: false }),
  prompt: { ...promptOption, when: { splash: [true] } },
};

export interface Program {
  readonly bytes: Uint8Array;
  readonly notices: readonly string[];
}

/** A screen as the player holds it. */
interface Frame {
  readonly drawing: Drawing;
  readonly screen: Screen;
  readonly picture: Uint8Array;
  /** All that follows its header. */
  readonly body: readonly number[];
  /** What it takes out of the time of the screen before. A wipe or a dissolve has time of its own. */
  readonly drawSeconds: number;
}

/** `exact` is a picture that it must leave, byte for byte, because another was packed against that. */
function packFrame(drawing: Drawing, before: Frame | undefined, timely: boolean, exact?: Uint8Array): Frame {
  const screen = flatten(drawing);
  const showing = before?.screen ?? (timely ? blankScreen() : undefined);
  const cells = showing ? differingCells(showing, screen) : upTo(CELLS);
  const hurried = timely && before !== undefined && (before.drawing.seconds ?? Infinity) < HURRY_SECONDS;
  const picture = exact ?? (hurried ? withOnlyCells(pictureOf(screen), cells, before.picture) : pictureOf(screen));
  const unpacking = packPicture(picture, before?.picture, hurried);
  const painting = drawing.transition === "cut" ? paintSteps(cells, hurried) : undefined;
  const body = [...bytesOfSteps(unpacking), ...(painting ? bytesOfSteps(painting) : [])];
  return { drawing, screen, picture, body, drawSeconds: secondsToDraw(unpacking, painting ?? []) };
}

function sizeOf(frames: readonly Frame[]): number {
  return frames.reduce((size, { body }) => size + HEADER_BYTES + body.length, 0);
}

/** Stops at the first screen that does not fit, so that a long show is refused as quickly as a short one. */
function framesThatFit(drawings: readonly Drawing[], timely: boolean): Frame[] {
  const frames: Frame[] = [];
  let size = 0;
  for (const drawing of drawings) {
    const frame = packFrame(drawing, frames.at(-1), timely);
    size += sizeOf([frame]);
    if (size >= ROOM) break;
    frames.push(frame);
  }
  return frames;
}

interface Show {
  readonly frames: readonly Frame[];
  /** The frame that follows the last, in a loop. */
  readonly loopStart: number | undefined;
}

/** Its first frame counts on a cleared screen, so a loop ends with that picture again, as a change from the last. */
function timelyShow(drawings: readonly Drawing[], loop: boolean): Show | undefined {
  const frames = framesThatFit(drawings, true);
  if (frames.length < drawings.length) return undefined;
  if (!loop) return { frames, loopStart: undefined };
  frames.push(packFrame(drawings[0], frames.at(-1), true, frames[0].picture));
  return sizeOf(frames) < ROOM ? { frames, loopStart: 1 } : undefined;
}

/** For a show without times, or one that fits no other way. */
function smallestShow(drawings: readonly Drawing[], loop: boolean): Show {
  const frames = framesThatFit(drawings, false);
  if (frames.length < drawings.length)
    throw new InputError(
      `the show is too large for a program's ${PROGRAM_AREA_KB} KB of memory: the first ${counted(frames.length, "screen")} of ${grouped(drawings.length)} would fit`,
    );
  return { frames, loopStart: loop ? 0 : undefined };
}

function lateNotices(late: ReadonlyMap<number, number>): string[] {
  if (late.size === 0) return [];
  const numbers = someOf([...late.keys()].map((index) => String(index + 1)));
  const needed = (Math.ceil(Math.max(...late.values()) * 100) / 100).toFixed(2);
  return [
    `${late.size === 1 ? `Screen ${numbers} runs` : `Screens ${numbers} run`} late: the program takes up to ${needed} s to draw the change, which is longer than the screen before stays.`,
  ];
}

export function buildProgram(
  drawings: readonly Drawing[],
  { splash, loop, prompt }: ValuesOf<typeof programOptions>,
): Program {
  const isTimed = drawings.some(({ seconds }) => seconds !== null);
  const { frames, loopStart } = (isTimed ? timelyShow(drawings, loop) : undefined) ?? smallestShow(drawings, loop);
  const notices: string[] = [];
  const late = new Map<number, number>();
  const show = frames.flatMap(({ drawing: { seconds, transition }, screen, body }, index) => {
    const next = index + 1 < frames.length ? index + 1 : loopStart;
    const drawSeconds = next === undefined ? 0 : frames[next].drawSeconds;
    if (next !== undefined && seconds !== null && drawSeconds > seconds * LATE_RATIO)
      late.set(next % drawings.length, drawSeconds);
    const parking = parkingFor(screen, prompt, NO_SPLASH_ADVICE);
    const staysUp = splash && next === undefined;
    if (staysUp) notices.push(...parking.notices);
    const hold = holdBytes(staysUp ? "no wait" : seconds === null ? "until key" : seconds - drawSeconds);
    return [symbols[transition], ...hold, parking.row + COORDINATE_BIAS, ...body];
  });

  const bytes = concatBytes(code, show, [symbols.end_of_show]);
  const setWord = (address: number, value: number): void => bytes.set(word(value), address - symbols.start);
  if (loopStart !== undefined) setWord(symbols.loop_start, symbols.screens + sizeOf(frames.slice(0, loopStart)));
  setWord(symbols.picture, symbols.start + bytes.length);
  bytes[symbols.splash - symbols.start] = Number(splash);
  return { bytes, notices: [...notices, ...lateNotices(late)] };
}
