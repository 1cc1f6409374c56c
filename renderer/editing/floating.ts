// A selection in the air: it can be moved again and again without harming what it passes over.
import { choiceOption, toggleOption, type ValuesOf, valuesOrDefaults } from "../../shared/base/options.js";
import type { Point } from "../../shared/machine/screen/geometry.js";
import { copyPlanes, type Planes } from "../../shared/model/document/planes.js";
import { boundsOf, clearArea, cutOut, place } from "../../shared/model/drawing/pieces.js";
import type { Selection } from "../store/document.js";
import { useToolbox } from "../store/toolbox.js";

export type Floating = NonNullable<Selection["floating"]>;

export const selectionOptions = {
  selectBy: choiceOption({
    label: "By",
    help: "Whole cells keep text and pixels together; by pixel, text goes to the nearest cell",
    choices: { cell: "Cell", pixel: "Pixel" },
    initial: "cell",
  }),
  seeThrough: toggleOption({
    label: "See-through",
    help: "What is moved or pasted leaves the picture showing through its dark parts",
    initial: false,
  }),
};

export function selectionValues(): ValuesOf<typeof selectionOptions> {
  return valuesOrDefaults(selectionOptions, useToolbox.getState().values);
}

export function lifted(planes: Planes, { area, floating }: Selection): Floating {
  if (floating) return floating;
  const under = copyPlanes(planes);
  clearArea(under, area);
  return { piece: cutOut(planes, area), under };
}

export function floated(floating: Floating, at: Point): { planes: Planes; selection: Selection } {
  const planes = copyPlanes(floating.under);
  place(planes, floating.piece, at, selectionValues().seeThrough);
  return { planes, selection: { area: boundsOf(floating.piece, at), floating } };
}
