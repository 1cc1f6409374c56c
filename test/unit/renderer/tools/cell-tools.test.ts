import { describe, expect, it } from "vitest";
import { typeText } from "../../../../renderer/editing/typing.js";
import { drawingOf, shownDocument } from "../../../../renderer/store/editor.js";
import { useSettings } from "../../../../renderer/store/settings.js";
import { useToolbox } from "../../../../renderer/store/toolbox.js";
import { choosePaintOn, chooseTool } from "../../../../renderer/tools/choices.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, DIM } from "../../../../shared/machine/screen/cell.js";
import { addDotStamp, command, drag, draw, litPixels, rowText } from "../../../support/editor-driver.js";

describe("cell tools", () => {
  it.each(ATTRIBUTE_NAMES)("paint and clear %s by brush, rectangle and fill", (name) => {
    const count = () => drawingOf().attributes.filter((bits) => bits === ATTRIBUTE_BITS[name]).length;
    choosePaintOn(name);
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
