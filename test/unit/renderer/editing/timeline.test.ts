import { beforeEach, describe, expect, it } from "vitest";
import {
  selectOnlyScreen,
  selectScreensTo,
  toggleScreenSelected,
} from "../../../../renderer/editing/screen-selection.js";
import { moveScreensTo } from "../../../../renderer/editing/screens.js";
import { canUndo, loadDocument, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { LIMITS } from "../../../../shared/base/limits.js";
import { newDocument, newDrawing } from "../../../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../../../shared/model/document/layer.js";
import { layeredDrawing, layersOf } from "../../../../shared/model/document/stack.js";
import {
  answerForm,
  command,
  drag,
  keys,
  litPixels,
  nextTask,
  noticeTexts,
  path,
} from "../../../support/editor-driver.js";

const background = placeLayer(newLayer());
const START = newDocument([..."ABCDEF"].map((name) => layeredDrawing([background, placeLayer(newLayer())], name)));

/** The screens by name: selected ones in capitals, and the current one starred. */
function strip() {
  const { document, index, selectedScreens } = shown();
  return document.screens
    .map(({ name }, at) => `${at === index ? "*" : ""}${selectedScreens.includes(at) ? name : name.toLowerCase()}`)
    .join("");
}

function select(first: number, ...others: number[]) {
  selectOnlyScreen(first);
  others.forEach(toggleScreenSelected);
}

const durations = () => shownDocument().screens.map(({ seconds }) => seconds);

beforeEach(() => loadDocument(START));

describe("selecting screens", () => {
  it("Shift reaches from where the range began, on either side, and is no step to undo", () => {
    selectOnlyScreen(2);
    selectScreensTo(4);
    expect(strip()).toBe("abCD*Ef");
    selectScreensTo(0);
    expect([strip(), canUndo()]).toEqual(["*ABCdef", false]);
  });

  it("Ctrl adds and takes away, but never the last one", () => {
    select(1, 4, 3);
    expect(strip()).toBe("aBc*DEf");
    toggleScreenSelected(3);
    expect(strip()).toBe("a*BcdEf");
    [4, 1].forEach(toggleScreenSelected);
    expect(strip()).toBe("a*Bcdef");
  });

  it("keys grow and shrink the range, select all, and Esc deselects", () => {
    keys(".", "Alt+.", "Alt+PageDown", "Alt+PageDown", "Alt+,");
    expect(strip()).toBe("aBC*Def");
    keys("Control+Alt+a");
    expect(strip()).toBe("ABC*DEF");
    keys("Escape", "End");
    expect(strip()).toBe("abcde*F");
  });

  it("lasts through painting, undoing that and stepping within it, and ends on stepping out", () => {
    selectOnlyScreen(2);
    drag([[1, 1]]);
    selectScreensTo(3);
    drag([[2, 2]]);
    command("undo", "undo");
    expect(strip()).toBe("ab*CDef");
    keys(".");
    expect(strip()).toBe("abC*Def");
    keys(".");
    expect(strip()).toBe("abcd*Ef");
  });
});

describe("the selected screens together", () => {
  it.each([
    ["move-screen-earlier", "BaD*Ecf"],
    ["move-screen-later", "acBfD*E"],
    ["reverse-screens", "a*EcDBf"],
    ["duplicate-screen", "abcde*BDEf"],
    ["duplicate-screen-sharing", "abcde*BDEf"],
    ["delete-screen", "a*Cf"],
    ["delete", "a*Cf"],
  ])("%s is one step, and undo and redo bring back their selections", (id, after) => {
    select(1, 3, 4);
    command(id);
    expect(strip()).toBe(after);
    selectOnlyScreen(0);
    command("undo");
    expect([strip(), shownDocument() === START]).toEqual(["aBcD*Ef", true]);
    command("redo");
    expect(strip()).toBe(after);
  });

  it("a drop gathers them in a gap, and one where they already are changes nothing", () => {
    select(1, 2);
    moveScreensTo(2);
    expect(canUndo()).toBe(false);
    select(0, 2);
    moveScreensTo(5);
    expect(strip()).toBe("bdeA*Cf");
  });

  it("they do not move past either end", () => {
    select(0, 5);
    command("move-screen-earlier", "move-screen-later");
    expect(canUndo()).toBe(false);
  });

  it("deleting them all is refused", () => {
    command("select-all-screens", "delete-screen");
    expect([strip(), noticeTexts()]).toEqual(["*ABCDEF", [expect.stringContaining("at least one screen")]]);
  });

  it("Delete erases selected pixels, and leaves the screens", () => {
    select(0, 1);
    drag([[1, 1]]);
    keys("Control+a", "Delete");
    expect([strip(), litPixels()]).toEqual(["A*Bcdef", []]);
  });

  it.each([
    ["duplicate-screen", [true, false]],
    ["duplicate-screen-sharing", [true, true]],
  ])("after %s, the background and a screen's own layer are shared: %j", (id, shared) => {
    select(0, 1);
    command(id);
    const [original, , copy] = shownDocument().screens.map(layersOf);
    expect(copy.map(({ layer }, at) => layer === original[at].layer)).toEqual(shared);
  });

  it("copies past the limit are refused, and nothing changes", async () => {
    loadDocument(newDocument(Array(LIMITS.screens / 2 + 1).fill(START.screens[0])));
    command("select-all-screens", "duplicate-screen");
    await nextTask();
    expect([canUndo(), noticeTexts()]).toEqual([false, [expect.stringContaining("at most 2,000 screens")]]);
  });
});

describe("timing", () => {
  it("several screens get one duration in one step, down to 0.02 s, and keep their names", async () => {
    select(1, 3);
    keys("p");
    await answerForm({ seconds: 0.02 });
    expect([strip(), durations()]).toEqual(["aBc*Def", [null, 0.02, null, 0.02, null, null]]);
    command("undo");
    expect(shownDocument()).toBe(START);
  });

  it("mixed transitions stay as they are unless one is chosen, and so can durations", async () => {
    loadDocument(newDocument([{ ...newDrawing(), transition: "wipe", seconds: 2 }, newDrawing()]));
    command("select-all-screens", "screen-properties");
    await answerForm({ stays: "keep" });
    expect(canUndo()).toBe(false);
    command("screen-properties");
    await answerForm({ stays: "keep", transition: "dissolve" });
    expect(shownDocument().screens).toMatchObject([2, null].map((seconds) => ({ seconds, transition: "dissolve" })));
  });

  it("one screen's duration can go to all, and a new screen takes it too", async () => {
    keys("p");
    await answerForm({ stays: "time", seconds: 0.1, forAll: true });
    keys("n");
    expect(durations()).toEqual(Array(7).fill(0.1));
  });
});

it("Backspace spares the selected screens while a shape is being adjusted, and otherwise says what it deleted", () => {
  select(1, 2);
  command("tool-line");
  drag(path("0,0 9,5"));
  keys("Backspace");
  expect(strip()).toBe("aB*Cdef");
  keys("Escape", "Backspace");
  expect([strip(), noticeTexts()]).toEqual(["a*Def", [expect.stringContaining("Deleted 2 screens")]]);
});
