import { concatBytes } from "../../../base/bytes.js";
import { SPACE } from "../../../machine/screen/cell.js";
import { ETX, FF, FS, repeated, SO, STX } from "../ascii.js";
import { bandsOf, pinDots, pinProof, PINS_PER_INCH, runsOf } from "../dot-matrix.js";
import { definePrinter, encodePages } from "../printer.js";
import { resolutionNotices } from "../sampling.js";
import { fanfoldSheet, NARROW_CARRIAGE, type Resolution } from "../sheet.js";

const PIN_BITS = [0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40];
/** FS selects this, along with type of 12 characters to the inch. */
const RESOLUTION: Resolution = { across: 72, down: PINS_PER_INCH };
const COLUMNS_PER_SPACE = RESOLUTION.across / 12;

const ENTER_GRAPHICS = [ETX];
const LEAVE_GRAPHICS = [ETX, STX];
const NEXT_BAND = [ETX, SO];

function encodeBand(band: Uint8Array): number[] {
  const runs = runsOf(band, COLUMNS_PER_SPACE).flatMap(({ spaces, columns }, index) => [
    ...(index > 0 ? LEAVE_GRAPHICS : []),
    ...repeated(SPACE, spaces),
    ...ENTER_GRAPHICS,
    // In graphics ETX begins a command, so the column of that value is sent twice.
    ...Array.from(columns).flatMap((pins) => (pins === ETX ? [ETX, ETX] : [pins])),
  ]);
  // A blank band gets one empty column, or the ETX that enters graphics would stand against the next.
  return [...(runs.length > 0 ? runs : [...ENTER_GRAPHICS, 0]), ...NEXT_BAND, ...LEAVE_GRAPHICS];
}

export const okidataPrinter = definePrinter({
  id: "okidata",
  label: "Okidata Microline 92",
  extension: "prn",
  period: true,
  options: {},
  sheet: (paper) => fanfoldSheet(paper, NARROW_CARRIAGE, PIN_BITS.length / PINS_PER_INCH, PINS_PER_INCH),
  proof: (page, layout) => pinProof(page, layout, RESOLUTION),
  print(layout) {
    const pages = encodePages(layout, (page) => [
      ...bandsOf(pinDots(page, layout, RESOLUTION), PIN_BITS, page.continuesOnNextPage).flatMap(encodeBand),
      ...(page.continuesOnNextPage ? [] : [FF]),
    ]);
    return { bytes: concatBytes([FS], ...pages), notices: resolutionNotices(layout, RESOLUTION) };
  },
});
