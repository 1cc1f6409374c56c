import { Frame } from "lucide-react";
import type { ReactNode } from "react";
import { type ChoiceOption, choiceOption, valuesOrDefaults } from "../../shared/base/options.js";
import { canShow, type Target } from "../../shared/compiler/targets.js";
import { spanning, toCells } from "../../shared/machine/screen/geometry.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { copyPlanes } from "../../shared/model/document/planes.js";
import {
  drawFrame,
  FRAME_STYLES,
  frameCodes,
  frameLines,
  type FrameStyleName,
} from "../../shared/model/drawing/frames.js";
import { rectangle } from "../../shared/model/drawing/shapes.js";
import { compileValuesOf, useCompileValues } from "../store/target.js";
import { Fields } from "../widgets/Fields.js";
import { adjustable } from "./adjustable.js";
import { describeSize, painted } from "./painting.js";
import { TextAttributes } from "./TextAttributes.js";
import { type ControlsProps, defineTool } from "./tool.js";

/** Offers only the styles that the target can show. */
function styleOptions(target: Target): { frameStyle: ChoiceOption<FrameStyleName> } {
  const shown = Object.entries(FRAME_STYLES).filter(([, style]) =>
    frameCodes(style).every((code) => canShow(target, code)),
  );
  const choices = Object.fromEntries(shown.map(([name, { label }]) => [name, label])) as Record<FrameStyleName, string>;
  return {
    frameStyle: choiceOption({
      label: "Style",
      help: "Targeting the 1984 ROMs adds styles in thin lines",
      choices,
      initial: "line",
    }),
  };
}

function FrameControls({ values, onChange }: ControlsProps): ReactNode {
  const options = styleOptions(useCompileValues().target);
  return (
    <>
      <Fields options={options} values={valuesOrDefaults(options, values)} onChange={onChange} />
      <TextAttributes values={values} onChange={onChange} />
    </>
  );
}

const plainFrameTool = defineTool({
  id: "frame",
  label: "Frame",
  icon: Frame,
  key: "F",
  hint: "Drag a frame around a menu or notice. The right button clears one.",
  keywords: "border box outline",
  worksOn: "cells",
  dragged: true,
  options: {},
  Controls: FrameControls,
  apply(context) {
    const { start, end, clears, attributes } = context;
    const cells = spanning(toCells(start), toCells(end));
    const readout = `${describeSize(cells)} cells`;
    if (clears) {
      const values = { ink: "clear", pattern: "solid", symmetry: "none" } as const;
      return {
        planes: painted({ ...context, paintOn: "glyphs", values }, ({ ink }) => rectangle(cells, false, ink)),
        readout,
      };
    }
    const { frameStyle } = valuesOrDefaults(styleOptions(compileValuesOf().target), context.values);
    const planes = copyPlanes(context.planes);
    drawFrame(planes, cells, FRAME_STYLES[frameStyle], attributes);
    // Lines cannot give a cell effects.
    return {
      planes,
      lines: (): LineCommand[] => (attributes === 0 ? frameLines(cells, FRAME_STYLES[frameStyle]) : []),
      readout,
    };
  },
});

export const frameTool = adjustable("box", plainFrameTool);
