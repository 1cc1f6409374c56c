import { type ReactNode, useId } from "react";
import { counted, grouped } from "../../../shared/base/wording.js";
import { NO_BYTE_LIMIT, pictureOptions } from "../../../shared/generators/image-import/options.js";
import { useSearch } from "../../editing/drafts.js";
import { changeRecipeValues } from "../../editing/recipes.js";
import { useScreenCost } from "../use-screen-cost.js";

/** The slider moves in CP/M's records. Its last stop, beyond what a photo takes, is no limit. */
const STOPS = { min: 512, max: 5120, step: 128 };
/** With fewer bytes than cells, parts of a full screen must be plain. */
const TIGHT_LIMIT = 1900;

function Outcome({ maxBytes }: { maxBytes: number }): ReactNode {
  const { cost, isExact } = useScreenCost();
  const searching = useSearch(({ recipe }) => recipe !== null);
  if (searching || !cost || !isExact) return "Working out the size…";
  const figures = `${counted(cost.bytes, "byte")}, drawn in ${cost.machineSeconds.toFixed(1)} s.`;
  if (cost.bytes > maxBytes)
    return (
      <>
        {figures}{" "}
        <button type="button" className="button" onClick={() => changeRecipeValues({})}>
          Fit Again
        </button>
      </>
    );
  return maxBytes < TIGHT_LIMIT ? `${figures} A smaller picture keeps more detail.` : figures;
}

export function ByteLimit({ maxBytes }: { maxBytes: number }): ReactNode {
  const id = useId();
  const { label, help } = pictureOptions.maxBytes;
  const isLimited = maxBytes < NO_BYTE_LIMIT;
  const change = (stop: number): void =>
    changeRecipeValues({ maxBytes: stop < STOPS.max ? stop : NO_BYTE_LIMIT }, "maxBytes");
  return (
    <>
      <div className="field number" title={help}>
        <label className="label" htmlFor={id}>
          {label}
        </label>
        <span className="row">
          <input
            id={id}
            type="range"
            {...STOPS}
            value={maxBytes}
            aria-valuetext={isLimited ? counted(maxBytes, "byte") : "None"}
            onChange={({ target }) => change(target.valueAsNumber)}
          />
          <span className="slider-value wide">{isLimited ? grouped(maxBytes) : "None"}</span>
        </span>
      </div>
      <p className="quiet outcome" role="status">
        <Outcome maxBytes={maxBytes} />
      </p>
    </>
  );
}
