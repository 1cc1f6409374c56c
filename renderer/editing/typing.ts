// Putting characters in at the caret: typed, clicked or pasted.
import { asciiLike, foldToAscii } from "../../shared/base/fold-to-ascii.js";
import { upTo } from "../../shared/base/numbers.js";
import { choiceOption } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import { SPACE } from "../../shared/machine/screen/cell.js";
import type { Point } from "../../shared/machine/screen/geometry.js";
import type { GlyphSlot } from "../../shared/model/document/document.js";
import { columnsOf, copyPlanes, type Planes, rowsOf } from "../../shared/model/document/planes.js";
import { type Character, isBlank } from "../../shared/model/drawing/text-row.js";
import { continuesText, type Full, openRow, typeCharacter } from "../../shared/model/drawing/typing.js";
import { caretOf } from "../store/activity.js";
import { settle, shown } from "../store/editor.js";
import { showInfo, warnOfLoss } from "../store/notices.js";
import { useToolbox } from "../store/toolbox.js";
import { caretAt, changeText, textPlace } from "./caret.js";

export const typingOptions = {
  typing: choiceOption({
    label: "Typing",
    help: "Insert moves the rest of the phrase along; the Insert key switches",
    choices: { overwrite: "Overwrite", insert: "Insert" },
    initial: "overwrite",
  }),
};

export const WHY_FULL: Readonly<Record<Full, string>> = {
  row: "The row is full. Make room, or switch to Overwrite.",
  box: "The box is full. Make room in it, or leave it with the arrows.",
};

export function inserting(): boolean {
  return useToolbox.getState().valuesByTool.text?.typing === "insert";
}

/** Types as much as there is room for, in one edit. If that is not all, it returns why, and how much is left. */
function typeAll(text: readonly (Character | "\n")[], undoGroup: string | null): { full: Full; left: number } | null {
  const place = textPlace();
  const [{ box, stage }, planes] = [place, copyPlanes(place.planes)];
  const beginsHere = stage === "moved" && !continuesText(planes, box, place.at, place.margin);
  const mode = { inserting: inserting(), margin: beginsHere ? place.at.x : place.margin };
  let [at, done] = [place.at, 0];
  let result: Point | Full = at;
  for (const each of text) {
    result = each === "\n" ? openRow(planes, box, at, mode) : typeCharacter(planes, box, at, each, mode);
    if (typeof result === "string") break;
    [at, done] = [result, done + 1];
  }
  const accepted = changeText(planes, { ...caretAt(box, at), margin: mode.margin, stage: "begun" }, undoGroup);
  if (!accepted || typeof result !== "string") return null;
  return { full: result, left: text.slice(done).filter((each) => each !== "\n").length };
}

function typeWord(word: readonly Character[]): void {
  const stopped = typeAll(word, "typing");
  if (stopped) showInfo(WHY_FULL[stopped.full]);
  // Undo takes back a word at a time.
  if (word.at(-1)?.code === SPACE) settle();
}

function charactersOf(ascii: string): Character[] {
  const { attributes } = useToolbox.getState();
  return [...ascii.replace(/[^ -~]/g, "")].map((each) => ({ code: each.charCodeAt(0), attributes, covers: true }));
}

export function typeText(text: string): void {
  const { text: ascii, changed } = foldToAscii(text);
  if (changed) showInfo(`The Kaypro has only ASCII, so ${text} became ${ascii}`);
  for (const word of ascii.split(/(?<= )/).map(charactersOf)) if (word.length > 0) typeWord(word);
}

export function typeGlyph({ code, attributes }: GlyphSlot): void {
  typeWord([{ code, attributes: attributes | useToolbox.getState().attributes, covers: true }]);
}

function isTypingInBox(): boolean {
  return caretOf(shown()) !== null && textPlace().box.closed;
}

function pasteLines(lines: readonly (readonly Character[])[]): void {
  const stopped = typeAll(lines.flatMap((line) => ["\n" as const, ...line]).slice(1), null);
  if (stopped?.left) warnOfLoss(`The ${stopped.full} had no room for the last ${counted(stopped.left, "character")}.`);
}

/** False, with nothing done, unless the caret is in a box and the text can be typed. Blocks, for one, cannot. */
export function pasteTextInBox(text: string): boolean {
  if (!isTypingInBox() || [...new Set(text)].some((each) => asciiLike(each) === undefined)) return false;
  const { text: ascii, changed } = foldToAscii(text);
  if (changed) showInfo("The Kaypro has only ASCII, so some characters were replaced.");
  pasteLines(
    ascii
      .trimEnd()
      .replaceAll("\t", " ")
      .split(/\r\n?|\n/)
      .map(charactersOf),
  );
  return true;
}

/** The same for a copied piece that holds only text. */
export function pastePieceInBox(piece: Planes): boolean {
  if (!isTypingInBox() || piece.patterns.some((pattern) => pattern !== 0)) return false;
  const columns = columnsOf(piece);
  const lines = upTo(rowsOf(piece)).map((row) => {
    const line = upTo(columns)
      .map((column) => row * columns + column)
      .map((cell) => ({ code: piece.glyphs[cell], attributes: piece.attributes[cell], covers: true }));
    return line.slice(0, line.findLastIndex((each) => !isBlank(each)) + 1);
  });
  pasteLines(lines);
  return true;
}
