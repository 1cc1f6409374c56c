import { concatBytes, latin1Bytes, sameBytes } from "../../base/bytes.js";
import type { Screen } from "../../machine/screen/screen.js";
import { COORDINATE_BIAS, END_OF_FILE } from "../../machine/terminal/codes.js";
import { type ForeignScreen, isNonBlank } from "./display.js";
import { type OtherTerminal, typeOn } from "./terminal.js";
import { translate, type Translated } from "./translate.js";

export interface Encoded extends Translated {
  /** The file for TYPE, closing 1Ah included. */
  readonly bytes: Uint8Array;
}

/**
 * Only characters, moves and attribute switches. Tabs depend on the BDOS's count, CR moves down on the CPT, and
 * CP/M Plus pauses TYPE after a page of line feeds. The cursor ends on the last row used, so the prompt lands below.
 */
function streamFor(screen: ForeignScreen, { clear, move, switches }: OtherTerminal): string {
  let stream = clear;
  let cursor = 0;
  let current = 0;
  const switchTo = (wanted: number): void => {
    for (const { bit, on, off } of switches) if ((current ^ wanted) & bit) stream += wanted & bit ? on : off;
    current = wanted;
  };
  screen.codes.forEach((code, cell) => {
    if (!isNonBlank(screen, cell)) return;
    const [row, column] = [Math.floor(cell / screen.columns), cell % screen.columns];
    const jump = move + String.fromCharCode(row + COORDINATE_BIAS, column + COORDINATE_BIAS);
    const gap = cell - cursor;
    // Each row starts with a move, since the CPT's manual does not say what follows the last column.
    const onRow = row === 0 || gap < column;
    if (onRow && (gap === 0 || (gap < jump.length && (current === 0 || screen.attributes[cell] === 0)))) {
      if (gap > 0) switchTo(0);
      stream += " ".repeat(gap);
    } else {
      stream += jump;
    }
    switchTo(screen.attributes[cell]);
    stream += String.fromCharCode(code);
    cursor = cell + 1;
  });
  switchTo(0);
  return stream;
}

/** The stream that shows the nearest thing to a screen on another terminal, checked on that terminal's model. */
export function encodeFor(terminal: OtherTerminal, original: Screen, twoLines: boolean): Encoded {
  const { screen, notices } = translate(original, terminal, twoLines);
  const bytes = concatBytes(latin1Bytes(streamFor(screen, terminal)), [END_OF_FILE]);
  const shown = typeOn(terminal, bytes).display.screen;
  if (!sameBytes(shown.codes, screen.codes) || !sameBytes(shown.attributes, screen.attributes))
    throw new Error(`the stream for ${terminal.name} does not show the picture; this is a bug in KayPaint`);
  return { bytes, screen: shown, notices };
}
