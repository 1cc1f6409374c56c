import { SPACE } from "../../../machine/screen/cell.js";
import { BS, CR, escape, LF, repeated } from "../ascii.js";
import { type Line, wheelOptions, wheelPrintout, wheelProof, wheelSheet } from "../daisy-wheel.js";
import { definePrinter } from "../printer.js";

/** In inches. */
const WHOLE_CARRIAGE = 13;
/** In graphics a strike does not move the carriage, and space, BS and LF move by one step. */
const ENTER_GRAPHICS = escape("3");
const LEAVE_GRAPHICS = escape("4");
/** CR also leaves graphics. */
const TO_MARGIN = [CR, ...ENTER_GRAPHICS];

function move(from: number, to: number): number[] {
  if (to >= from) return repeated(SPACE, to - from);
  return from - to <= TO_MARGIN.length + to ? repeated(BS, from - to) : [...TO_MARGIN, ...repeated(SPACE, to)];
}

function encodeLines(lines: readonly Line[]): number[] {
  const bytes = [...ENTER_GRAPHICS];
  let carriage = 0;
  for (const { feed, strikes } of lines) {
    bytes.push(...repeated(LF, feed));
    for (const { x, character } of strikes) {
      bytes.push(...move(carriage, x), character);
      carriage = x;
    }
  }
  return [...bytes, ...LEAVE_GRAPHICS];
}

export const diabloPrinter = definePrinter({
  id: "diablo",
  label: "Diablo 630 or Juki 6100",
  extension: "prn",
  period: true,
  options: wheelOptions,
  sheet: (paper, { widePaper }) => wheelSheet(paper, widePaper, WHOLE_CARRIAGE),
  proof: (page, layout, { shading }) => wheelProof(page, layout, shading),
  print: (layout, { shading }) => wheelPrintout(layout, shading, encodeLines),
});
