import fc from "fast-check";
import { beforeEach, describe, expect, it } from "vitest";
import { pastePiece, selectedBlock } from "../../../../renderer/editing/selection.js";
import { transformSelection } from "../../../../renderer/editing/transforming.js";
import { typeText } from "../../../../renderer/editing/typing.js";
import { drawingOf, loadDocument, shown } from "../../../../renderer/store/editor.js";
import { showInfo } from "../../../../renderer/store/notices.js";
import { useToolbox } from "../../../../renderer/store/toolbox.js";
import { setToolValues } from "../../../../renderer/tools/choices.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, BLINK, DIM, INVERSE } from "../../../../shared/machine/screen/cell.js";
import { cellOfPixel, columnOf, rowOf } from "../../../../shared/machine/screen/geometry.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { flatten, looksLit } from "../../../../shared/model/document/planes.js";
import { enlarge } from "../../../../shared/model/drawing/transforms.js";
import {
  command,
  drag,
  draw,
  keys,
  litPixels,
  noticeTexts,
  resetEditor,
  rowText,
} from "../../../support/editor-driver.js";
import { randomDocument } from "../../../support/random.js";

describe("a selection of dim text and one pixel", () => {
  beforeEach(() => {
    useToolbox.setState({ attributes: DIM });
    draw("text", [[0, 0]]);
    typeText("(a");
    draw("pencil", [[0, 4]]);
    draw("select", [
      [0, 0],
      [7, 7],
    ]);
  });

  it("moves by whole cells, with its attributes", () => {
    drag([
      [1, 1],
      [21, 10],
    ]);
    expect([rowText(0), rowText(2), litPixels()]).toEqual(["", "          (a", [[20, 12]]]);
    expect(drawingOf().attributes[170]).toBe(DIM);
  });

  it("is nudged by a cell or by a pixel, and a run of nudges is one step", () => {
    command("step-right");
    setToolValues({ selectBy: "pixel" });
    command("step-down");
    expect(litPixels()).toEqual([[2, 5]]);
    command("undo");
    expect(litPixels()).toEqual([[0, 4]]);
  });

  it("comes back whole from beyond the edge", () => {
    command("leap-left", "leap-right");
    expect([rowText(0), litPixels()]).toEqual(["(a", [[0, 4]]]);
  });

  it("flips, and its words stay readable", () => {
    command("flip-across");
    expect([rowText(0), litPixels()]).toEqual(["  (a", [[7, 4]]]);
  });

  it("grows across and down separately", () => {
    transformSelection((piece) => enlarge(piece, 3, 2));
    expect(shown().selection).toMatchObject({ width: 24, height: 16 });
    expect(litPixels()).toHaveLength(6);
  });

  it("gains and loses effects", () => {
    command("add-blink", "remove-dim");
    expect([...drawingOf().attributes].flatMap((bits, cell) => (bits ? [[cell, bits]] : []))).toEqual(
      [0, 1, 2, 3, 80, 81, 82, 83].map((cell) => [cell, BLINK]),
    );
  });

  it("stays selected when another tool lands it, and goes back with undo", () => {
    command("step-right", "tool-pencil");
    expect([shown().selection, shown().activity.kind]).toEqual([{ x: 2, y: 0, width: 8, height: 8 }, "idle"]);
    command("undo");
    expect(shown().selection).toEqual({ x: 0, y: 0, width: 8, height: 8 });
  });

  it("is not brought back by undo once it is dropped and another tool is in hand", () => {
    command("step-right", "deselect", "tool-pencil", "undo");
    expect(shown().selection).toBeNull();
  });

  it("is deleted, text and all", () => {
    command("delete");
    expect([rowText(0), litPixels(), Math.max(...drawingOf().attributes)]).toEqual(["", [], 0]);
  });

  it("is pasted opaque or see-through, and leaves what it passes over", () => {
    const piece = selectedBlock().piece;
    command("deselect");
    draw(
      "rectangle",
      [
        [40, 44],
        [47, 47],
      ],
      { filled: true },
    );
    pastePiece(piece, { x: 40, y: 40 });
    expect(litPixels()).toHaveLength(2);
    setToolValues({ seeThrough: true });
    expect(litPixels()).toHaveLength(33);
    setToolValues({ seeThrough: false });
    command("leap-right");
    expect(litPixels()).toHaveLength(34);
  });
});

it.each(["flip-across", "flip-down", "negate"])("%s twice leaves any screen as it looked", { tags: "slow" }, (id) => {
  for (let seed = 0; seed < 5; seed++) {
    loadDocument(randomDocument(seed));
    const before = flatten(drawingOf());
    command(id);
    expect(differingCells(flatten(drawingOf()), before)).not.toEqual([]);
    command(id);
    expect(differingCells(flatten(drawingOf()), before)).toEqual([]);
  }
});

it("a turn to the right takes the top left corner to the top right", () => {
  draw("pencil", [[20, 20]]);
  draw("select", [
    [20, 20],
    [27, 27],
  ]);
  command("rotate-right");
  expect(litPixels()).toEqual([[27, 20]]);
});

it("turning with no selection leaves nothing selected, and keeps what leaves the screen", () => {
  draw("pencil", [[0, 0]]);
  draw("pencil", [[90, 50]]);
  command("rotate-right");
  expect([litPixels(), shown().selection, useToolbox.getState().toolId]).toEqual([[[79, 60]], null, "pencil"]);
  expect(noticeTexts().join()).toContain("is kept");
  command("rotate-right");
  expect(litPixels().join(" ")).toBe("69,49 159,99");
});

describe("a floating block of text and one pixel, over a line", () => {
  const cellsWith = (bit: number) =>
    [...drawingOf().attributes.keys()].filter((at) => drawingOf().attributes[at] & bit);

  beforeEach(() => {
    draw("line", [
      [60, 0],
      [60, 99],
    ]);
    draw("text", [[40, 40]]);
    typeText("ab c");
    draw("pencil", [[40, 44]]);
    draw("select", [
      [40, 40],
      [49, 47],
    ]);
  });

  it.each(ATTRIBUTE_NAMES)("stays afloat when it is given %s, and takes that along", (name) => {
    command("leap-right", `add-${name}`, "leap-right");
    expect(rowText(10).trim()).toBe("ab c");
    expect(litPixels().filter(([x]) => x === 60)).toHaveLength(100);
    expect(cellsWith(ATTRIBUTE_BITS[name])).toEqual([836, 837, 838, 839, 840, 916, 917, 918, 919, 920]);
  });

  it("has its text go to the nearest cell when it is nudged by pixels", () => {
    setToolValues({ selectBy: "pixel" });
    const textAfter = (...ids: string[]) => {
      command(...ids);
      const cell = drawingOf().glyphs.indexOf(0x61);
      return [rowOf(cell), columnOf(cell)];
    };
    expect(["down", "down", "down", "down"].map((way) => textAfter(`step-${way}`)[0])).toEqual([10, 10, 11, 11]);
    expect(textAfter(...Array(5).fill("step-up"))).toEqual([10, 20]);
    expect(["left", "left", "right", "right", "right", "right"].map((way) => textAfter(`step-${way}`)[1])).toEqual([
      20, 19, 20, 20, 20, 21,
    ]);
    expect(litPixels()).toContainEqual([42, 43]);
  });

  it("keeps inverse spaces in line with their text, and its pixels dim, between cells", () => {
    command("delete");
    useToolbox.setState({ attributes: INVERSE });
    draw("text", [[40, 40]]);
    typeText("a b");
    draw("pencil", [[40, 47]]);
    draw("select", [
      [40, 40],
      [45, 47],
    ]);
    command("add-dim");
    const title = () => [
      ...flatten(drawingOf()).codes.subarray(820, 823),
      ...drawingOf().attributes.subarray(820, 823),
    ];
    const before = title();
    setToolValues({ selectBy: "pixel" });
    command("step-down");
    expect(title()).toEqual(before);
    expect([looksLit(drawingOf(), 40, 48), drawingOf().attributes[cellOfPixel(40, 48)]]).toEqual([true, DIM]);
  });

  it("lands with Enter, and a warning that part was cut off stays until undo", () => {
    command("leap-left", "leap-left", "leap-left");
    expect(noticeTexts()).toEqual([]);
    keys("Enter");
    showInfo("Saved.");
    expect([shown().selection, noticeTexts()[0]]).toEqual([null, expect.stringContaining("cut off")]);
    command("undo");
    expect(noticeTexts()).toEqual(["Saved."]);
  });
});

it("four quarter turns, or a turn each way, bring any block back as it was", { tags: "slow" }, () => {
  const corner = fc.tuple(fc.nat(159), fc.nat(99));
  const turns = fc.constantFrom(Array(4).fill("rotate-right"), Array(4).fill("rotate-left"), [
    "rotate-left",
    "rotate-right",
  ]);
  fc.assert(
    fc.property(fc.nat(), corner, corner, fc.constantFrom("cell", "pixel"), turns, (seed, from, to, selectBy, ids) => {
      resetEditor();
      loadDocument(randomDocument(seed, 1));
      draw("select", [from, to], { selectBy });
      if (!shown().selection) command("select-all");
      const [before, area] = [flatten(drawingOf()), shown().selection];
      command(...ids);
      expect([shown().selection, differingCells(flatten(drawingOf()), before)]).toEqual([area, []]);
    }),
    { numRuns: 40 },
  );
});

it("flipping the whole screen leaves nothing selected for Backspace to wipe", () => {
  draw("pencil", [[0, 0]]);
  keys("Shift+V", "Backspace");
  expect([litPixels(), useToolbox.getState().toolId]).toEqual([[[0, 99]], "pencil"]);
});
