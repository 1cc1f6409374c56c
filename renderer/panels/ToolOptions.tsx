import { Redo2, Search, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useShown } from "../store/editor.js";
import { PAINT_ON_LABELS, toolValuesOf, useToolbox } from "../store/toolbox.js";
import { setToolValues } from "../tools/choices.js";
import { inkOptionFor, offeredInk } from "../tools/painting.js";
import { toolNamed } from "../tools/registry.js";
import { Fields } from "../widgets/Fields.js";
import { CommandButton } from "./CommandButton.js";
import { PatternPicker } from "./PatternPicker.js";

export function ToolOptions(): ReactNode {
  const toolbox = useToolbox();
  const { toolId, paintOn } = toolbox;
  const layerIndex = useShown((snapshot) => snapshot.layerIndex);
  const values = { ...toolValuesOf(toolbox), ink: offeredInk({ layerIndex }, toolValuesOf(toolbox)) };
  const { label, worksOn, options, Controls } = toolNamed(toolId);
  const { pattern, ...plainOptions } = options;
  return (
    <section className="tool-options" aria-label="Tool options">
      <h2>
        {label}
        {worksOn === "either" && <span className={`paint-on-name ${paintOn}`}>on {PAINT_ON_LABELS[paintOn]}</span>}
      </h2>
      <div className="row grow tool-fields">
        {Controls && <Controls values={values} onChange={setToolValues} />}
        <Fields
          options={"ink" in options ? { ...plainOptions, ink: inkOptionFor({ layerIndex }) } : plainOptions}
          values={values}
          onChange={setToolValues}
        />
        {pattern && (worksOn !== "either" || paintOn === "pixels") && <PatternPicker />}
      </div>
      <div className="row tight">
        <CommandButton id="undo" icon={Undo2} />
        <CommandButton id="redo" icon={Redo2} />
        <CommandButton id="palette" icon={Search} />
      </div>
    </section>
  );
}
