import { TriangleAlert } from "lucide-react";
import { memo, type MouseEvent, type ReactNode } from "react";
import { counted, grouped } from "../../../shared/base/wording.js";
import type { ChangeCost } from "../../../shared/compiler/movie/movie.js";
import { movieSeconds } from "../../../shared/formats/stream/movie.js";
import type { Drawing } from "../../../shared/model/document/document.js";
import { commandNamed } from "../../commands/registry.js";
import { runCommand } from "../../commands/run.js";
import { selectOnlyScreen, selectScreensTo, toggleScreenSelected } from "../../editing/screen-selection.js";
import { usePlayhead } from "../../store/playback.js";
import { useCompileValues } from "../../store/target.js";
import { Thumbnail } from "../../widgets/Thumbnail.js";
import { knownCost, useCostsMeasured } from "../../worker/change-costs.js";

/** With the gap to the next, in CSS pixels. */
export const FRAME_WIDTH = 100;

interface FrameProps {
  readonly drawing: Drawing;
  readonly previous: Drawing | undefined;
  readonly index: number;
  readonly current: boolean;
  readonly selected: boolean;
  /** The only screen has no change to measure: the live size is its cost. */
  readonly alone: boolean;
}

function choose(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
  if (shiftKey) selectScreensTo(index);
  else if (ctrlKey || metaKey) toggleScreenSelected(index);
  else selectOnlyScreen(index);
}

function openProperties({ shiftKey, ctrlKey, metaKey }: MouseEvent): void {
  if (!shiftKey && !ctrlKey && !metaKey) runCommand(commandNamed("screen-properties"));
}

function describeCost({ bytes, seconds }: ChangeCost, previous: Drawing | undefined, late: boolean): string {
  const cost = `In a movie, ${previous ? "the change to it" : "drawing it"} takes ${counted(bytes, "byte")} and ${seconds.toFixed(2)} s.`;
  if (!previous || !late) return cost;
  return `${cost}\nIt runs late: the screen before stays only ${movieSeconds(previous)} s. Lengthen that, or change less.`;
}

export const Frame = memo(function Frame({
  drawing,
  previous,
  index,
  current,
  selected,
  alone,
}: FrameProps): ReactNode {
  const options = useCompileValues();
  const cost = useCostsMeasured(() => (alone ? undefined : knownCost({ from: previous, to: drawing }, options)));
  const played = usePlayhead((playhead) => playhead === index);
  const late = cost !== undefined && previous !== undefined && cost.seconds > movieSeconds(previous);
  const { name, seconds, transition } = drawing;
  const timing = `${transition}, then ${seconds === null ? "waits for a key" : `stays ${seconds} s`}`;
  return (
    <button
      type="button"
      className={played ? "card played" : "card"}
      style={{ left: index * FRAME_WIDTH, width: FRAME_WIDTH - 2 }}
      data-index={index}
      aria-label={`Screen ${index + 1}${name && `: ${name}`}`}
      aria-pressed={selected}
      aria-current={current}
      title={`${name || `Screen ${index + 1}`}: ${timing}.${cost ? `\n${describeCost(cost, previous, late)}` : ""}`}
      tabIndex={current ? 0 : -1}
      draggable
      onClick={(event) => choose(index, event)}
      onDoubleClick={openProperties}
    >
      <Thumbnail planes={drawing} />
      <span className="row">
        <span className="caption grow">
          {index + 1} {name}
        </span>
        {!alone && <span>{seconds === null ? "key" : `${Number(seconds.toFixed(3))} s`}</span>}
      </span>
      {!alone && (
        <span className="row cost quiet">
          <span className="grow">{cost ? `${grouped(cost.bytes)} B` : "…"}</span>
          {cost && <span>{cost.seconds.toFixed(2)} s</span>}
        </span>
      )}
      {late && (
        <span className="late">
          <TriangleAlert aria-hidden /> late
        </span>
      )}
    </button>
  );
});
