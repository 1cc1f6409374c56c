import { concatBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { megabytes } from "../../base/wording.js";
import { CLEARED, stateAfter } from "../machine-state.js";
import { type ChangeRequest, compileChange } from "./change.js";
import { type Wait, waitFor } from "./waits.js";

/** A wait may be out by this share of a screen's duration, if that saves bytes. The next wait makes up for it. */
const TOLERANCE = 0.04;
const MAX_TOLERANCE_SECONDS = 0.02;
/** A wait moves the cursor, which alters the time of the change after it, so the two are fitted to each other in turn. */
const MAX_FITTINGS = 3;

function toleranceFor(duration: number): number {
  return Math.min(TOLERANCE * duration, MAX_TOLERANCE_SECONDS);
}

export function checkSize(size: number): void {
  if (size > LIMITS.streamBytes)
    throw new InputError(
      `the movie would be over the limit of ${megabytes(LIMITS.streamBytes)}; use fewer screens, shorter durations or fewer repeats`,
    );
}

/** Gathers a movie's bytes, and keeps the machine's state and its time. */
export class Recorder {
  state = CLEARED;
  /** All the waits so far. */
  readonly waited = { bytes: 0, seconds: 0 };
  readonly #portable: boolean;
  readonly #waits: boolean;
  #parts: ArrayLike<number>[] = [];
  #size = 0;
  /** The seconds by which the machine is ahead of the written times. */
  #ahead = 0;

  constructor(portable: boolean, waits: boolean) {
    this.#portable = portable;
    this.#waits = waits;
  }

  /** A recorder that goes on from here, with no bytes of its own yet. */
  copy(): Recorder {
    const copy = new Recorder(this.#portable, this.#waits);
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

  /** Keeps the last screen on for its duration. */
  hold(duration: number): void {
    this.#sendWait(this.#waitFor(duration + this.#ahead, toleranceFor(duration)));
  }

  /** Waits, and changes the screen so that the next is whole after `duration`. Returns by how many seconds it is late. */
  change(duration: number, request: ChangeRequest, tolerance = toleranceFor(duration)): number {
    const planned = compileChange(this.state, request);
    const seconds = duration + this.#ahead;
    let [change, wait] = [planned, this.#waitFor(seconds - planned.seconds, tolerance)];
    for (let fitting = 1; wait.bytes.length > 0; fitting++) {
      change = planned.from(stateAfter(this.state, wait.bytes));
      if (fitting === MAX_FITTINGS || Math.abs(seconds - wait.seconds - change.seconds) <= tolerance) break;
      [change, wait] = [planned, this.#waitFor(seconds - change.seconds, tolerance)];
    }
    this.#sendWait(wait);
    this.send(change.bytes);
    const lateness = Math.max(0, change.seconds - request.seconds);
    // A screen that comes late takes no time from those after it.
    this.#ahead = seconds + lateness - wait.seconds - change.seconds;
    return lateness;
  }

  #sendWait({ bytes, seconds }: Wait): void {
    this.send(bytes);
    this.waited.bytes += bytes.length;
    this.waited.seconds += seconds;
  }

  #waitFor(seconds: number, tolerance: number): Wait {
    return waitFor(this.state, { seconds: this.#waits ? seconds : 0, tolerance }, this.#portable);
  }
}
