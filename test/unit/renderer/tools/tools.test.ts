import { describe, expect, it } from "vitest";
import { addStamps } from "../../../../renderer/editing/stamps.js";
import { typeText } from "../../../../renderer/editing/typing.js";
import { gestureOf } from "../../../../renderer/store/activity.js";
import { useCursor } from "../../../../renderer/store/cursor.js";
import { drawingOf, editorState, isUnsaved, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { useSettings } from "../../../../renderer/store/settings.js";
import { toolValuesOf, useToolbox } from "../../../../renderer/store/toolbox.js";
import { chooseLayer, chooseTool, setToolValues } from "../../../../renderer/tools/choices.js";
import { moveTo } from "../../../../renderer/tools/gestures.js";
import { hoverOutcome } from "../../../../renderer/tools/hover.js";
import { TOOLS } from "../../../../renderer/tools/registry.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, DIM } from "../../../../shared/machine/screen/cell.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { typeFile } from "../../../../shared/machine/terminal/cpm.js";
import { blankPlanes, flatten, setPixel } from "../../../../shared/model/document/planes.js";
import { command, drag, draw, litPixels, resetEditor, rowText } from "../../../support/editor-driver.js";
import { hasReference, referenceFile } from "../../../support/reference.js";

function addDotStamp() {
  const stamp = { ...blankPlanes({ width: 3, height: 3 }), name: "Dot" };
  setPixel(stamp, 1, 1, true);
  addStamps([stamp]);
}

describe("pixel tools", () => {
  it("leave no gaps in a fast stroke", () => {
    draw("pencil", [
      [0, 5],
      [159, 5],
    ]);
    expect(litPixels()).toHaveLength(160);
  });

  it("draw the line that the firmware draws", () => {
    draw("line", [
      [10, 4],
      [90, 41],
    ]);
    const { screen } = typeFile(Uint8Array.of(0x1b, 0x4c, 32 + 4, 32 + 10, 32 + 41, 32 + 90));
    expect(differingCells(flatten(drawingOf()), screen)).toEqual([]);
  });

  it("clear with the right button, and flip each pixel once however often a stroke crosses it", () => {
    draw("line", [
      [0, 0],
      [3, 0],
    ]);
    drag([[0, 0]], { clears: true });
    draw(
      "pencil",
      [
        [2, 0],
        [5, 0],
        [2, 0],
      ],
      { ink: "flip" },
    );
    expect(litPixels()).toEqual([
      [1, 0],
      [4, 0],
      [5, 0],
    ]);
  });

  it("make squares, circles and straight lines with Shift", () => {
    for (const [tool, last] of [
      ["rectangle", [30, 30]],
      ["line", [30, 10]],
    ] as const) {
      resetEditor();
      chooseTool(tool);
      drag(
        [
          [10, 10],
          [30, 14],
        ],
        { shift: true },
      );
      expect(litPixels().at(-1)).toEqual(last);
    }
    resetEditor();
    chooseTool("ellipse");
    drag(
      [
        [10, 10],
        [40, 14],
      ],
      { shift: true },
    );
    expect(
      litPixels()
        .map(([x, y]) => `${y},${x}`)
        .sort(),
    ).toEqual(litPixels().map(String).sort());
  });

  it("fill an outline, a whole screen, and nothing past a wall of text", () => {
    draw("rectangle", [
      [10, 10],
      [19, 19],
    ]);
    draw("fill", [[15, 15]]);
    expect(litPixels()).toHaveLength(100);
    draw("fill", [[0, 0]]);
    expect(litPixels()).toHaveLength(16_000);
    resetEditor();
    draw("text", [[0, 8]]);
    typeText("-".repeat(80));
    draw("fill", [[0, 0]]);
    expect(litPixels()).toHaveLength(160 * 8);
  });

  it.each(["pencil", "line", "rectangle", "ellipse", "bar"])("mirror and pattern the %s", (tool) => {
    draw(
      tool,
      [
        [10, 20],
        [40, 40],
      ],
      { symmetry: "both", size: 3, full: true },
    );
    const solid = litPixels();
    expect(solid.map(([x, y]) => `${159 - x},${99 - y}`).sort()).toEqual(solid.map(String).sort());
    command("undo");
    draw(
      tool,
      [
        [10, 20],
        [40, 40],
      ],
      { pattern: "level" },
    );
    expect(litPixels()).toEqual(solid.filter(([, y]) => y % 2 === 0));
  });

  it("mirror a fill within each side's own outline", () => {
    draw("rectangle", [
      [10, 10],
      [19, 19],
    ]);
    draw("rectangle", [
      [143, 13],
      [146, 16],
    ]);
    draw("fill", [[15, 15]], { symmetry: "across" });
    expect(litPixels()).toHaveLength(100 + 16);
  });

  it("make a pixel look lit in an inverse cell too", () => {
    chooseLayer("inverse");
    draw("pencil", [[0, 0]]);
    chooseLayer("pixels");
    drag(
      [
        [0, 0],
        [1, 0],
      ],
      { clears: true },
    );
    drag([[0, 0]]);
    expect(litPixels()).toHaveLength(7);
  });

  it.skipIf(!hasReference)("draw S-BASIC's eight bars pixel for pixel", () => {
    for (const [x, across, full] of [
      [4, 1, false],
      [44, 1, true],
      [109, -1, false],
      [149, -1, true],
    ] as const)
      for (const [y, down] of [
        [44, -1],
        [51, 1],
      ]) {
        const direction = `${down > 0 ? "down" : "up"}-${across > 0 ? "right" : "left"}`;
        draw(
          "bar",
          [
            [x, y],
            [x + 17 * across, y + 28 * down],
          ],
          { depth: 9, full, direction },
        );
      }
    const { screen } = typeFile(referenceFile("samples/streams/BARS.TXT").bytes);
    expect(differingCells(flatten(drawingOf()), screen)).toEqual([]);
  });
});

describe("cell tools", () => {
  it.each(ATTRIBUTE_NAMES)("paint and clear %s by brush, rectangle and fill", (name) => {
    const count = () => drawingOf().attributes.filter((bits) => bits === ATTRIBUTE_BITS[name]).length;
    chooseLayer(name);
    draw(
      "pencil",
      [
        [0, 0],
        [9, 0],
      ],
      { pattern: "shade25" },
    );
    expect(count()).toBe(5);
    draw(
      "rectangle",
      [
        [20, 20],
        [39, 39],
      ],
      { filled: true },
    );
    expect(count()).toBe(55);
    chooseTool("fill");
    drag([[30, 30]], { clears: true });
    expect(count()).toBe(5);
    drag([[100, 90]]);
    expect(count()).toBe(2000);
  });

  it("draw lines, rectangles and fills with the glyph on a number key", () => {
    command("slot-6");
    draw("rectangle", [
      [0, 0],
      [7, 11],
    ]);
    command("slot-10");
    draw("fill", [[2, 4]]);
    draw("line", [
      [0, 12],
      [3, 12],
    ]);
    expect([0, 1, 2, 3].map(rowText)).toEqual(["****", "*##*", "****", "##"]);
  });

  it("pick a glyph with its effects", () => {
    useToolbox.setState({ attributes: DIM });
    draw("text", [[0, 0]]);
    typeText("K");
    useToolbox.setState({ attributes: 0 });
    draw("picker", [[0, 0]]);
    expect(shownDocument().palette[0]).toEqual({ code: 0x4b, attributes: DIM });
    expect(useToolbox.getState().attributes).toBe(DIM);
  });

  it("frame with thin lines only on a target that shows them", () => {
    const hasLowGlyphs = () => drawingOf().glyphs.some((code) => code < 0x20);
    draw(
      "frame",
      [
        [0, 0],
        [20, 20],
      ],
      { frameStyle: "ruled" },
    );
    expect(hasLowGlyphs()).toBe(false);
    useSettings.setState({ choices: { export: { target: "84" } } });
    drag([
      [0, 0],
      [20, 20],
    ]);
    expect(hasLowGlyphs()).toBe(true);
  });

  it("lay stamps side by side along a drag", () => {
    addDotStamp();
    drag([
      [10, 10],
      [17, 10],
    ]);
    expect(litPixels()).toEqual([
      [10, 10],
      [13, 10],
      [16, 10],
    ]);
  });
});

describe.each(TOOLS.map(({ id }) => id))("the %s tool", (tool) => {
  function prepare() {
    draw("line", [
      [84, 40],
      [84, 60],
    ]);
    addDotStamp();
    chooseTool(tool);
    setToolValues({ ink: "flip" });
    moveTo({ x: 80, y: 48 });
    return editorState().history;
  }

  it("changes nothing while it hovers, or when Esc cancels it", () => {
    const before = prepare();
    moveTo({ x: 5, y: 5 });
    drag(
      [
        [72, 42],
        [100, 70],
      ],
      { lift: false },
    );
    command("cancel");
    expect(editorState().history).toBe(before);
    expect(gestureOf(shown())).toBeNull();
  });

  it("does by keyboard what it does by mouse, in at most one step", () => {
    prepare();
    const before = shown();
    command("pen");
    const dragged = gestureOf(shown()) !== null;
    if (dragged) command("leap-down-and-right", "pen");
    const [byKeys, { x, y }] = [shown(), useCursor.getState().at];
    expect(byKeys).not.toEqual(before);
    if (byKeys.document !== before.document) command("undo");
    expect(shownDocument()).toBe(before.document);

    resetEditor();
    prepare();
    drag([
      [80, 48],
      [x, y],
    ]);
    expect(shown()).toEqual(byKeys);
  });
});

it("a stroke that changes nothing is no step, and leaves the document clean", () => {
  draw("eraser", [
    [0, 0],
    [50, 50],
  ]);
  expect(isUnsaved()).toBe(false);
});

it("a drag far off the canvas draws the part that is on it", () => {
  draw(
    "rectangle",
    [
      [150, 90],
      [1e6, 1e6],
    ],
    { filled: true },
  );
  expect(litPixels()).toHaveLength(100);
});

it("each tool keeps its own pattern, ink and size, and all share the mirror", () => {
  chooseTool("fill");
  setToolValues({ pattern: "shade25", ink: "flip", symmetry: "across" });
  chooseTool("eraser");
  setToolValues({ size: 9 });
  draw("line", [
    [0, 0],
    [9, 0],
  ]);
  expect(litPixels()).toHaveLength(20);
  chooseTool("fill");
  expect(toolValuesOf()).toEqual({ pattern: "shade25", ink: "flip", symmetry: "across" });
});

it("the hover preview follows the options, and after an edit waits for the next move", () => {
  moveTo({ x: 20, y: 20 });
  command("larger-brush");
  expect(litPixels(hoverOutcome().planes)).toHaveLength(4);
  drag([[20, 20]]);
  expect(hoverOutcome()).toEqual({});
  moveTo({ x: 40, y: 20 });
  expect(litPixels(hoverOutcome().planes)).toHaveLength(8);
});
