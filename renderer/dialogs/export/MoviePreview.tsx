import { type ReactNode, useMemo, useState } from "react";
import { Inspection } from "../../../shared/machine/terminal/inspect.js";
import { ScreenView } from "../../widgets/ScreenView.js";
import { useClock } from "../../widgets/use-clock.js";

/** Plays the file's own bytes over and over, at the machine's speed. */
export function MoviePreview({ file }: { file: Uint8Array }): ReactNode {
  const inspection = useMemo(() => new Inspection(file), [file]);
  const total = inspection.secondsAfter(inspection.steps.length);
  const [seconds, setSeconds] = useState(0);
  useClock(true, (tick) => setSeconds((before) => (before + tick) % total));
  const done = inspection.stepsDoneAt(seconds);
  const { screen } = useMemo(() => inspection.frameAfter(done), [inspection, done]);
  return (
    <>
      <ScreenView screen={screen} label="The movie, playing" />
      <p className="quiet">
        As TYPE plays it on a Kaypro 2X: {seconds.toFixed(1)} of {total.toFixed(1)} s.
      </p>
    </>
  );
}
