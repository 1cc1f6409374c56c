import { clamp } from "../../shared/base/numbers.js";
import { valuesOrDefaults } from "../../shared/base/options.js";
import type { Layer } from "../../shared/model/drawing/ink.js";
import { showChartDialog } from "../dialogs/insert/ChartDialog.js";
import { drawByNumbers } from "../dialogs/insert/ShapeDialog.js";
import { loadArtieFont } from "../dialogs/open/letter-fonts.js";
import { chooseLayer, chooseTool } from "../editing/choosing.js";
import { LAYER_LABELS, setToolValues, useToolbox } from "../store/toolbox.js";
import { inkOptions, sizeOption } from "../tools/painting.js";
import { TOOLS } from "../tools/registry.js";
import type { CommandMenu } from "./command.js";

const NEXT_INK = { light: "clear", clear: "flip", flip: "light" } as const;

function resizeBrush(change: number): void {
  const { size } = valuesOrDefaults({ size: sizeOption }, useToolbox.getState().values);
  setToolValues({ size: clamp(size + change, sizeOption.min, sizeOption.max) });
}

export const drawMenu: CommandMenu = {
  label: "Draw",
  groups: [
    TOOLS.map(({ id, label, key, hint }) => ({
      keywords: hint,
      id: `tool-${id}`,
      label,
      keys: [key],
      checked: () => useToolbox.getState().toolId === id,
      run: () => chooseTool(id),
    })),
    [
      { id: "shape-by-numbers", label: "Shape by Numbers…", keys: ["Shift+S"], run: drawByNumbers },
      { id: "chart", label: "Chart…", keys: ["Shift+C"], run: () => showChartDialog() },
      { id: "load-letter-font", label: "Load ARTIE Font…", run: loadArtieFont },
    ],
    [
      {
        id: "next-ink",
        label: "Next Ink",
        keys: ["X"],
        run: () => setToolValues({ ink: NEXT_INK[valuesOrDefaults(inkOptions, useToolbox.getState().values).ink] }),
      },
      { id: "larger-brush", label: "Larger Brush", keys: ["]"], run: () => resizeBrush(1) },
      { id: "smaller-brush", label: "Smaller Brush", keys: ["["], run: () => resizeBrush(-1) },
    ],
    (Object.keys(LAYER_LABELS) as Layer[]).map((layer, index) => ({
      id: `layer-${layer}`,
      label: `Paint ${LAYER_LABELS[layer]}`,
      keys: [`Shift+${index + 1}`],
      checked: () => useToolbox.getState().layer === layer,
      run: () => chooseLayer(layer),
    })),
  ],
};
