// A file that changes each screen into the next as TYPE shows it.
import { concatBytes, repeatBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { megabytes } from "../../base/wording.js";
import type { Screen } from "../../machine/screen/screen.js";
import { DOWN, END_OF_FILE, HOME } from "../../machine/terminal/codes.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { modeSequence } from "../../machine/terminal/sequences.js";
import { parkingBytes } from "../cursor-moves.js";
import { lineSetsFor } from "../line-drawing/line-sets.js";
import { CLEARED, type MachineState, penSequences, stateAfter } from "../machine-state.js";
import type { Effort } from "../search.js";
import { shortestStream } from "../still.js";
import { type Change, type ChangeRequest, compileChange } from "./change.js";
import { replay } from "./review.js";
import { waitFor } from "./waits.js";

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
}

/** A wait may be out by this share of a screen's duration, if that saves bytes. The next wait makes up for it. */
const TOLERANCE = 0.04;
const MAX_TOLERANCE_SECONDS = 0.02;
/** Nothing makes up for the last wait of a loop, so its error adds up. */
const LOOP_TOLERANCE_SECONDS = 0.0005;

const linesOfScreens = new WeakMap<MovieScreen, readonly LineCommand[]>();

/** Remembered, since each screen is the new one of a change and then the old one. */
function linesOf(movieScreen: MovieScreen, effort: Effort): readonly LineCommand[] {
  const lines =
    linesOfScreens.get(movieScreen) ?? lineSetsFor(movieScreen.screen, movieScreen.hints, effort).at(0) ?? [];
  linesOfScreens.set(movieScreen, lines);
  return lines;
}

function requestFor(from: MovieScreen, to: MovieScreen, { portable, effort, waits }: MovieRules): ChangeRequest {
  return {
    screen: to.screen,
    portable,
    effort,
    seconds: waits ? from.seconds : Infinity,
    lines: () => [linesOf(from, effort), linesOf(to, effort)],
  };
}

function checked(change: Change | undefined): Change {
  if (!change) throw new Error("A change of screen failed its check, so no movie was written. Please report this.");
  return change;
}

function checkSize(size: number): void {
  if (size > LIMITS.streamBytes)
    throw new InputError(
      `the movie would be over the limit of ${megabytes(LIMITS.streamBytes)}; use fewer screens, shorter durations or fewer repeats`,
    );
}

/** The movie so far, and the machine at its end. */
class Recorder {
  state = CLEARED;
  #parts: ArrayLike<number>[] = [];
  #size = 0;
  /** The seconds by which the machine is ahead of the written times. */
  #ahead = 0;
  readonly #rules: MovieRules;

  constructor(rules: MovieRules) {
    this.#rules = rules;
  }

  /** A recorder that goes on from here with no bytes of its own yet. */
  copy(): Recorder {
    const copy = new Recorder(this.#rules);
    [copy.state, copy.#ahead] = [this.state, this.#ahead];
    return copy;
  }

  send(bytes: ArrayLike<number>): void {
    checkSize((this.#size += bytes.length));
    this.#parts.push(bytes);
    this.state = stateAfter(this.state, bytes);
  }

  /** The bytes since it was last called. */
  cut(): Uint8Array {
    const bytes = concatBytes(...this.#parts);
    this.#parts = [];
    return bytes;
  }

  /** Waits until `duration` is over but for the time that the `next` bytes take. */
  hold(duration: number, next: number, tolerance = Math.min(TOLERANCE * duration, MAX_TOLERANCE_SECONDS)): void {
    if (!this.#rules.waits) return;
    const seconds = duration + this.#ahead - next;
    const wait = waitFor(this.state, { seconds, tolerance }, this.#rules.portable);
    this.send(wait.bytes);
    // A screen that comes late takes no time from those after it.
    this.#ahead = Math.max(seconds - wait.seconds, -tolerance);
  }

  /** Holds one screen and shows the next. Returns by how many seconds that comes late. */
  change(duration: number, request: ChangeRequest, extraSeconds = 0, tolerance?: number): number {
    const start = this.state;
    const planned = checked(compileChange(start, request));
    this.hold(duration, planned.seconds + extraSeconds, tolerance);
    const isMoved = this.state.cursor !== start.cursor || this.state.column !== start.column;
    const change = isMoved ? (planned.from(this.state) ?? checked(compileChange(this.state, request))) : planned;
    this.send(change.bytes);
    this.#ahead += planned.seconds - change.seconds;
    return Math.max(0, planned.seconds - request.seconds);
  }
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
  const { portable, effort, repeat, parkingRow } = rules;
  const [first, last] = [screens[0], screens[screens.length - 1]];
  const recorder = new Recorder(rules);
  const lateness = [0];

  recorder.send(shortestStream(first.screen, { portable }, effort, first.hints));
  recorder.send(modeSequence("cursor", false));
  if (repeat > 1) recorder.send(rewinding(recorder.state));
  const [intro, firstShown] = [recorder.cut(), recorder.state.screen];
  onProgress?.(1, screens.length);

  for (let index = 1; index < screens.length; index++) {
    const from = screens[index - 1];
    lateness.push(recorder.change(from.seconds, requestFor(from, screens[index], rules)));
    onProgress?.(index + 1, screens.length);
  }
  const pass = recorder.cut();

  let loop = pass;
  if (repeat > 1) {
    // Lines show up a blank cell's unseen attributes, so those too must be as they were in the first pass.
    const back = recorder.copy();
    const request = { ...requestFor(last, first, rules), screen: firstShown, exactAttributes: true };
    lateness[0] = back.change(
      last.seconds,
      request,
      replay(CLEARED, rewinding(CLEARED)).seconds,
      LOOP_TOLERANCE_SECONDS,
    );
    back.send(rewinding(back.state));
    loop = concatBytes(pass, back.cut());
  }

  recorder.hold(last.seconds, 0);
  const { pen, cursor } = recorder.state;
  const parking = [...penSequences(pen, 0), ...parkingBytes(cursor, parkingRow), ...modeSequence("cursor", true)];
  const ending = concatBytes(recorder.cut(), parking, [END_OF_FILE]);
  checkSize(intro.length + (repeat - 1) * loop.length + pass.length + ending.length);
  return { bytes: concatBytes(intro, repeatBytes(loop, repeat - 1), pass, ending), lateness };
}

/** What a screen adds to a movie, without its wait. It is within a few bytes, since the cursor's place is not known. */
export function measureChange(from: MovieScreen | undefined, to: MovieScreen, rules: MovieRules): ChangeCost {
  const bytes = from
    ? checked(compileChange({ ...CLEARED, screen: from.screen }, requestFor(from, to, rules))).bytes
    : shortestStream(to.screen, { portable: rules.portable }, rules.effort, to.hints);
  return {
    bytes: bytes.length,
    seconds: replay({ ...CLEARED, screen: from?.screen ?? CLEARED.screen }, bytes).seconds,
  };
}
