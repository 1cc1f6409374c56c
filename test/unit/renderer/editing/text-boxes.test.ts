import fc from "fast-check";
import { beforeEach, describe, expect, it } from "vitest";
import { textPlace } from "../../../../renderer/editing/caret.js";
import { pastePiece } from "../../../../renderer/editing/selection.js";
import { pasteTextInBox, typeGlyph, typeText } from "../../../../renderer/editing/typing.js";
import {
  changeScreen,
  drawingOf,
  loadDocument,
  placeCaret,
  shown,
  shownDocument,
  showWholeLayer,
} from "../../../../renderer/store/editor.js";
import { planesOf } from "../../../../renderer/store/layers.js";
import { dismissAll } from "../../../../renderer/store/notices.js";
import { useToolbox } from "../../../../renderer/store/toolbox.js";
import { moveTo } from "../../../../renderer/tools/gestures.js";
import { DIM, INVERSE, SOLID, UNDERLINE } from "../../../../shared/machine/screen/cell.js";
import { cellAt } from "../../../../shared/machine/screen/geometry.js";
import { blankCells, blankPlanes, copyPlanes } from "../../../../shared/model/document/planes.js";
import { writeText } from "../../../../shared/model/drawing/text.js";
import { command, draw, keys, noticeTexts, rowText } from "../../../support/editor-driver.js";

const rows = (count = 5) => Array.from({ length: count }, (_, row) => rowText(row));
const inside = () =>
  rows()
    .slice(1, 4)
    .map((row) => row.slice(1, 13).trimEnd());

function typeAt(row: number, column: number, text = "") {
  draw("text", [[2 * column, 4 * row]]);
  typeText(text);
}

function fill(plane: "attributes" | "dark" | "patterns", value: number, from: number, to: number) {
  const planes = copyPlanes(planesOf(shown()));
  planes[plane]!.fill(value, from, to);
  changeScreen({ planes });
}

describe("in a frame of 12 x 3", () => {
  beforeEach(() => {
    const planes = blankPlanes();
    ["+- Menu -----+ a", "|            | b", "|            | c", "|            | d", "+------------+ e"].forEach(
      (text, row) => writeText(planes, row, 0, text),
    );
    changeScreen({ planes });
    const outside = () => rows(6).map((row, at) => (at >= 1 && at <= 3 ? row[0] + row.slice(13) : row));
    const before = outside();
    return () => expect(outside()).toEqual(before);
  });

  it("typing wraps by words to the column where it began, and says when the box is full", () => {
    typeAt(1, 2, "one two three four five sixteen more");
    expect(inside()).toEqual([" one two", " three four", " five sixtee"]);
    expect(noticeTexts().join()).toContain("The box is full");
  });

  it("a row may be filled to its last cell, and Enter, a space or Backspace go on from there", () => {
    typeAt(1, 1, "abcdefghijkl");
    keys("Backspace", "L", "Enter");
    typeText("mnopqrstuvwx y");
    expect(inside()).toEqual(["abcdefghijkL", "mnopqrstuvwx", "y"]);
    keys("Backspace", "Backspace", "Backspace");
    expect(inside()).toEqual(["abcdefghijkL", "mnopqrstuvw", ""]);
  });

  it("inserting and deleting stop at the frame", () => {
    typeAt(1, 1, "abcdefghijk");
    keys("Home", "Insert", "1", "2");
    expect([inside()[0], noticeTexts().join()]).toEqual(["1abcdefghijk", expect.stringContaining("row is full")]);
    keys("Delete", "Backspace");
    expect(inside()[0]).toBe("bcdefghijk");
  });

  it("wrapping while inserting moves the rows below down", () => {
    typeAt(2, 1, "last");
    typeAt(1, 1);
    keys("Insert");
    typeText("first second");
    typeText("s");
    expect(inside()).toEqual(["first", "seconds", "last"]);
  });

  it("inserting before words takes them down, where they stay together", () => {
    typeAt(1, 1, "an old fox");
    keys("Home", "Insert");
    typeText("I saw at ten ");
    expect([inside(), noticeTexts()]).toEqual([["I saw at", "ten an old", "fox"], []]);
  });

  it("inserting anywhere keeps every letter in order, or says that there is no room", { tags: "slow" }, () => {
    const letters = () => inside().join("").replaceAll(" ", "");
    const words = fc.string({ unit: fc.constantFrom(..."abcD  "), maxLength: 20 });
    fc.assert(
      fc.property(words, fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 14 }), (text, column, count) => {
        const start = shownDocument();
        typeAt(1, 1, text);
        const before = letters();
        typeAt(1, column);
        keys("Insert");
        typeText("x".repeat(count));
        const typed = letters().length - before.length;
        expect(letters().replaceAll("x", "")).toBe(before);
        expect(typed === count || noticeTexts().join().includes("full")).toBe(true);
        keys("Insert");
        dismissAll();
        loadDocument(start);
      }),
      { numRuns: 300 },
    );
  });

  it("a word that is taken down leaves the next item whole, and is refused when there is no row for it", () => {
    typeAt(2, 1, "B Basic");
    typeAt(1, 1, "W Write text");
    keys("Home", "Insert", "1");
    expect(inside()).toEqual(["1W Write", "text", "B Basic"]);
    typeAt(3, 1, "123456");
    expect([inside(), noticeTexts()]).toEqual([
      ["1W Write", "text", "12345B Basic"],
      [expect.stringContaining("full")],
    ]);
  });

  it("a click on another layer's text edits it there, and keys that miss it say so", () => {
    typeAt(1, 1, "abc");
    command("add-layer");
    for (const press of ["Delete", "Backspace", "Control+l", "Alt+ArrowUp", "Alt+ArrowRight"]) {
      placeCaret(82);
      keys(press);
      expect(noticeTexts()).toEqual([expect.stringContaining("That text is on “Layer 1”")]);
      dismissAll();
    }
    draw("text", [[4, 4]]);
    keys("Delete");
    expect([shown().layerIndex, inside()[0]]).toEqual([0, "ac"]);
  });

  it("rows and columns move inside it, and a full box refuses another", () => {
    typeAt(1, 1, "ab");
    keys("Enter", "c", "Alt+ArrowDown", "Alt+ArrowRight");
    expect(inside()).toEqual(["a b", "", "c"]);
    keys("Alt+ArrowDown");
    expect([inside(), noticeTexts().at(-1)]).toEqual([["a b", "", "c"], expect.stringContaining("box is full")]);
    keys("Alt+ArrowUp", "Alt+ArrowLeft");
    expect(inside()).toEqual(["ab", "c", ""]);
  });

  it("Home, End and Tab stay in it, and the arrows leave", () => {
    typeAt(1, 3, "abc");
    const places = ["Home", "End", "Tab", "Tab", "Shift+Tab", "Shift+Tab", "ArrowLeft"].map((key) => {
      keys(key);
      return Object.values(textPlace().at).join();
    });
    expect(places).toEqual(["1,1", "6,1", "9,1", "3,2", "1,2", "1,2", "0,2"]);
  });

  it("Enter returns to where typing began after Centre, arrows and a correction", () => {
    typeAt(1, 2, "HEAD");
    command("centre-line");
    keys("Enter", "a", "b", "c", "Backspace", "ArrowLeft", "X", "End", "Enter", "d");
    expect(inside()).toEqual(["    HEAD", " aX", " d"]);
  });

  it("typing begins again where the arrows lead to an empty place", () => {
    typeAt(1, 1, "ab");
    keys("ArrowDown", "c", "Enter", "d");
    expect(inside()).toEqual(["ab", "  c", "  d"]);
  });

  it("a paste wraps, is one step to undo, and says what had no room", () => {
    typeAt(1, 1);
    pasteTextInBox("a\r\nsome longer words\nlost");
    expect([inside(), noticeTexts()]).toEqual([
      ["a", "some longer", "words"],
      ["The box had no room for the last 4 characters."],
    ]);
    command("undo");
    expect(inside()).toEqual(["", "", ""]);
  });

  it("copied text that is wider than it wraps too", () => {
    const piece = blankCells(16, 1);
    piece.glyphs.set(Buffer.from("copied from here"));
    typeAt(1, 1);
    pastePiece(piece);
    expect(inside()).toEqual(["copied from", "here", ""]);
  });

  it("commands without a caret act in the cursor's box", () => {
    typeAt(1, 1, "ab");
    keys("Escape");
    moveTo({ x: 10, y: 4 });
    command("centre-line", "insert-row");
    expect(inside()).toEqual(["", "     ab", ""]);
  });

  it("it is the box on another layer too, unless it is hidden", () => {
    command("add-layer");
    typeAt(1, 1, "wraps on a layer");
    expect(inside()).toEqual(["wraps on a", "layer", ""]);
    const { layers } = drawingOf();
    changeScreen({ layers: layers!.with(0, { ...layers![0], shown: false }) });
    expect(textPlace().box.closed).toBe(false);
    command("undo");
  });

  it("a bar from side to side stays while its text is centred", () => {
    fill("attributes", INVERSE, cellAt(1, 1), cellAt(1, 13));
    typeAt(1, 1, "ab");
    command("centre-line");
    expect([inside()[0], drawingOf().attributes.slice(81, 93).join("")]).toEqual(["     ab", "1".repeat(12)]);
  });
});

it("a selection is the box of a caret inside it", () => {
  typeAt(0, 1);
  changeScreen({ selection: { x: 1, y: 0, width: 12, height: 9 } });
  typeText("ab cde fgh");
  expect([rows(3), noticeTexts().join()]).toEqual([[" ab", " cde f", ""], expect.stringContaining("box is full")]);
});

it("the keys of the effects work while typing", () => {
  typeAt(0, 0);
  keys("Control+1", "a", "Control+1", "Control+2", "Control+4", "b");
  expect([rowText(0), ...drawingOf().attributes.slice(0, 2)]).toEqual(["ab", INVERSE, DIM | UNDERLINE]);
});

it("an inverse bar outlasts typing and rubbing out, and inverse typing does not", () => {
  const inverse = (row: number) =>
    drawingOf()
      .attributes.slice(80 * row, 80 * row + 8)
      .join("");
  fill("attributes", INVERSE, 0, 6);
  typeAt(0, 0, "a bc");
  expect(inverse(0)).toBe("11111100");
  keys("Backspace", "Home", "Delete", "Insert", "x", "y");
  expect([rowText(0), inverse(0)]).toEqual(["xy b", "11111100"]);
  typeAt(1, 0);
  keys("Control+1", " ", "a", " ", "Backspace", "Backspace", "Backspace");
  expect(inverse(1)).toBe("00000000");
});

describe("on an upper layer", () => {
  /** The first row, with # where the lit layer below shows. */
  const seen = () =>
    Array.from({ length: 10 }, (_, cell) => (drawingOf().patterns[cell] ? "#" : (rowText(0)[cell] ?? " "))).join("");
  beforeEach(() => {
    fill("patterns", SOLID, 0, 400);
    command("add-layer");
  });

  it("a space covers and moves as letters do, and rubbing out leaves clear", () => {
    typeAt(0, 1, "a b c");
    expect(seen()).toBe("#a b c####");
    placeCaret(1);
    keys("Insert", "x");
    expect(seen()).toBe("#xa b c###");
    keys("Delete", "Delete");
    expect(seen()).toBe("#xb c#####");
    keys("Backspace", "Delete", "Delete", "Delete");
    expect(seen()).toBe("##########");
  });

  it("a dark backing stays", () => {
    fill("dark", SOLID, 1, 8);
    typeAt(0, 2, "a b");
    placeCaret(2);
    keys("Insert", "x");
    expect(seen()).toBe("# xa b  ##");
    keys("Backspace", "Delete", "Delete", "Delete");
    expect(seen()).toBe("#       ##");
  });
});

it("typing works outside the screen while a whole layer is shown", () => {
  command("add-layer");
  showWholeLayer(true);
  const columns = shown().area.width / 2;
  const typed = (row: number) =>
    String.fromCharCode(...planesOf(shown()).glyphs.slice(row * columns, row * columns + 6));
  typeAt(0, 1, "out");
  keys("Enter", "s", "Alt+ArrowDown");
  expect([typed(0), typed(2), rowText(0), noticeTexts()]).toEqual([" out  ", " s    ", "", ["Inserted row -1."]]);
  typeAt(2, 4, "in");
  expect(rowText(0)).toBe("in");
});

it("a glyph or a block can be typed", () => {
  typeAt(0, 0);
  typeGlyph({ code: 0x01, attributes: DIM });
  typeGlyph({ code: 0x83, attributes: 0 });
  const { glyphs, attributes, patterns } = drawingOf();
  expect([glyphs[0], attributes[0], patterns[1], useToolbox.getState().toolId]).toEqual([1, DIM, 3, "text"]);
});

it("a locked layer says only that it is locked", () => {
  command("lock-layer", "insert-row", "delete-column");
  expect(noticeTexts()).toEqual([expect.stringContaining("is locked")]);
});
