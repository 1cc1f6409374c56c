import { ListVideo } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import { choiceOption, valuesOrDefaults } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import type { CompileOptions } from "../../shared/compiler/compile.js";
import type { StreamCost } from "../../shared/compiler/estimate.js";
import { targetOption } from "../../shared/compiler/targets.js";
import { secondsOnLine } from "../../shared/machine/terminal/baud.js";
import { hintsOf } from "../../shared/model/document/hints.js";
import { hintedDrawing } from "../../shared/model/document/stack.js";
import { KAYPRO_SPEEDS } from "../../shared/output/serial/send.js";
import { commandNamed } from "../commands/registry.js";
import { runCommand } from "../commands/run.js";
import { useSearch } from "../editing/drafts.js";
import { drawingOf } from "../store/editor.js";
import { choicesIn, rememberChoices, useSettings } from "../store/settings.js";
import { EXPORT_CHOICES, useCompileValues } from "../store/target.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { Fields } from "../widgets/Fields.js";
import { type BackgroundWorker, quickWorker, slowWorker } from "../worker/background.js";
import { type Computed, useComputed } from "../worker/use-computed.js";
import { CommandButton } from "./CommandButton.js";

/** The full search waits for the artist to pause. */
const PAUSE_MS = 700;
/** A photo's draft is about to be replaced, and its search needs the processor more. */
const PAUSE_FOR_PHOTO_MS = 10_000;
const CHOICES = "size";

const speedOptions = {
  baud: choiceOption({
    label: "Modem",
    help: "How long the file takes to send by modem or serial cable at this speed",
    choices: Object.fromEntries(KAYPRO_SPEEDS.map((speed) => [speed, `${speed} baud`])),
    initial: "300",
  }),
};

function useCost(worker: BackgroundWorker, effort: CompileOptions["effort"], delayMs: number): Computed<StreamCost> {
  const drawing = useShownLazily(drawingOf);
  const { target, prompt } = useCompileValues();
  const job = useCallback(
    () => worker.run((jobs) => jobs.measure(hintedDrawing(drawing, hintsOf(drawing)), { target, prompt, effort })),
    [worker, drawing, target, prompt, effort],
  );
  return useComputed(job, delayMs);
}

function Figures(): ReactNode {
  const pause = useSearch(({ recipe }) => (recipe ? PAUSE_FOR_PHOTO_MS : PAUSE_MS));
  const [quick, best] = [useCost(quickWorker, "quick", 0), useCost(slowWorker, "best", pause)];
  const speed = valuesOrDefaults(
    speedOptions,
    useSettings((settings) => choicesIn(CHOICES, settings)),
  );
  const exact = best.current ? best.value : undefined;
  const cost = exact ?? quick.value;
  return (
    <>
      <p
        className="row"
        title="The size of this screen's .TXT. While you draw it is an upper limit; the exact size follows when you pause."
      >
        <span className="size grow">{cost ? `${exact ? "" : "at most "}${counted(cost.bytes, "byte")}` : "…"}</span>
        {cost && <span className="quiet">TYPE takes {cost.machineSeconds.toFixed(1)} s</span>}
      </p>
      <div className="row">
        <Fields options={speedOptions} values={speed} onChange={(change) => rememberChoices(CHOICES, change)} />
        {cost && <span className="quiet">{secondsOnLine(cost.bytes, Number(speed.baud)).toFixed(1)} s to send</span>}
      </div>
    </>
  );
}

export function LiveSize(): ReactNode {
  return (
    <section className="panel live-size" aria-label="File size">
      <Figures />
      <Fields
        options={{ target: targetOption }}
        values={useCompileValues()}
        onChange={(change) => rememberChoices(EXPORT_CHOICES, change)}
      />
      <div className="row">
        <button
          type="button"
          className="button primary grow"
          onClick={() => runCommand(commandNamed("export-for-kaypro"))}
        >
          Export for the Kaypro…
        </button>
        <CommandButton id="inspect" icon={ListVideo} />
      </div>
    </section>
  );
}
