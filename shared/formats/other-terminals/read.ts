// Streams meant for other terminals. Their sequences mean something else on a Kaypro, so only the user can tell.
import { upTo } from "../../base/numbers.js";
import { counted } from "../../base/wording.js";
import { cellAt, COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import { blankScreen, isBlankAt, type Screen } from "../../machine/screen/screen.js";
import { newDocument, newDrawing } from "../../model/document/document.js";
import { planesOfScreen } from "../../model/document/planes.js";
import { defineReader, type Reader, type Reading } from "../reader.js";
import { boundedStreamIn, CUT_SHORT_NOTICE, unreadNotices } from "../stream/extent.js";
import { cpt8000 } from "./cpt8000.js";
import type { ForeignScreen } from "./display.js";
import { pcw } from "./pcw.js";
import { type OtherTerminal, typeOn } from "./terminal.js";

function partOf(foreign: ForeignScreen, top: number, left: number): Screen {
  const screen = blankScreen();
  for (let row = top; row < Math.min(top + ROWS, foreign.rows); row++) {
    const [from, to] = [left, Math.min(left + COLUMNS, foreign.columns)].map((at) => row * foreign.columns + at);
    screen.codes.set(foreign.codes.subarray(from, to), cellAt(row - top, 0));
    screen.attributes.set(foreign.attributes.subarray(from, to), cellAt(row - top, 0));
  }
  return screen;
}

/** The top left of a larger screen, then each other part that has anything on it. */
function screensOf(foreign: ForeignScreen): Screen[] {
  return upTo(Math.ceil(foreign.columns / COLUMNS))
    .flatMap((across) =>
      upTo(Math.ceil(foreign.rows / ROWS)).map((down) => partOf(foreign, down * ROWS, across * COLUMNS)),
    )
    .filter((screen, index) => index === 0 || screen.codes.some((_, cell) => !isBlankAt(screen, cell)));
}

function read(terminal: OtherTerminal, file: Uint8Array): Reading {
  const { display, cutShort } = typeOn(terminal, boundedStreamIn(file));
  const screens = screensOf(display.screen);
  const notices = [...display.unsupported].map((what) => `The file has ${what}, which a Kaypro cannot show.`);
  if (screens.length > 1)
    notices.push(`The picture is larger than a Kaypro's screen, so it is cut into ${screens.length} screens.`);
  if (display.scrolls > 0)
    notices.push(`The file scrolls by ${counted(display.scrolls, "row")}; this is what stays on the screen.`);
  if (cutShort) notices.push(CUT_SHORT_NOTICE);
  notices.push(...unreadNotices(file));
  return { document: newDocument(screens.map((screen) => newDrawing(planesOfScreen(screen)))), notices };
}

function readerFor(terminal: OtherTerminal): Reader {
  return defineReader({
    id: terminal.id,
    label: `TYPE file for the ${terminal.label}`,
    extensions: ["txt"],
    evidence: "controls",
    options: {},
    recognises: () => false,
    read: ({ bytes }) => read(terminal, bytes),
  });
}

export const pcwReader = readerFor(pcw);
export const cpt8000Reader = readerFor(cpt8000);
