import { Pause, Play, SkipBack, StepBack, StepForward } from "lucide-react";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { clamp } from "../../../shared/base/numbers.js";
import { type ChoiceOption, choiceOption, valuesOrDefaults } from "../../../shared/base/options.js";
import { counted, grouped } from "../../../shared/base/wording.js";
import { onlyScreen } from "../../../shared/formats/export.js";
import { movieWriter } from "../../../shared/formats/stream/movie.js";
import { streamWriter } from "../../../shared/formats/stream/write.js";
import { Inspection } from "../../../shared/machine/terminal/inspect.js";
import { KAYPRO_SPEEDS } from "../../../shared/output/serial/send.js";
import { showDialog, type Close } from "../../store/dialogs.js";
import { editorState, shown, shownDocument } from "../../store/editor.js";
import { compileValuesOf } from "../../store/target.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { IconButton } from "../../widgets/IconButton.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { ScreenView } from "../../widgets/ScreenView.js";
import { useChoices } from "../../widgets/use-choices.js";
import { useClock } from "../../widgets/use-clock.js";
import { runWithProgress } from "../../worker/progress.js";
import { useComputed, useStopWhenOvertaken } from "../../worker/use-computed.js";
import { Working } from "../export/Working.js";
import { StepList } from "./StepList.js";

const NOTHING = new Uint8Array();
const LINE_SPEEDS = KAYPRO_SPEEDS.filter((speed) => Number(speed) >= 300);

const speedOption = choiceOption<string>({
  label: "Speed",
  help: "How fast the bytes arrive",
  choices: { machine: "TYPE from disk", ...Object.fromEntries(LINE_SPEEDS.map((speed) => [speed, `${speed} baud`])) },
  initial: "machine",
});

function sourceOption(): ChoiceOption {
  const opened = editorState().stream !== null;
  const choices: Record<string, string> = {
    ...(opened && { opened: "The file as it was opened" }),
    ours: "This screen, as Export writes it",
    ...(shownDocument().screens.length > 1 && { movie: "All the screens, as a movie" }),
  };
  return choiceOption({ label: "File", help: "Which bytes to look at", choices, initial: opened ? "opened" : "ours" });
}

async function bytesOf(source: string): Promise<Uint8Array> {
  if (source === "opened") return editorState().stream ?? NOTHING;
  const [writer, document] =
    source === "movie" ? [movieWriter, shownDocument()] : [streamWriter, onlyScreen(shownDocument(), shown().index)];
  const values = compileValuesOf();
  return (await runWithProgress((jobs, onProgress) => jobs.write(writer.id, document, values, "", onProgress))).bytes;
}

function Player({
  file,
  baud,
  children,
}: {
  file: Uint8Array;
  baud: number | undefined;
  children: ReactNode;
}): ReactNode {
  const inspection = useMemo(() => new Inspection(file), [file]);
  const { steps } = inspection;
  // `ahead` is the time that has run past the last finished step, so a change of speed keeps the place.
  const atEnd = { file, done: steps.length, ahead: 0, playing: false };
  const [place, setPlace] = useState(atEnd);
  const { done, ahead, playing } = place.file === file ? place : atEnd;
  const goTo = (count: number, play = false): void =>
    setPlace({ file, done: clamp(count, 0, steps.length), ahead: 0, playing: play });
  useClock(playing, (elapsed) => {
    const now = inspection.secondsAfter(done, baud) + ahead + elapsed;
    const reached = inspection.stepsDoneAt(now, baud);
    setPlace({
      file,
      done: reached,
      ahead: now - inspection.secondsAfter(reached, baud),
      playing: reached < steps.length,
    });
  });
  const frame = useMemo(() => inspection.frameAfter(done), [inspection, done]);
  const bytesDone = done > 0 ? steps[done - 1].offset + steps[done - 1].length : 0;
  return (
    <>
      <div className="form">
        {children}
        <StepList steps={steps} done={done} onChoose={goTo} />
      </div>
      <div className="preview">
        <ScreenView screen={frame.screen} markedCells={frame.touched} label="The screen so far" />
        <div className="row tight">
          <IconButton icon={SkipBack} label="To the start" onClick={() => goTo(0)} />
          <IconButton icon={StepBack} label="Step back" onClick={() => goTo(done - 1)} />
          <IconButton
            icon={playing ? Pause : Play}
            label={playing ? "Pause" : "Play"}
            onClick={() => goTo(done < steps.length ? done : 0, !playing)}
          />
          <IconButton icon={StepForward} label="Step forward" onClick={() => goTo(done + 1)} />
          <input
            type="range"
            aria-label="Position in the file"
            max={steps.length}
            value={done}
            onChange={({ target }) => goTo(target.valueAsNumber)}
          />
        </div>
        <p className="quiet progress-line">
          {grouped(bytesDone)} of {counted(file.length, "byte")} · {inspection.secondsAfter(done, baud).toFixed(2)} of{" "}
          {inspection.secondsAfter(steps.length, baud).toFixed(2)} s · the current command's cells are marked
        </p>
      </div>
    </>
  );
}

function InspectorDialog({ close }: { close: Close }): ReactNode {
  const [typed, change] = useChoices();
  const options = { source: sourceOption(), speed: speedOption };
  const { source, speed } = valuesOrDefaults(options, typed);
  const job = useCallback(() => bytesOf(source), [source]);
  const bytes = useComputed(job);
  useStopWhenOvertaken(job, source === "movie");
  const file = (bytes.current ? bytes.value : undefined) ?? NOTHING;
  const hasSources = Object.keys(options.source.choices).length > 1;
  return (
    <Dialog
      wide
      title="Inspect the .TXT"
      description="Step through the bytes of the file, and see what each command draws."
      onClose={close}
    >
      <Player file={file} baud={speed === "machine" ? undefined : Number(speed)}>
        <Fields options={hasSources ? options : { speed: options.speed }} values={typed} onChange={change} />
        {!bytes.current && (
          <p className="quiet">
            <Working />
          </p>
        )}
        <NoticeList error={bytes.current ? bytes.error : undefined} />
      </Player>
    </Dialog>
  );
}

export async function showInspector(): Promise<void> {
  await showDialog((close) => <InspectorDialog close={close} />);
}
