import { describe, expect, it } from "vitest";
import { addLayer, toggleShown } from "../../../../renderer/editing/layers.js";
import { moveLayerTo } from "../../../../renderer/editing/moving.js";
import { duplicateScreen, shareLayer } from "../../../../renderer/editing/sharing.js";
import { isUnsaved, loadDocument, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { placementOf, stackOf } from "../../../../renderer/store/layers.js";
import { dismissAll } from "../../../../renderer/store/notices.js";
import { toolValuesOf } from "../../../../renderer/store/toolbox.js";
import { setToolValues } from "../../../../renderer/tools/choices.js";
import { LIMITS } from "../../../../shared/base/limits.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { placeRecipe } from "../../../../shared/generators/recipes/place.js";
import { WHOLE_SCREEN } from "../../../../shared/machine/screen/geometry.js";
import { compose } from "../../../../shared/model/document/compose.js";
import { newDocument } from "../../../../shared/model/document/document.js";
import { isEmptyLayer, newLayer, placeLayer } from "../../../../shared/model/document/layer.js";
import { blankPlanes } from "../../../../shared/model/document/planes.js";
import { layeredDrawing, layersOf } from "../../../../shared/model/document/stack.js";
import { hasDarkPixels } from "../../../../shared/model/document/tiles.js";
import {
  addDotStamp,
  command,
  drag,
  draw,
  keys,
  litPixels,
  noticeTexts,
  rowText,
} from "../../../support/editor-driver.js";

const names = () => stackOf(shown()).map(({ layer }) => layer.name);
const current = () => placementOf(shown());
const place = () => [current().x, current().y];
const dot = (x: number, y: number, values = {}) => draw("pencil", [[x, y]], values);
const BOX = { x: 0, y: 0, width: 20, height: 8 };
const RECIPE = { kind: "letters", text: "Hi", font: "Small", values: {}, box: BOX, crop: BOX } as const;

/** A dot on each of two layers, with the upper one current. */
function twoDots() {
  dot(10, 10);
  command("add-layer");
  dot(50, 50);
}

describe("the list of layers", () => {
  it("adds above the current layer, duplicates, reorders and deletes, each as one step", () => {
    const steps: [string, string[]][] = [
      ["add-layer", ["Layer 1", "Layer 2"]],
      ["lower-layer", ["Layer 2", "Layer 1"]],
      ["duplicate-layer", ["Layer 2", "Layer 2 copy", "Layer 1"]],
      ["raise-layer", ["Layer 2", "Layer 1", "Layer 2 copy"]],
      ["delete-layer", ["Layer 2", "Layer 1"]],
    ];
    for (const [id, wanted] of steps) {
      command(id);
      expect(names()).toEqual(wanted);
    }
    for (const [, wanted] of steps.toReversed()) {
      expect(names()).toEqual(wanted);
      command("undo");
    }
    expect([names(), isUnsaved()]).toEqual([["Layer 1"], false]);
  });

  it("undo goes to the layer that it changes", () => {
    twoDots();
    keys("j", "Control+z");
    expect([current().layer.name, litPixels()]).toEqual(["Layer 2", [[10, 10]]]);
  });

  it.each([
    ["hide-layer", "“Layer 1” is hidden."],
    ["lock-layer", "“Layer 1” is locked."],
  ])("after %s, painting, typing and moving say why nothing happens", (id, reason) => {
    dot(10, 10);
    command(id);
    const before = shownDocument();
    const attempts = [
      () => dot(5, 5),
      () => keys("t", "a", "Escape"),
      () => keys("v", "ArrowLeft"),
      () => command("align-left"),
      () =>
        drag([
          [10, 10],
          [30, 30],
        ]),
    ];
    for (const attempt of attempts) {
      dismissAll();
      attempt();
      expect([shownDocument() === before, noticeTexts()]).toEqual([true, [expect.stringContaining(reason)]]);
    }
    command(id);
    expect(noticeTexts()).toEqual([]);
  });

  it("merges down with the same look, and not into a hidden layer", () => {
    twoDots();
    toggleShown(0);
    command("merge-down");
    expect([names().length, noticeTexts()[0]]).toEqual([2, expect.stringContaining("is hidden")]);
    toggleShown(0);
    command("merge-down");
    expect([names(), litPixels()]).toEqual([
      ["Layer 1"],
      [
        [10, 10],
        [50, 50],
      ],
    ]);
  });

  it("flattening leaves hidden layers as they are", () => {
    twoDots();
    command("hide-layer", "add-layer");
    dot(70, 70);
    command("flatten-layers");
    expect([names(), litPixels()]).toEqual([
      ["Layer 1", "Layer 2"],
      [
        [10, 10],
        [70, 70],
      ],
    ]);
  });

  it("lifts a selection onto a layer of its own in one step", () => {
    dot(10, 10);
    dot(50, 50);
    draw("select", [
      [40, 40],
      [60, 60],
    ]);
    const before = shownDocument();
    command("layer-from-selection");
    expect(litPixels()).toHaveLength(2);
    keys("v", "ArrowRight");
    expect(litPixels()).toEqual([
      [10, 10],
      [51, 50],
    ]);
    command("undo", "undo");
    expect(shownDocument()).toBe(before);
  });

  it("refuses a layer past the limit", () => {
    for (let count = 0; count < LIMITS.layersOnScreen; count++) command("add-layer");
    expect([names().length, noticeTexts()]).toEqual([64, ["A screen holds at most 64 layers."]]);
  });
});

describe("dark and clear", () => {
  it("dark covers what is below, and the eraser shows it again", () => {
    dot(10, 10);
    command("add-layer");
    dot(10, 10, { ink: "dark" });
    expect(litPixels()).toEqual([]);
    draw("eraser", [[10, 10]]);
    expect([litPixels(), isEmptyLayer(current().layer)]).toEqual([[[10, 10]], true]);
  });

  it("erasing an inverse bar leaves nothing of it", () => {
    command("add-layer", "paint-on-inverse");
    dot(0, 0);
    command("paint-on-pixels");
    draw("eraser", [[0, 0]]);
    expect(isEmptyLayer(current().layer)).toBe(true);
  });

  it("a lone layer never has the difference", () => {
    draw(
      "rectangle",
      [
        [0, 0],
        [20, 20],
      ],
      { filled: true, pattern: "shade50" },
    );
    expect(hasDarkPixels(current().layer)).toBe(false);
    const inks = () => upTo(4).map(() => (keys("x"), toolValuesOf().ink));
    expect(inks()).toEqual(["clear", "flip", "light", "clear"]);
    command("add-layer");
    expect(inks()).toEqual(["flip", "light", "dark", "clear"]);
  });

  it("an eraser that finds nothing names the layer that shows there", () => {
    twoDots();
    draw("eraser", [[10, 10]]);
    expect(noticeTexts()).toEqual([expect.stringContaining("That is on “Layer 1”")]);
  });
});

describe("the Move tool", () => {
  it("picks the layer that shows under a press, and drags it", () => {
    twoDots();
    draw("move", [
      [10, 10],
      [13, 15],
    ]);
    expect([current().layer.name, litPixels()]).toEqual([
      "Layer 1",
      [
        [13, 15],
        [50, 50],
      ],
    ]);
  });

  it("keeps what goes off the screen, even when the layer is painted meanwhile", () => {
    dot(10, 10);
    draw("move", [
      [10, 10],
      [-91, 10],
    ]);
    expect(litPixels()).toEqual([]);
    dot(159, 0);
    draw("move", [
      [0, 50],
      [101, 50],
    ]);
    expect([litPixels(), current().layer.width]).toEqual([[[10, 10]], 262]);
  });

  it("moves text by whole cells, unless told otherwise", () => {
    keys("t", "a", "Escape", "v", "ArrowRight", "ArrowDown");
    expect([place(), rowText(1)]).toEqual([[2, 4], " a"]);
    setToolValues({ byPixel: true });
    keys("ArrowRight", "ArrowDown");
    expect([place(), rowText(1)]).toEqual([[3, 5], " a"]);
  });

  it.each([
    ["left", 0, 20],
    ["centre", 75, 20],
    ["right", 150, 20],
    ["top", 31, 0],
    ["middle", 31, 47],
    ["bottom", 31, 94],
  ])("aligns %s", (alignment, x, y) => {
    draw("rectangle", [
      [31, 20],
      [40, 25],
    ]);
    command(`align-${alignment}`);
    expect(litPixels()[0]).toEqual([x, y]);
  });
});

describe("shared layers", () => {
  const litOnEach = () => shownDocument().screens.map((screen) => litPixels(screen).length);

  it("a duplicate is independent, or shares; and a shared layer can be made independent", () => {
    command("duplicate-screen", "duplicate-screen-sharing");
    dot(1, 1);
    expect(litOnEach()).toEqual([0, 1, 1]);
    command("make-independent");
    dot(2, 2);
    expect(litOnEach()).toEqual([0, 1, 2]);
  });

  it("a background goes under the other screens' own layers, once", () => {
    command("add-screen", "add-screen");
    shareLayer(0, 1);
    shareLayer(0, 1);
    dot(1, 1);
    expect(shownDocument().screens.map((screen) => layersOf(screen).length)).toEqual([2, 2, 1]);
    expect(litOnEach()).toEqual([1, 1, 1]);
    command("previous-screen");
    expect(shown().layerIndex).toBe(0);
  });

  it("moving, hiding, merging and clearing leave the other screens alone", () => {
    twoDots();
    duplicateScreen([0, 1]);
    const [first] = shownDocument().screens;
    command("align-left", "hide-layer", "hide-layer", "merge-down", "clear-screen");
    expect([shownDocument().screens[0] === first, litOnEach()]).toEqual([true, [2, 0]]);
  });
});

it("the first stroke on a recipe says that it is plain paint, and undo brings the recipe back", () => {
  addLayer(placeRecipe(RECIPE, "Title").placement);
  dot(150, 90);
  expect([current().layer.recipe, noticeTexts()]).toEqual([
    null,
    [expect.stringContaining("“Title” is now plain paint")],
  ]);
  command("undo");
  expect([current().layer.recipe?.kind, noticeTexts()]).toEqual(["letters", []]);
});

describe("while a whole layer is shown", () => {
  const inArea = (x: number, y: number) => [x - shown().area.x, y - shown().area.y];
  const BELOW_AND_RIGHT = { x: 160, y: 100, width: 204, height: 236 };

  it.each(["pencil", "line", "rectangle", "ellipse", "bar", "fill", "frame", "stamp"])(
    "%s works outside the frame",
    { tags: "slow" },
    (tool) => {
      loadDocument(newDocument([layeredDrawing([placeLayer(newLayer(blankPlanes({ width: 362, height: 336 })))])]));
      addDotStamp();
      command("whole-layer");
      draw(tool, [inArea(200, 200), inArea(240, 240)]);
      expect(litPixels(compose(stackOf(shown()), BELOW_AND_RIGHT)).length).toBeGreaterThan(0);
      expect(litPixels().length).toBe(tool === "fill" ? 16_000 : 0);
    },
  );

  it("patterns and the mirror are as on the screen alone", () => {
    const values = { filled: true, pattern: "bricks", symmetry: "both" };
    draw(
      "rectangle",
      [
        [3, 3],
        [40, 30],
      ],
      values,
    );
    const wanted = litPixels();
    command("undo", "whole-layer");
    draw("rectangle", [inArea(3, 3), inArea(40, 30)], values);
    expect(litPixels()).toEqual(wanted);
  });

  it("the work area follows a layer that is moved out of it, and undo does not change the view", () => {
    dot(1, 1);
    command("whole-layer");
    moveLayerTo({ x: -300, y: 0 });
    expect(shown().area).toEqual({ x: -312, y: -8, width: 480, height: 120 });
    command("whole-layer", "undo");
    expect([shown().area, place()]).toEqual([WHOLE_SCREEN, [0, 0]]);
  });
});
