import { type ReactNode, useId } from "react";
import { counted } from "../../../shared/base/wording.js";
import { NO_BYTE_LIMIT, pictureOptions } from "../../../shared/generators/image-import/options.js";
import { changeRecipeValues } from "../../editing/recipes.js";

/** The slider moves in CP/M's records. Its last stop, beyond what a photo takes, is no limit. */
const STOPS = { min: 512, max: 5120, step: 128 };

export function ByteLimit({ maxBytes }: { maxBytes: number }): ReactNode {
  const id = useId();
  const { label, help } = pictureOptions.maxBytes;
  const isLimited = maxBytes < NO_BYTE_LIMIT;
  const change = (stop: number): void =>
    changeRecipeValues({ maxBytes: stop < STOPS.max ? stop : NO_BYTE_LIMIT }, "maxBytes");
  return (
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
        <span className="slider-value">{isLimited ? maxBytes : "None"}</span>
      </span>
    </div>
  );
}
