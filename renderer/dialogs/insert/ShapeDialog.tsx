// Shapes by the numbers that S-BASIC's graphics routines take.
import { choiceOption, type NumberOption, numberOption, type ValuesOf } from "../../../shared/base/options.js";
import { HEIGHT, type Rectangle, WIDTH } from "../../../shared/machine/screen/geometry.js";
import type { Screen } from "../../../shared/machine/screen/screen.js";
import type { LineCommand } from "../../../shared/machine/terminal/parser.js";
import { flatten } from "../../../shared/model/document/planes.js";
import { type Bar, bar, barEdges } from "../../../shared/model/drawing/bar.js";
import type { PaintMask } from "../../../shared/model/drawing/paint-mask.js";
import { circleBounds, ellipse, line, rectangle, rectangleEdges } from "../../../shared/model/drawing/shapes.js";
import type { ScreenChange } from "../../store/activity.js";
import { changeScreen, drawingOf, previewOf, shown } from "../../store/editor.js";
import { planesOf, screenIn } from "../../store/layers.js";
import { useToolbox } from "../../store/toolbox.js";
import { barOptions, signsOf } from "../../tools/bar.js";
import { linesPainted } from "../../tools/hints.js";
import { filledOption, inkOptionFor, inkOptions, painted } from "../../tools/painting.js";
import { askValues } from "../../widgets/FormDialog.js";
import { ScreenView } from "../../widgets/ScreenView.js";

const SHAPES = {
  circle: "Circle",
  rectangle: "Rectangle",
  square: "Square",
  bar: "3-D Bar",
  line: "Line",
  pixel: "Pixel",
};

function pixels(
  label: string,
  help: string,
  max: number,
  initial: number,
  ...shapes: (keyof typeof SHAPES)[]
): NumberOption {
  return numberOption({ label, help, min: 0, max, initial, ...(shapes.length > 0 && { when: { shape: shapes } }) });
}

const options = {
  shape: choiceOption({ label: "Shape", help: "What to draw", choices: SHAPES, initial: "circle" }),
  y: pixels("Vertical", "Pixels down to a circle's centre, a box's top or a bar's base", HEIGHT - 1, 50),
  x: pixels("Horizontal", "Pixels across to the same point", WIDTH - 1, 80),
  toY: pixels("To vertical", "Pixels down to the other end", HEIGHT - 1, 20, "line"),
  toX: pixels("To horizontal", "Pixels across to the other end", WIDTH - 1, 130, "line"),
  radius: pixels("Radius", "From the centre to the edge", WIDTH, 20, "circle"),
  length: pixels("Length", "From one side to the other", WIDTH, 20, "square"),
  height: pixels("Height", "From the top edge to the bottom edge", HEIGHT, 28, "rectangle", "bar"),
  width: pixels("Width", "From the left edge to the right edge", WIDTH, 17, "rectangle", "bar"),
  filled: { ...filledOption, when: { shape: ["circle", "rectangle", "square"] } },
  depth: { ...barOptions.depth, when: { shape: ["bar"] } },
  full: { ...barOptions.full, when: { shape: ["bar"] } },
  direction: { ...barOptions.direction, when: { shape: ["bar"] } },
  ink: { ...inkOptions.ink, help: "Whether the shape lights, clears or flips its pixels" },
  pattern: inkOptions.pattern,
};
type Values = ValuesOf<typeof options>;

/** As in S-BASIC, an edge includes both its ends, so a width of 40 spans 41 pixels. */
function boxOf({ shape, x, y, length, width, height }: Values): Rectangle {
  return shape === "square"
    ? { x, y, width: length + 1, height: length + 1 }
    : { x, y, width: width + 1, height: height + 1 };
}

function barOf(values: Values): Bar {
  return { ...values, ...signsOf(values.direction), base: { x: values.x, y: values.y } };
}

function mark(values: Values, { ink, background }: PaintMask): void {
  const { x, y, filled } = values;
  switch (values.shape) {
    case "pixel":
      return ink(x, y);
    case "line":
      return line({ x, y }, { x: values.toX, y: values.toY }, ink);
    case "circle":
      return ellipse(circleBounds({ x, y }, values.radius), filled, ink);
    case "square":
    case "rectangle":
      return rectangle(boxOf(values), filled, ink);
    case "bar":
      return bar(barOf(values), ink, background);
  }
}

function edgesOf(values: Values): LineCommand[] {
  const { shape, x, y, toX, toY } = values;
  if (shape === "line") return [{ from: { x, y }, to: { x: toX, y: toY }, lit: true }];
  if (shape === "bar") return barEdges(barOf(values));
  return shape === "square" || shape === "rectangle" ? rectangleEdges(boxOf(values)) : [];
}

function drawn(values: Values): ScreenChange {
  const { slot } = useToolbox.getState();
  const brush = { ...shown(), planes: planesOf(shown()), slot, paintOn: "pixels", clears: false } as const;
  const context = { ...brush, values: { ...values, symmetry: "none" } } as const;
  const { x, y } = screenIn(shown());
  const inArea = { ...values, x: values.x + x, y: values.y + y, toX: values.toX + x, toY: values.toY + y };
  return {
    planes: painted(context, (mask) => mark(inArea, mask)),
    lines: () => linesPainted(context, edgesOf(inArea)),
  };
}

function previewScreen(values: Values): Screen {
  return flatten(drawingOf(previewOf(drawn(values)) ?? shown()));
}

export async function drawByNumbers(): Promise<void> {
  const values = await askValues({
    title: "Shape by Numbers",
    description: "Give a shape's place and size in pixels, counted from 0, as S-BASIC's graphics routines do.",
    action: "Draw",
    options: { ...options, ink: { ...options.ink, choices: inkOptionFor(shown()).choices } },
    rememberAs: "shape",
    preview: (typed) => <ScreenView screen={previewScreen(typed)} label="The screen with the shape on it" />,
  });
  if (values) changeScreen(drawn(values));
}
