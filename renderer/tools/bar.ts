import { Box } from "lucide-react";
import { choiceOption, numberOption, toggleOption } from "../../shared/base/options.js";
import { spanning } from "../../shared/machine/screen/geometry.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { bar, barEdges } from "../../shared/model/drawing/bar.js";
import { adjustable } from "./adjustable.js";
import { linesPainted } from "./hints.js";
import { describeSize, inkOptions, painted } from "./painting.js";
import { defineTool } from "./tool.js";

export const barOptions = {
  depth: numberOption({ label: "Depth", help: "How far back the bar reaches", min: 0, max: 60, initial: 6 }),
  direction: choiceOption({
    label: "Direction",
    help: "Which way the bar reaches back",
    choices: { "up-right": "Up, right", "up-left": "Up, left", "down-right": "Down, right", "down-left": "Down, left" },
    initial: "up-right",
  }),
  full: toggleOption({
    label: "Solid",
    help: "Lit faces with dark edges, in place of dark faces with lit edges",
    initial: false,
  }),
};

export function signsOf(direction: typeof barOptions.direction.initial): { across: 1 | -1; down: 1 | -1 } {
  return { across: direction.endsWith("right") ? 1 : -1, down: direction.startsWith("down") ? 1 : -1 };
}

const plainBarTool = defineTool({
  id: "bar",
  label: "3-D Bar",
  icon: Box,
  key: "D",
  hint: "Drag out the bar's front. Shift makes it square.",
  keywords: "3d cube box column",
  worksOn: "pixels",
  dragged: true,
  options: { ...barOptions, ...inkOptions },
  apply(context) {
    const { start, end, values } = context;
    const front = spanning(start, end);
    const [width, height] = [front.width - 1, front.height - 1];
    const { across, down } = signsOf(values.direction);
    const base = { x: across > 0 ? front.x : front.x + width, y: down > 0 ? front.y : front.y + height };
    const [onPixels, shape] = [
      { ...context, paintOn: "pixels" } as const,
      { ...values, base, width, height, across, down },
    ];
    return {
      planes: painted(onPixels, (mask) => bar(shape, mask.ink, mask.background)),
      lines: (): LineCommand[] => linesPainted(onPixels, barEdges(shape)),
      readout: describeSize(front),
    };
  },
});

export const barTool = adjustable("box", plainBarTool);
