import { useEffect } from "react";
import { clamp } from "../../../shared/base/numbers.js";
import type { Drawing } from "../../../shared/model/document/document.js";
import { playedChanges } from "../../editing/playback.js";
import { screensBetween } from "../../editing/screen-selection.js";
import { shown } from "../../store/editor.js";
import { reportProblem } from "../../store/notices.js";
import { usePlayback } from "../../store/playback.js";
import { useCompileValues } from "../../store/target.js";
import { changeInto, measureChanges } from "../../worker/change-costs.js";

/** Measuring waits for the artist to pause. */
const PAUSE_MS = 400;
/** How far to each side of the view costs are worked out ahead of need. All of a long film would take minutes. */
const NEARBY_SCREENS = 40;

/** Has the changes measured: the current one and the others in view, then those nearby. Playing at the Kaypro's speed needs its own first. */
export function useMeasuring(screens: readonly Drawing[], firstInView: number, lastInView: number): void {
  const { target, effort } = useCompileValues();
  const playsMeasured = usePlayback(({ playing, atKayproSpeed }) => playing && atKayproSpeed);
  // The row scrolls as it plays, which must not start the measuring afresh.
  const [first, last] = playsMeasured ? [0, 0] : [firstInView, lastInView];
  useEffect(() => {
    if (screens.length === 1) return;
    const stale = new AbortController();
    const start = (): void => {
      const wanted = [
        clamp(shown().index, first, last),
        ...screensBetween(first, Math.min(last + NEARBY_SCREENS, screens.length - 1)),
        ...screensBetween(Math.max(0, first - NEARBY_SCREENS), first).reverse(),
      ];
      const changes = [...(playsMeasured ? playedChanges() : []), ...wanted.map((at) => changeInto(screens, at))];
      measureChanges(changes, { target, effort }, stale.signal).catch(reportProblem);
    };
    const timer = setTimeout(start, playsMeasured ? 0 : PAUSE_MS);
    return (): void => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [screens, first, last, target, effort, playsMeasured]);
}
