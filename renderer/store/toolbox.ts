// The chosen tool, and all that it paints with.
import { create } from "zustand";
import type { GivenValues, OptionValue } from "../../shared/base/options.js";
import type { LetterFont } from "../../shared/model/document/recipe.js";
import type { PaintOn } from "../../shared/model/drawing/ink.js";

export interface ToolboxState {
  readonly toolId: string;
  readonly paintOn: PaintOn;
  /** Each tool's own option values, by its id. */
  readonly valuesByTool: Readonly<Record<string, GivenValues>>;
  /** The mirror belongs to the picture being drawn, so all tools share it. */
  readonly symmetry: OptionValue;
  /** Attribute bits for text and frames. */
  readonly attributes: number;
  /** The palette slot that glyphs are painted with. */
  readonly slot: number;
  readonly stampIndex: number;
  /** ARTIE fonts for the big letters. */
  readonly loadedFonts: readonly LetterFont[];
}

export const useToolbox = create<ToolboxState>(() => ({
  toolId: "pencil",
  paintOn: "pixels",
  valuesByTool: {},
  symmetry: "none",
  attributes: 0,
  slot: 0,
  stampIndex: 0,
  loadedFonts: [],
}));

/** Whether the tool in hand makes and moves selections. */
export function isSelecting({ toolId }: ToolboxState = useToolbox.getState()): boolean {
  return ["select", "lasso", "wand"].includes(toolId);
}

export function toolValuesOf({ toolId, valuesByTool, symmetry }: ToolboxState = useToolbox.getState()): GivenValues {
  return { ...valuesByTool[toolId], symmetry };
}

export function storeToolValues(toolId: string, { symmetry, ...own }: GivenValues): void {
  useToolbox.setState((toolbox) => ({
    valuesByTool: { ...toolbox.valuesByTool, [toolId]: { ...toolbox.valuesByTool[toolId], ...own } },
    symmetry: symmetry ?? toolbox.symmetry,
  }));
}

export const PAINT_ON_LABELS: Readonly<Record<PaintOn, string>> = {
  pixels: "Pixels",
  glyphs: "Glyphs",
  inverse: "Inverse",
  dim: "Dim",
  blink: "Blink",
  underline: "Underline",
};
