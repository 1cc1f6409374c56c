import { beforeEach, describe, expect, it } from "vitest";
import { pastePiece, selectedPiece, transformSelection } from "../../../../renderer/editing/selection.js";
import { typeText } from "../../../../renderer/editing/typing.js";
import { drawingOf, loadDocument, present } from "../../../../renderer/store/document.js";
import { setToolValues, useToolbox } from "../../../../renderer/store/toolbox.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { enlarge } from "../../../../shared/model/drawing/transforms.js";
import { BLINK, DIM } from "../../../../shared/machine/screen/cell.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { command, drag, draw, litPixels, noticeTexts, rowText } from "../../../support/editor-driver.js";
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

  it("flips, with the glyphs that have a mirror image", () => {
    command("flip-across");
    expect([rowText(0), litPixels()]).toEqual(["  a)", [[7, 4]]]);
  });

  it("grows across and down separately", () => {
    transformSelection((piece) => enlarge(piece, 3, 2));
    expect(present().selection?.area).toMatchObject({ width: 24, height: 16 });
    expect(litPixels()).toHaveLength(6);
  });

  it("gains and loses effects", () => {
    command("add-blink", "remove-dim");
    expect([...drawingOf().attributes].flatMap((bits, cell) => (bits ? [[cell, bits]] : []))).toEqual(
      [0, 1, 2, 3, 80, 81, 82, 83].map((cell) => [cell, BLINK]),
    );
  });

  it("is not brought back by undo once another tool is in hand", () => {
    command("step-right", "tool-pencil", "undo");
    expect(present().selection).toBeNull();
  });

  it("is deleted, text and all", () => {
    command("delete");
    expect([rowText(0), litPixels(), Math.max(...drawingOf().attributes)]).toEqual(["", [], 0]);
  });

  it("is pasted opaque or see-through, and leaves what it passes over", () => {
    const piece = selectedPiece();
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

it.each(["flip-across", "flip-down", "negate"])("%s twice leaves any screen as it looked", (id) => {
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

it("turning the whole screen says that it no longer fits", () => {
  command("rotate-left");
  expect(noticeTexts().join()).toContain("larger than the screen");
});
