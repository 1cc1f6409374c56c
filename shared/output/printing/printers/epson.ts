// Only commands that Epson, Gemini and Panasonic agree on: no ESC 3, ESC J, ESC * or tabs.
import { concatBytes } from "../../../base/bytes.js";
import { choiceOption } from "../../../base/options.js";
import { SPACE } from "../../../machine/screen/cell.js";
import { CR, escape, FF, LF, repeated } from "../ascii.js";
import { bandsOf, pinDots, pinProof, PINS_PER_INCH, runsOf } from "../dot-matrix.js";
import { definePrinter, encodePages } from "../printer.js";
import { resolutionNotices } from "../sampling.js";
import { fanfoldSheet, NARROW_CARRIAGE } from "../sheet.js";

const PIN_BITS = [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01];
const DENSITIES = {
  single: { letter: "K", across: 60, down: PINS_PER_INCH },
  double: { letter: "L", across: 120, down: PINS_PER_INCH },
};
/** Also selects pica, whose spaces pass the blank runs. */
const RESET = escape("@");
const SPACES_PER_INCH = 10;
const FEED_BY_BANDS = escape("A", PIN_BITS.length);

function encodeBand(band: Uint8Array, { letter, across }: typeof DENSITIES.single): number[] {
  const runs = runsOf(band, across / SPACES_PER_INCH).flatMap(({ spaces, columns }) => [
    ...repeated(SPACE, spaces),
    ...escape(letter, columns.length & 0xff, columns.length >> 8),
    ...columns,
  ]);
  return [...runs, CR, LF];
}

export const epsonPrinter = definePrinter({
  id: "epson",
  label: "Epson, Gemini or Panasonic 9-pin",
  extension: "prn",
  period: true,
  options: {
    density: choiceOption({
      label: "Density",
      help: "Dots per inch across on a 9-pin printer: single is 60, and double is 120, for darker ink and clearer text",
      choices: { single: "Single", double: "Double" },
      initial: "single",
    }),
  },
  sheet: (paper, { density }) =>
    fanfoldSheet(
      paper,
      NARROW_CARRIAGE,
      PIN_BITS.length / PINS_PER_INCH,
      Math.min(DENSITIES[density].across, PINS_PER_INCH),
    ),
  proof: (page, layout, { density }) => pinProof(page, layout, DENSITIES[density]),
  print(layout, { density }) {
    const mode = DENSITIES[density];
    const pages = encodePages(layout, (page) => [
      ...bandsOf(pinDots(page, layout, mode), PIN_BITS, page.continuesOnNextPage).flatMap((band) =>
        encodeBand(band, mode),
      ),
      ...(page.continuesOnNextPage ? [] : [FF]),
    ]);
    return { bytes: concatBytes(RESET, FEED_BY_BANDS, ...pages, RESET), notices: resolutionNotices(layout, mode) };
  },
});
