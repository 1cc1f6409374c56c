import { ListVideo } from "lucide-react";
import type { ReactNode } from "react";
import { choiceOption, valuesOrDefaults } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import { targetOption } from "../../shared/compiler/targets.js";
import { secondsOnLine } from "../../shared/machine/terminal/baud.js";
import { KAYPRO_SPEEDS } from "../../shared/output/serial/send.js";
import { commandNamed } from "../commands/registry.js";
import { runCommand } from "../commands/run.js";
import { choicesIn, rememberChoices, useSettings } from "../store/settings.js";
import { EXPORT_CHOICES, useCompileValues } from "../store/target.js";
import { Fields } from "../widgets/Fields.js";
import { CommandButton } from "./CommandButton.js";
import { useScreenCost } from "./use-screen-cost.js";

const CHOICES = "size";

const speedOptions = {
  baud: choiceOption({
    label: "Modem",
    help: "How long the file takes to send by modem or serial cable at this speed",
    choices: Object.fromEntries(KAYPRO_SPEEDS.map((speed) => [speed, `${speed} baud`])),
    initial: "300",
  }),
};

function Figures(): ReactNode {
  const { cost, isExact } = useScreenCost();
  const speed = valuesOrDefaults(
    speedOptions,
    useSettings((settings) => choicesIn(CHOICES, settings)),
  );
  return (
    <>
      <p
        className="row"
        title="The size of this screen's .TXT. While you draw it is an upper limit; the exact size follows when you pause."
      >
        <span className="size grow">{cost ? `${isExact ? "" : "at most "}${counted(cost.bytes, "byte")}` : "…"}</span>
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
