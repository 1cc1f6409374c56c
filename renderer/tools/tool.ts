import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import { type GivenValues, type Options, type ValuesOf, valuesOrDefaults } from "../../shared/base/options.js";
import type { Point } from "../../shared/machine/screen/geometry.js";
import type { Planes } from "../../shared/model/document/planes.js";
import type { Gesture, Outcome, Shape, Snapshot } from "../store/activity.js";
import { planesOf } from "../store/layers.js";
import { type ToolboxState, toolValuesOf, useToolbox } from "../store/toolbox.js";
import type { Handle } from "./handles.js";

/** All that a tool may look at. */
export interface ToolContext<Values = GivenValues> extends Gesture, Snapshot, ToolboxState {
  /** The current layer in the work area. */
  readonly planes: Planes;
  readonly start: Point;
  readonly end: Point;
  readonly values: Values;
}

export interface ControlsProps {
  readonly values: GivenValues;
  readonly onChange: (change: GivenValues) => void;
}

interface ToolSpec<O extends Options, Values> {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly key: string;
  /** How to use it, for the status bar. */
  readonly hint: string;
  /** More words by which the command palette finds it. */
  readonly keywords: string;
  /** What it points at: pixels, cells, or whichever is being painted on. */
  readonly worksOn: "pixels" | "cells" | "either";
  /** A tool that is not dragged acts at one press of Enter. */
  readonly dragged: boolean;
  readonly options: O;
  /** For the options bar, beside the fields made from `options`. */
  readonly Controls?: ComponentType<ControlsProps>;
  /** Runs each time the user chooses it, even if it is in hand already. */
  readonly onChosen?: () => void;
  /** Changes nothing, so the same call gives the hover preview, the live preview and the result. */
  apply(context: ToolContext<Values>): Outcome;
  /** What can be adjusted on the canvas while the tool is in hand. */
  readonly handles?: (snapshot: Snapshot) => Handle[];
  /** Draws its adjustable shape again, with the options as they are now. */
  readonly redraw?: (snapshot: Snapshot, shape: Shape) => Outcome;
}

export type Tool = ToolSpec<Options, GivenValues>;

export function contextOf(snapshot: Snapshot, gesture: Gesture): ToolContext {
  const ends = { start: gesture.points[0], end: gesture.points[gesture.points.length - 1] };
  return {
    ...snapshot,
    ...useToolbox.getState(),
    ...gesture,
    ...ends,
    planes: planesOf(snapshot),
    values: toolValuesOf(),
  };
}

export function aimsAtCells({ worksOn }: Tool, { paintOn }: ToolboxState = useToolbox.getState()): boolean {
  return worksOn === "cells" || (worksOn === "either" && paintOn !== "pixels");
}

export function defineTool<O extends Options>(tool: ToolSpec<O, GivenValues & ValuesOf<O>>): Tool {
  return {
    ...tool,
    apply: (context) =>
      tool.apply({ ...context, values: { ...context.values, ...valuesOrDefaults(tool.options, context.values) } }),
  };
}
