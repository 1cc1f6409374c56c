import { beforeEach, describe, expect, it } from "vitest";
import { transformSelection } from "../../../../renderer/editing/transforming.js";
import { typeText } from "../../../../renderer/editing/typing.js";
import { shown } from "../../../../renderer/store/editor.js";
import { stackOf } from "../../../../renderer/store/layers.js";
import { chooseTool, setToolValues } from "../../../../renderer/tools/choices.js";
import { isSelected } from "../../../../shared/model/drawing/selection.js";
import { shrink } from "../../../../shared/model/drawing/transforms.js";
import {
  addDotStamp,
  command,
  drag,
  draw,
  keys,
  litPixels,
  noticeTexts,
  path,
  rowText,
} from "../../../support/editor-driver.js";

/** How many pixels a fill of the empty screen lights. */
function selectedCount() {
  draw("rectangle", path("0,0 159,99"), { filled: true });
  return litPixels().length;
}

describe("a selection", () => {
  beforeEach(() => draw("select", path("21,21 40,40"), { selectBy: "pixel" }));

  it.each(["pencil", "line", "rectangle", "ellipse", "bar", "fill", "stamp"])("masks the %s tool", (tool) => {
    addDotStamp();
    draw(tool, path(tool === "fill" ? "30,30" : "30,30 90,36"));
    const { selection } = shown();
    expect(selection).toEqual({ x: 21, y: 21, width: 20, height: 20 });
    expect(litPixels()).not.toEqual([]);
    expect(litPixels().filter(([x, y]) => !isSelected(selection!, { x, y }))).toEqual([]);
  });

  it("masks the eraser", () => {
    command("deselect");
    draw("line", path("0,30 159,30"));
    draw("select", path("21,21 40,40"));
    draw("eraser", path("0,30 159,30"));
    expect(litPixels()).toHaveLength(140);
  });

  it("masks a frame by the cells that it touches", () => {
    draw("frame", path("30,28 90,60"), { frameStyle: "ascii" });
    expect([rowText(7), rowText(10), rowText(11)].map((row) => row.trim())).toEqual(["+-----", "|", ""]);
  });

  it("is what the Move tool drags from inside it", () => {
    draw("pencil", path("30,30"));
    draw("move", path("25,25 75,25"));
    expect([litPixels(), shown().selection?.x, stackOf(shown())[0].x]).toEqual([[[80, 30]], 71, 0]);
  });

  it.each(["pencil", "fill"])("says why the %s paints nothing outside it, until Esc", (tool) => {
    draw(tool, path("90,90"));
    expect([litPixels(), noticeTexts()]).toEqual([[], [expect.stringContaining("outside the selection")]]);
    keys("Escape");
    drag(path("90,90"));
    expect([litPixels().join(" "), noticeTexts()]).toEqual([expect.stringContaining("90,90"), []]);
  });

  it("stays through a change of layer, and through undoing a stroke", () => {
    command("add-layer");
    draw("pencil", path("30,30"));
    command("undo", "choose-layer-below");
    expect(selectedCount()).toBe(400);
  });

  it.each(["delete", "flip-across", "negate", "remove-dim", "step-right", "make-stamp"])(
    "%s says when it is on the wrong layer",
    (id) => {
      draw("pencil", path("30,30"));
      command("add-layer", "tool-select", id);
      expect([litPixels(), noticeTexts()]).toEqual([[[30, 30]], [expect.stringContaining("“Layer 2” has nothing")]]);
    },
  );

  it("grows with Shift", () => {
    drag(path("31,31 60,40"), { shift: true });
    expect(selectedCount()).toBe(600);
  });

  it("loses a part to the right button, or in Subtract mode", () => {
    drag(path("25,25 29,29"), { clears: true });
    setToolValues({ mode: "subtract" });
    drag(path("31,31 60,60"));
    expect(selectedCount()).toBe(400 - 25 - 100);
  });

  it("is inverted", () => {
    command("invert-selection");
    expect(selectedCount()).toBe(16_000 - 400);
  });
});

it("the lasso takes what it goes around, and a drag moves only that", () => {
  draw("rectangle", path("0,0 9,9"), { filled: true });
  draw("lasso", path("0,0 9,0 0,9"));
  drag(path("1,1 51,1"));
  const moved = litPixels().filter(([x]) => x >= 50);
  expect([litPixels().length, moved.length, moved.every(([x, y]) => x - 50 + y <= 9)]).toEqual([100, 55, true]);
});

describe("the wand", () => {
  it("takes a slanting line, and not its neighbour", () => {
    draw("line", path("10,10 19,19"));
    draw("line", path("14,10 19,15"));
    draw("wand", path("12,12"));
    command("delete");
    expect(litPixels()).toEqual(path("14,10 15,11 16,12 17,13 18,14 19,15"));
  });

  it("takes the dark inside of an outline", () => {
    draw("rectangle", path("10,10 19,19"));
    draw("wand", path("12,12"));
    expect(shown().selection).toEqual({ x: 11, y: 11, width: 8, height: 8 });
  });

  it("takes a phrase of text", () => {
    draw("text", path("0,0"));
    typeText("one two   three");
    chooseTool("wand");
    drag(path("9,1"));
    command("delete");
    expect(rowText(0)).toBe("          three");
  });
});

it.each([0, 1])("shrinking keeps a thin line, which lies at offset %i", (offset) => {
  draw("line", path(`${10 + offset},0 ${10 + offset},39`));
  draw("select", path("0,0 39,39"));
  transformSelection((piece) => shrink(piece, 2, 2));
  expect(shown().selection).toMatchObject({ width: 20, height: 20 });
  expect(litPixels().map(([x]) => x)).toEqual(Array(20).fill(15));
});
