import { hexByte } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { counted, someOf } from "../../base/wording.js";
import { isMovie } from "../../compiler/movie/movie.js";
import { toPixels } from "../../machine/screen/geometry.js";
import { minus } from "../../machine/screen/rectangles.js";
import { typeFile } from "../../machine/terminal/cpm.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { Terminal } from "../../machine/terminal/terminal.js";
import { type Drawing, newDocument } from "../../model/document/document.js";
import { planesOfScreen } from "../../model/document/planes.js";
import { hintedDrawing } from "../../model/document/stack.js";
import { visibleLines } from "../../model/document/visible-lines.js";
import { isArtieScreen, readArtieScreen } from "../artie/read.js";
import { defineReader, type Reading } from "../reader.js";
import { CODE_PAGES } from "../text/code-pages.js";
import { streamEvidence } from "./evidence.js";
import { boundedStreamIn, CUT_SHORT_NOTICE, unreadNotices } from "./extent.js";
import { type Resaved, undoResaving } from "./resaved.js";

const RESAVED_ID = "resaved";
const TEXT_ID = "text";
const MOVIE_NOTICE = "The file is a movie, and this is only its last screen. The inspector plays all of it.";

function nameOfSequence([letter]: readonly number[]): string {
  return `ESC ${letter > 0x20 && letter < 0x7f ? String.fromCharCode(letter) : `${hexByte(letter)}h`}`;
}

interface DrawnLine {
  readonly line: LineCommand;
  /** How often the screen had scrolled before it. */
  readonly scrolls: number;
}

/** What the terminal shows, with the lines that are still to be seen there as its hints. */
function drawingOn(terminal: Terminal, drawn: readonly DrawnLine[]): Drawing {
  const planes = planesOfScreen(terminal.screen);
  const lines = drawn.map(({ line: { from, to, lit }, scrolls }) => {
    const scrolled = toPixels({ x: 0, y: terminal.scrolls - scrolls });
    return { from: minus(from, scrolled), to: minus(to, scrolled), lit };
  });
  return hintedDrawing(planes, visibleLines(lines, planes));
}

function readStream(file: Uint8Array): Reading {
  const stream = boundedStreamIn(file);
  const unknown = new Set<string>();
  const terminal = new Terminal();
  const lines: DrawnLine[] = [];
  typeFile(stream, terminal, (command) => {
    if (command.kind === "unknown") unknown.add(nameOfSequence(command.bytes));
    if (command.kind === "line") lines.push({ line: command, scrolls: terminal.scrolls });
  });
  const notices: string[] = [];
  if (isMovie(stream)) notices.push(MOVIE_NOTICE);
  else if (terminal.rowsLost > 0)
    notices.push(
      `The file scrolls ${counted(terminal.rowsLost, "row")} off the top; this is what stays on the screen.`,
    );
  if (unknown.size > 0)
    notices.push(
      `The file has escape sequences that the Kaypro lacks (${someOf([...unknown])}); it may be meant for another terminal.`,
    );
  if (terminal.inSequence) notices.push(CUT_SHORT_NOTICE);
  const document = newDocument([drawingOn(terminal, lines)]);
  return { document, notices: [...notices, ...unreadNotices(file)], stream };
}

function withWarning(reading: Reading, warning: string, offer: string): Reading {
  return { ...reading, notices: [warning, ...reading.notices], offer };
}

function resavedNotice({ encoding, isComplete }: Resaved): string {
  const remedy = isComplete
    ? "Opening it as a re-saved TYPE file"
    : "Some of its bytes are lost for good; opening it as a re-saved TYPE file";
  return `The file looks as if an editor re-saved it as ${encoding}, which garbles it. ${remedy} (--from ${RESAVED_ID}) recovers ${isComplete ? "it" : "the rest"}.`;
}

export const streamReader = defineReader({
  id: "stream",
  label: "File for CP/M's TYPE",
  extensions: ["txt", "cap"],
  evidence: "controls",
  options: {},
  recognises({ name, bytes }) {
    if (streamEvidence(bytes)) return true;
    const original = undoResaving(bytes)?.original;
    return original !== undefined && (streamEvidence(original) === "sure" || isArtieScreen({ name, bytes: original }));
  },
  read({ bytes }) {
    const reading = readStream(bytes);
    const resaved = undoResaving(bytes);
    if (resaved) return withWarning(reading, resavedNotice(resaved), RESAVED_ID);
    if (streamEvidence(bytes) !== "blocks") return reading;
    const warning = `The file has no Kaypro escape sequences, and its bytes from 80h up are shown as pixels; if they are letters, open it as text (--from ${TEXT_ID}).`;
    return withWarning(reading, warning, TEXT_ID);
  },
});

/** Never chosen by itself: a stream's bytes are decoded anew only when the user asks. */
export const resavedStreamReader = defineReader({
  id: RESAVED_ID,
  label: "TYPE file re-saved as Unicode",
  extensions: ["txt"],
  evidence: "controls",
  options: {},
  recognises: () => false,
  read({ name, bytes }) {
    const resaved = undoResaving(bytes);
    if (!resaved) throw new InputError("this is not a TYPE file that was re-saved as UTF-8 or UTF-16");
    const file = { name, bytes: resaved.original };
    const reading = isArtieScreen(file) ? readArtieScreen(file) : readStream(file.bytes);
    const recovered = `The file is recovered from ${resaved.encoding}; the editor had read it as ${CODE_PAGES[resaved.codePage]}.`;
    const lost = resaved.isComplete ? [] : ['The editor threw some bytes away; they are shown as "?".'];
    return { ...reading, notices: [recovered, ...lost, ...reading.notices] };
  },
});
