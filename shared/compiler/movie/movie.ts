// A file that changes each screen into the next as TYPE shows it.
import { concatBytes, latin1Text, repeatBytes } from "../../base/bytes.js";
import { clamp } from "../../base/numbers.js";
import type { Screen } from "../../machine/screen/screen.js";
import { DOWN, END_OF_FILE, HOME, NUL } from "../../machine/terminal/codes.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { modeSequence } from "../../machine/terminal/sequences.js";
import { parkingBytes } from "../cursor-moves.js";
import { lineSetsFor } from "../line-drawing/line-sets.js";
import { CLEARED, type MachineState, penSequences } from "../machine-state.js";
import type { Effort } from "../search.js";
import { shortestStream } from "../still.js";
import { type ChangeRequest, compileChange } from "./change.js";
import { checkSize, Recorder } from "./recorder.js";
import { replay } from "./review.js";

export interface MovieScreen {
  /** One that the target can show. */
  readonly screen: Screen;
  /** From when it is complete until the next one is. */
  readonly seconds: number;
  readonly hints: readonly LineCommand[];
}

export interface MovieRules {
  readonly portable: boolean;
  readonly effort: Effort;
  readonly waits: boolean;
}

export interface ChangeCost {
  readonly bytes: number;
  readonly seconds: number;
}

export interface Movie {
  /** The file for TYPE, closing 1Ah included. */
  readonly bytes: Uint8Array;
  /** For each screen, by how many seconds it comes late. */
  readonly lateness: readonly number[];
  /** What the waits of one pass take. */
  readonly waited: ChangeCost;
}

/** The changes of a short movie share the search of this many still pictures. */
const WORK_FOR_ALL_CHANGES = 2;
const MIN_WORK_SHARE = 0.05;
/** The full search for a drawing's lines takes about this share, so with less the quick one is used. */
const WORK_SHARE_FOR_LINES = 0.4;
/** Nothing makes up for the last wait of a loop, so its error adds up. */
const LOOP_TOLERANCE_SECONDS = 0.0005;

/** Hides the cursor after the first screen. The NUL does nothing, and tells a movie from a picture that is overdrawn. */
const MOVIE_MARK = [...modeSequence("cursor", false), NUL];

/** Whether a stream is a movie of ours, of which the screen at its end is only a part. */
export function isMovie(stream: Uint8Array): boolean {
  const text = latin1Text(stream);
  return (
    text.includes(String.fromCharCode(...MOVIE_MARK)) &&
    text.endsWith(String.fromCharCode(...modeSequence("cursor", true)))
  );
}

const linesOfScreens = new WeakMap<MovieScreen, readonly LineCommand[]>();

/** Remembered, since each screen is the new one of a change and then the old one. */
function linesOf(movieScreen: MovieScreen, effort: Effort): readonly LineCommand[] {
  const lines =
    linesOfScreens.get(movieScreen) ?? lineSetsFor(movieScreen.screen, movieScreen.hints, effort).at(0) ?? [];
  linesOfScreens.set(movieScreen, lines);
  return lines;
}

function requestFor(
  from: MovieScreen,
  to: MovieScreen,
  { portable, effort, waits }: MovieRules,
  workShare: number,
): ChangeRequest {
  const lineEffort = workShare < WORK_SHARE_FOR_LINES ? "quick" : effort;
  return {
    screen: to.screen,
    portable,
    effort,
    workShare,
    seconds: waits ? from.seconds : Infinity,
    lines: () => [linesOf(from, lineEffort), linesOf(to, lineEffort)],
  };
}

/** Leaves the same pen, cursor and tab column whatever came before, so that the same bytes can follow each time. */
function rewinding({ pen }: MachineState): number[] {
  return [...penSequences(pen, 0), HOME, DOWN];
}

/** Plays the screens `repeat` times, and leaves the cursor on `parkingRow`. */
export function compileMovie(
  screens: readonly MovieScreen[],
  rules: MovieRules & { readonly repeat: number; readonly parkingRow: number },
  onProgress?: (done: number, total: number) => void,
): Movie {
  const { portable, effort, waits, repeat, parkingRow } = rules;
  const [first, last] = [screens[0], screens[screens.length - 1]];
  const recorder = new Recorder(portable, waits);
  const workShare = clamp(WORK_FOR_ALL_CHANGES / screens.length, MIN_WORK_SHARE, 1);
  const lateness = [0];

  recorder.send(shortestStream(first.screen, { portable }, effort, first.hints));
  recorder.send(screens.length > 1 ? MOVIE_MARK : modeSequence("cursor", false));
  if (repeat > 1) recorder.send(rewinding(recorder.state));
  const [intro, firstShown] = [recorder.cut(), recorder.state.screen];
  onProgress?.(1, screens.length);

  for (let index = 1; index < screens.length; index++) {
    const from = screens[index - 1];
    lateness.push(recorder.change(from.seconds, requestFor(from, screens[index], rules, workShare)));
    onProgress?.(index + 1, screens.length);
  }
  const pass = recorder.cut();

  let loop = pass;
  if (repeat > 1) {
    // Lines show up a blank cell's unseen attributes, so those too must be as they were in the first pass.
    const back = recorder.copy();
    const request = { ...requestFor(last, first, rules, workShare), screen: firstShown, exactAttributes: true };
    const duration = last.seconds - replay(CLEARED, rewinding(CLEARED)).seconds;
    lateness[0] = back.change(duration, request, LOOP_TOLERANCE_SECONDS);
    back.send(rewinding(back.state));
    loop = concatBytes(pass, back.cut());
  }

  recorder.hold(last.seconds);
  const { pen, cursor } = recorder.state;
  const parking = [...penSequences(pen, 0), ...parkingBytes(cursor, parkingRow), ...modeSequence("cursor", true)];
  const ending = concatBytes(recorder.cut(), parking, [END_OF_FILE]);
  checkSize(intro.length + (repeat - 1) * loop.length + pass.length + ending.length);
  return { bytes: concatBytes(intro, repeatBytes(loop, repeat - 1), pass, ending), lateness, waited: recorder.waited };
}

/** What a screen adds to a movie, without its wait. It is within a few bytes, since the cursor's place is not known. */
export function measureChange(from: MovieScreen | undefined, to: MovieScreen, rules: MovieRules): ChangeCost {
  const bytes = from
    ? compileChange({ ...CLEARED, screen: from.screen }, requestFor(from, to, rules, MIN_WORK_SHARE)).bytes
    : shortestStream(to.screen, { portable: rules.portable }, rules.effort, to.hints);
  return {
    bytes: bytes.length,
    seconds: replay({ ...CLEARED, screen: from?.screen ?? CLEARED.screen }, bytes).seconds,
  };
}
