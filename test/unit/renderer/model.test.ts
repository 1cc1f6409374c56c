// Drives the editor through random commands, keys and pointer events, and holds it to its promises after every step.
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { allCommands, commandNamed } from "../../../renderer/commands/registry.js";
import { pastePiece } from "../../../renderer/editing/selection.js";
import { gestureOf } from "../../../renderer/store/activity.js";
import { useDialogs } from "../../../renderer/store/dialogs.js";
import {
  canUndo,
  drawingOf,
  finishGesture,
  loadDocument,
  settle,
  shown,
  shownDocument,
} from "../../../renderer/store/editor.js";
import { stackOf } from "../../../renderer/store/layers.js";
import { useNotices } from "../../../renderer/store/notices.js";
import { useToolbox } from "../../../renderer/store/toolbox.js";
import { setToolValues } from "../../../renderer/tools/choices.js";
import { moveTo } from "../../../renderer/tools/gestures.js";
import { type Options, valuesOrDefaults } from "../../../shared/base/options.js";
import { decodeDocument, encodeDocument } from "../../../shared/formats/kaypaint/kaypaint.js";
import { placeRecipe } from "../../../shared/generators/recipes/place.js";
import { DIM } from "../../../shared/machine/screen/cell.js";
import { differingCells } from "../../../shared/machine/screen/screen.js";
import { type Document, newDocument, newDrawing } from "../../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../../shared/model/document/layer.js";
import { flatten, setPixel } from "../../../shared/model/document/planes.js";
import { layeredDrawing, layersOf } from "../../../shared/model/document/stack.js";
import { cutOut } from "../../../shared/model/drawing/pieces.js";
import { line } from "../../../shared/model/drawing/shapes.js";
import { writeText } from "../../../shared/model/drawing/text.js";
import { command, drag, keys, nextTask, resetEditor } from "../../support/editor-driver.js";
import { outside } from "../../support/fake-platform.js";
import { randomPlanes } from "../../support/layers.js";
import { seeded } from "../../support/random.js";

/** These need a real clipboard or window, or replace the document. The desktop tests cover them. */
const LEFT_OUT = /^(new|close|quit|cut|copy|copy-as-text|paste|paste-see-through)$/;
/** These choose, show or store something, and so must leave every screen as the canvas showed it. */
const DRAWS_NOTHING =
  /^(save|export|open|print|tool-|paint-on-|choose-layer-|whole-layer|grab-handle|slot-|next-|previous-|zoom-|play|first-screen|last-screen|select-to-|select-all|deselect|pen$|palette|inspect)/;

const pixel = fc.record({ x: fc.integer({ min: -10, max: 170 }), y: fc.integer({ min: -10, max: 110 }) });
const key = fc.constantFrom(
  ...`Enter Enter Enter Shift+Enter ArrowLeft ArrowRight ArrowUp ArrowDown Shift+ArrowRight Shift+ArrowDown Escape Tab
  Shift+Tab Backspace Delete Alt+ArrowDown PageUp PageDown Control+s Control+z Control+y b t m g r l v h j k x ] n / Alt+. Alt+,`.split(
    /\s+/,
  ),
);
const commandId = fc.constantFrom(...allCommands().flatMap(({ id }) => (LEFT_OUT.test(id) ? [] : id)));
const option = fc.constantFrom(
  { selectBy: "pixel" },
  { seeThrough: true },
  { mode: "subtract" },
  { covers: "box" },
  { ink: "flip" },
  { pattern: "shade25" },
);
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ key }) },
  { weight: 6, arbitrary: fc.record({ commandId }) },
  { weight: 3, arbitrary: fc.record({ moveTo: pixel }) },
  { weight: 2, arbitrary: fc.record({ pressAt: pixel, clears: fc.boolean() }) },
  { weight: 1, arbitrary: fc.constant({ release: true }) },
  { weight: 1, arbitrary: fc.record({ option }) },
  { weight: 1, arbitrary: fc.record({ pasteAt: pixel }) },
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

function startingDocument() {
  const [first, second] = [newDrawing(), newDrawing()];
  writeText(first, 12, 36, "Hello there", DIM);
  line({ x: 10, y: 10 }, { x: 150, y: 90 }, (x, y) => setPixel(second, x, y, true));
  const sprite = placeLayer(newLayer(randomPlanes(seeded(1), { width: 31, height: 22 }), "Sprite"), { x: 141, y: 7 });
  const [box, shared] = [{ x: 20, y: 20, width: 40, height: 16 }, [...layersOf(first), sprite]];
  const title = placeRecipe({ kind: "letters", text: "Hi", font: "Small", values: {}, box, crop: box }, "Title");
  const screens = [layeredDrawing(shared), second, layeredDrawing([sprite, title.placement])];
  return newDocument(screens, [{ ...cutOut(first, { x: 72, y: 48, width: 10, height: 4 }), name: "Hello" }]);
}
const START = startingDocument();

function start() {
  resetEditor();
  loadDocument(START, { name: "picture.kaypaint", token: "picture.kaypaint", stream: null });
  outside.files.set("picture.kaypaint", encodeDocument(START));
}

type FormProps = { form?: { options: Options }; close: (values: object) => void };

async function perform(each: Step) {
  if ("key" in each) keys(each.key);
  else if ("commandId" in each) command(each.commandId);
  else if ("moveTo" in each) moveTo(each.moveTo);
  else if ("pressAt" in each) drag([[each.pressAt.x, each.pressAt.y]], { clears: each.clears, lift: false });
  else if ("release" in each) finishGesture();
  else if ("option" in each) setToolValues(each.option);
  else pastePiece(START.stamps[0], each.pasteAt);
  await nextTask();
  for (const { content, cancel } of useDialogs.getState().open) {
    // A form is accepted as it is offered, so that its command runs too.
    const { form, close } = (content as { props: FormProps }).props;
    if (form) close(valuesOrDefaults(form.options));
    else cancel();
  }
  await nextTask();
  expect(shown().layerIndex in stackOf(shown())).toBe(true);
  expect(shown().selectedScreens).toContain(shown().index);
  expect(shown().selectedScreens.filter((index) => !(index in shownDocument().screens))).toEqual([]);
}

const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();
const fileText = () => text(outside.files.get("picture.kaypaint")!);
const documentText = () => text(encodeDocument(shownDocument()));
/** What canvas/Picture.tsx paints. */
const canvas = () => ({ index: shown().index, screen: flatten(drawingOf()) });

function expectToHoldCanvas(bytes: Uint8Array, { index, screen }: ReturnType<typeof canvas>) {
  expect(differingCells(flatten(decodeDocument(bytes).screens[index]), screen)).toEqual([]);
}

function itHoldsForRandomSteps(
  name: string,
  check: (steps: Step[]) => Promise<void>,
  numRuns: number,
  maxLength: number,
) {
  const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength, size: "max" }), check);
  it(`${name} (a few runs)`, () => fc.assert(property, { numRuns: Math.floor(numRuns / 20) }));
  it(name, { tags: "slow" }, () => fc.assert(property, { numRuns }));
}

itHoldsForRandomSteps(
  "after every step, Save writes what the canvas shows",
  async (steps) => {
    // Saving is itself a step, so each moment is reached afresh.
    for (let count = 1; count <= steps.length; count++) {
      start();
      for (const each of steps.slice(0, count)) await perform(each);
      const before = canvas();
      await perform({ key: "Control+s" });
      expectToHoldCanvas(outside.files.get("picture.kaypaint")!, before);
      expect([fileText() === documentText(), outside.page.title]).toEqual([true, "picture.kaypaint – KayPaint"]);
    }
  },
  40,
  20,
);

itHoldsForRandomSteps(
  "after every step, the title is clean only if the file is, and otherwise the recovery copy holds the canvas",
  async (steps) => {
    start();
    for (const each of steps) {
      await perform(each);
      expect(useNotices.getState().notices.filter(({ kind }) => kind === "problem")).toEqual([]);
      await vi.advanceTimersByTimeAsync(5000);
      if (outside.page.title.startsWith("•")) expectToHoldCanvas(outside.recoveryCopy!, canvas());
      else expect(fileText() === documentText()).toBe(true);
    }
  },
  40,
  40,
);

function withoutHints(document: Document) {
  const stored = JSON.parse(new TextDecoder().decode(encodeDocument(document)));
  return JSON.stringify(stored, (key, value) => (key === "hints" ? undefined : value));
}

itHoldsForRandomSteps(
  "a command that draws nothing loses nothing, and one that keeps the activity leaves it alone",
  async (steps) => {
    start();
    for (const each of steps) {
      const [before, wasPicking] = [shown(), useToolbox.getState().toolId === "picker"];
      await perform(each);
      if (!("commandId" in each)) continue;
      if (commandNamed(each.commandId).activity === "keep") expect(shown() === before).toBe(true);
      const lifts = each.commandId !== "pen" || gestureOf(before) !== null;
      if (!DRAWS_NOTHING.test(each.commandId) || !lifts) continue;
      // The end of a drag adds its hints, or the picker's glyph to the palette, and nothing else.
      const { palette } = wasPicking ? shownDocument() : before.document;
      if (gestureOf(before)) expect(withoutHints(shownDocument())).toBe(withoutHints({ ...before.document, palette }));
      else expect(shownDocument().screens === before.document.screens).toBe(true);
    }
  },
  150,
  40,
);

itHoldsForRandomSteps(
  "undoing everything gives the start and redoing it the end, with each change on the screen in view",
  async (steps) => {
    start();
    for (const each of steps) await perform(each);
    settle();
    const end = documentText();
    const travel = (id: "undo" | "redo") => {
      const before = shownDocument().screens;
      command(id);
      const after = shownDocument().screens;
      const isInView = shown().selectedScreens.some((index) => after[index] !== before[index]);
      if (after.length === before.length && after.some((screen, index) => screen !== before[index]))
        expect(isInView || new Set(after).size < after.length).toBe(true);
    };
    let count = 0;
    for (; canUndo(); count++) travel("undo");
    expect(shownDocument() === START).toBe(true);
    for (; count > 0; count--) travel("redo");
    expect(documentText() === end).toBe(true);
  },
  150,
  40,
);

it(
  "from a layered screen in any state, every command can be undone, and merging keeps the look",
  { tags: "slow" },
  async () => {
    const states = [
      [],
      ["Shift+F"],
      ["Control+a", "ArrowLeft"],
      ["r", "Enter", "Shift+ArrowRight", "Enter"],
      ["t", "a"],
      ["y", "Enter", "Enter"],
      ["Shift+C"],
      ["s"],
    ];
    for (const { id } of allCommands().filter(({ id }) => !LEFT_OUT.test(id))) {
      for (const state of states) {
        start();
        keys(...state);
        const before = canvas();
        await perform({ commandId: id });
        if (/^(merge-down|flatten-layers|make-independent|add-layer|duplicate-screen|lock-layer)/.test(id))
          expect(differingCells(canvas().screen, before.screen)).toEqual([]);
        expect(useNotices.getState().notices.filter(({ kind }) => kind === "problem")).toEqual([]);
        while (canUndo()) command("undo");
        expect(shownDocument() === START, id).toBe(true);
      }
    }
  },
);
