import { clamp } from "../../shared/base/numbers.js";
import { valuesOrDefaults } from "../../shared/base/options.js";
import type { PaintOn } from "../../shared/model/drawing/ink.js";
import { addChart } from "../dialogs/insert/charts.js";
import { drawByNumbers } from "../dialogs/insert/ShapeDialog.js";
import { loadArtieFont } from "../dialogs/open/letter-fonts.js";
import { shown } from "../store/editor.js";
import { PAINT_ON_LABELS, toolValuesOf, useToolbox } from "../store/toolbox.js";
import { choosePaintOn, chooseTool, setToolValues } from "../tools/choices.js";
import { currentTool } from "../tools/gestures.js";
import { inkOptionFor, inkOptions, offeredInk, sizeOption } from "../tools/painting.js";
import { TOOLS } from "../tools/registry.js";
import { EFFECT_KEYWORDS } from "./block.js";
import type { CommandMenu } from "./command.js";

const NEXT_MIRROR = { none: "across", across: "down", down: "both", both: "none" } as const;

const PAINT_KEYWORDS: Readonly<Record<PaintOn, string>> = {
  pixels: "graphics dots",
  glyphs: "characters text",
  ...EFFECT_KEYWORDS,
};

function toolHas(option: string): () => boolean {
  return () => option in currentTool().options;
}

function resizeBrush(change: number): void {
  const { size } = valuesOrDefaults({ size: sizeOption }, toolValuesOf());
  setToolValues({ size: clamp(size + change, sizeOption.min, sizeOption.max) });
}

function nextInk(): void {
  const inks = Object.keys(inkOptionFor(shown()).choices);
  setToolValues({ ink: inks[(inks.indexOf(offeredInk(shown(), toolValuesOf())) + 1) % inks.length] });
}

function nextMirror(): void {
  setToolValues({ symmetry: NEXT_MIRROR[valuesOrDefaults(inkOptions, toolValuesOf()).symmetry] });
}

export const drawMenu: CommandMenu = {
  label: "Draw",
  groups: [
    TOOLS.map(({ id, label, key, keywords }) => ({
      id: `tool-${id}`,
      label,
      keywords: `tool ${keywords}`,
      activity: "settle",
      keys: [key],
      checked: () => useToolbox.getState().toolId === id,
      run: () => chooseTool(id),
    })),
    [
      {
        id: "shape-by-numbers",
        label: "Shape by Numbers…",
        keywords: "coordinates exact s-basic",
        activity: "settle",
        keys: ["Shift+S"],
        run: drawByNumbers,
      },
      {
        id: "chart",
        label: "Chart",
        keywords: "graph plot bar pie csv data table",
        activity: "settle",
        keys: ["Shift+C"],
        run: addChart,
      },
      {
        id: "load-letter-font",
        label: "Load ARTIE Font…",
        keywords: "big letters typeface",
        activity: "settle",
        run: loadArtieFont,
      },
    ],
    [
      {
        id: "next-ink",
        label: "Next Ink",
        keywords: "light clear flip color colour swap",
        activity: "settle",
        keys: ["X"],
        enabled: toolHas("ink"),
        run: nextInk,
      },
      {
        id: "next-mirror",
        label: "Next Mirror Mode",
        keywords: "symmetry symmetric reflect",
        activity: "settle",
        keys: ["Shift+M"],
        enabled: toolHas("symmetry"),
        run: nextMirror,
      },
      {
        id: "larger-brush",
        label: "Larger Brush",
        keywords: "resize size bigger thicker",
        activity: "use",
        keys: ["]"],
        enabled: toolHas("size"),
        run: () => resizeBrush(1),
      },
      {
        id: "smaller-brush",
        label: "Smaller Brush",
        keywords: "resize size thinner",
        activity: "use",
        keys: ["["],
        enabled: toolHas("size"),
        run: () => resizeBrush(-1),
      },
    ],
    (Object.keys(PAINT_ON_LABELS) as PaintOn[]).map((paintOn, index) => ({
      id: `paint-on-${paintOn}`,
      label: `Paint ${PAINT_ON_LABELS[paintOn]}`,
      keywords: `paint on ${PAINT_KEYWORDS[paintOn]}`,
      activity: "settle",
      keys: [`Shift+${index + 1}`],
      checked: () => useToolbox.getState().paintOn === paintOn,
      run: () => choosePaintOn(paintOn),
    })),
  ],
};
