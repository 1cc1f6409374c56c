// What is in the artist's hand.
import { create } from "zustand";
import type { GivenValues } from "../../shared/base/options.js";
import type { Layer } from "../../shared/model/drawing/ink.js";
import type { LetterFont } from "../../shared/generators/lettering/fonts.js";

export interface ToolboxState {
  readonly toolId: string;
  readonly layer: Layer;
  /** The values of the tools' options. Tools that share an option share its value. */
  readonly values: GivenValues;
  /** Attribute bits for text and frames. */
  readonly attributes: number;
  /** The palette slot that the glyph layer is painted with. */
  readonly slot: number;
  readonly stampIndex: number;
  /** ARTIE fonts for the big letters. */
  readonly loadedFonts: readonly LetterFont[];
}

export const useToolbox = create<ToolboxState>(() => ({
  toolId: "pencil",
  layer: "pixels",
  values: {},
  attributes: 0,
  slot: 0,
  stampIndex: 0,
  loadedFonts: [],
}));

export function setToolValues(change: GivenValues): void {
  useToolbox.setState(({ values }) => ({ values: { ...values, ...change } }));
}

export const LAYER_LABELS: Readonly<Record<Layer, string>> = {
  pixels: "Pixels",
  glyphs: "Glyphs",
  inverse: "Inverse",
  dim: "Dim",
  blink: "Blink",
  underline: "Underline",
};
