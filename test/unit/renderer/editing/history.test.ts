import fc from "fast-check";
import { expect, it } from "vitest";
import { chooseTool } from "../../../../renderer/editing/choosing.js";
import { typeText } from "../../../../renderer/editing/typing.js";
import { isUnsaved, loadDocument, present, useDocument } from "../../../../renderer/store/document.js";
import { TOOLS } from "../../../../renderer/tools/registry.js";
import { decodeDocument, encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { command, drag, draw, litPixels, startAfresh } from "../../../support/editor-driver.js";
import { randomDocument } from "../../../support/random.js";

const COMMANDS =
  `add-screen duplicate-screen delete-screen move-screen-earlier move-screen-later next-screen previous-screen
  flip-across flip-down rotate-right rotate-left negate add-dim remove-inverse delete select-all deselect step-left leap-down
  insert-row delete-row insert-column delete-column centre-line layer-glyphs layer-blink layer-pixels next-ink larger-brush
  pen cancel undo redo`.split(/\s+/);

const pixel = fc.tuple(fc.integer({ min: -20, max: 180 }), fc.integer({ min: -20, max: 120 }));
const edit = fc.oneof(
  fc.record({
    tool: fc.constantFrom(...TOOLS.map(({ id }) => id)),
    points: fc.array(pixel, { minLength: 1, maxLength: 4 }),
    clears: fc.boolean(),
  }),
  fc.record({ id: fc.constantFrom(...COMMANDS) }),
  fc.record({ text: fc.string() }),
);

it("any edits, then as many undos, restore the document; as many redos bring the edits back", () => {
  fc.assert(
    fc.property(fc.nat(), fc.array(edit, { minLength: 5, maxLength: 25 }), (seed, edits) => {
      startAfresh();
      loadDocument(randomDocument(seed));
      for (const each of edits) {
        if ("id" in each) command(each.id);
        else if ("text" in each) typeText(each.text);
        else {
          chooseTool(each.tool);
          drag(each.points, each);
        }
      }
      const edited = encodeDocument(present().document);
      expect(Buffer.compare(encodeDocument(decodeDocument(edited)), edited)).toBe(0);
      let steps = 0;
      for (; useDocument.getState().history.past; steps++) command("undo");
      expect(Buffer.compare(encodeDocument(present().document), encodeDocument(randomDocument(seed)))).toBe(0);
      expect(isUnsaved()).toBe(false);
      command(...Array(steps).fill("redo"));
      expect(Buffer.compare(encodeDocument(present().document), edited)).toBe(0);
    }),
    { numRuns: 60 },
  );
});

it("adding, moving and deleting screens undo like strokes, and show the screen that changed", () => {
  const lit = () => present().document.screens.map((screen) => litPixels(screen).length);
  draw("pencil", [[0, 0]]);
  command("add-screen", "move-screen-earlier");
  expect(lit()).toEqual([0, 1]);
  command("next-screen", "delete-screen");
  expect(lit()).toEqual([0]);
  command("undo");
  expect([lit(), present().index]).toEqual([[0, 1], 1]);
  command("undo", "undo");
  expect(lit()).toEqual([1]);
});

it("five thousand strokes can all be undone", () => {
  for (let stroke = 0; stroke < 5000; stroke++) drag([[stroke % 160, Math.floor(stroke / 160)]]);
  command(...Array(4999).fill("undo"));
  expect(litPixels()).toEqual([[0, 0]]);
});
