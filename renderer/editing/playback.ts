// Plays the screens in the canvas, in a loop. The current screen stays current, so an edit lands where it would have.
import { upTo } from "../../shared/base/numbers.js";
import { counted } from "../../shared/base/wording.js";
import { movieSeconds } from "../../shared/formats/stream/movie.js";
import { useDialogs } from "../store/dialogs.js";
import { goIdle, isAmendmentOf, shown, shownDocument, subscribeToEditor } from "../store/editor.js";
import { notify } from "../store/notices.js";
import { usePlayback, usePlayhead } from "../store/playback.js";
import { compileValuesOf } from "../store/target.js";
import { type Change, knownCost } from "../worker/change-costs.js";
import { hasSeveralScreens, showScreen } from "./screen-selection.js";
import { ANIMATION_SECONDS, setScreenProperties } from "./screens.js";

/** A window that was hidden, or busy, goes on from where it was. */
const MAX_TICK_SECONDS = 0.25;

interface Run {
  /** The screens that are played, and the place in that list of the one showing. */
  readonly loop: readonly number[];
  place: number;
  elapsed: number;
  readonly stopWatching: readonly (() => void)[];
}

let run: Run | undefined;

function changeAfter({ loop }: Run, place: number): Change {
  const { screens } = shownDocument();
  return { from: screens[loop[place % loop.length]], to: screens[loop[(place + 1) % loop.length]] };
}

/** The changes that are being played, from the next one on. */
export function playedChanges(): Change[] {
  const current = run;
  return current ? current.loop.map((_, ahead) => changeAfter(current, current.place + ahead)) : [];
}

/** A change that has not been measured yet is taken to be on time. */
function secondsOnShow(current: Run): number {
  const written = movieSeconds(shownDocument().screens[current.loop[current.place]]);
  if (!usePlayback.getState().atKayproSpeed) return written;
  return Math.max(written, knownCost(changeAfter(current, current.place), compileValuesOf())?.seconds ?? 0);
}

export function advancePlayback(seconds: number): void {
  if (!run) return;
  run.elapsed += Math.min(seconds, MAX_TICK_SECONDS);
  while (run.elapsed >= secondsOnShow(run)) {
    run.elapsed -= secondsOnShow(run);
    run.place = (run.place + 1) % run.loop.length;
  }
  usePlayhead.setState(run.loop[run.place]);
}

/** New screens wait for a key, which suits slides. For an animation, one click times them. */
function offerDurations(loop: readonly number[]): void {
  const { screens } = shownDocument();
  const waiting = loop.filter((at) => screens[at].seconds === null);
  if (waiting.length === 0) return;
  const seconds = screens[loop.find((at) => screens[at].seconds !== null) ?? -1]?.seconds ?? ANIMATION_SECONDS;
  const timeThem = (): void => {
    setScreenProperties((at) => (waiting.includes(at) ? { seconds } : {}));
    startPlayback();
  };
  notify({
    kind: "warning",
    text: `${counted(waiting.length, "screen waits", "screens wait")} for a key, which here and in a movie takes ${movieSeconds(screens[waiting[0]])} s.`,
    untilEdit: true,
    action: { label: `Make It ${seconds} s`, run: timeThem },
  });
}

function startPlayback(): void {
  stopPlayback();
  // A caret would take the keys that pause and stop.
  goIdle();
  const { document, index, selectedScreens } = shown();
  const loop = hasSeveralScreens() ? selectedScreens : upTo(document.screens.length);
  const stopWatching = [
    subscribeToEditor((state, before) => {
      if (state.shown !== before.shown && !isAmendmentOf(before.shown.document, state)) stopPlayback();
    }),
    useDialogs.subscribe(({ open }) => open.length > 0 && stopPlayback()),
  ];
  run = { loop, place: loop.indexOf(index), elapsed: 0, stopWatching };
  usePlayhead.setState(shown().index);
  usePlayback.setState({ playing: true });
}

/** The canvas goes back to the current screen. */
export function stopPlayback(): void {
  run?.stopWatching.forEach((stop) => stop());
  run = undefined;
  usePlayhead.setState(null);
  usePlayback.setState({ playing: false });
}

/** Pausing stays on the screen that is showing. */
export function togglePlayback(): void {
  const playhead = usePlayhead.getState();
  if (playhead === null) {
    startPlayback();
    offerDurations(run?.loop ?? []);
  } else {
    stopPlayback();
    showScreen(playhead);
  }
}
