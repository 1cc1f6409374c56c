// The run lengths of a BMP: pairs of a count and a colour, or of a zero and a command.
import { cutShort } from "./source.js";

const COMMAND = { endOfRow: 0, end: 1, skip: 2 } as const;

/** A byte for each pixel, from runs of 4 or 8 bits a pixel. Pixels that are skipped take the first colour. */
export function expandRuns(runs: Uint8Array, depth: number, rowBytes: number, height: number): Uint8Array {
  const indexes = new Uint8Array(rowBytes * height);
  const indexIn = (byte: number, step: number): number => (depth === 8 ? byte : step % 2 ? byte & 0x0f : byte >> 4);
  for (let at = 0, x = 0, y = 0; y < height;) {
    if (at + 2 > runs.length) throw cutShort("BMP");
    const [count, value] = [runs[at++], runs[at++]];
    if (count > 0) {
      for (let step = 0; step < count && x < rowBytes; step++) indexes[y * rowBytes + x++] = indexIn(value, step);
    } else if (value === COMMAND.end) {
      break;
    } else if (value === COMMAND.endOfRow) {
      [x, y] = [0, y + 1];
    } else if (value === COMMAND.skip) {
      if (at + 2 > runs.length) throw cutShort("BMP");
      [x, y] = [x + runs[at++], y + runs[at++]];
    } else {
      // So many pixels follow as they are, padded to a whole pair of bytes.
      for (let step = 0; step < value && x < rowBytes; step++)
        indexes[y * rowBytes + x++] = indexIn(runs[at + ((step * depth) >> 3)], step);
      at += 2 * Math.ceil((value * depth) / 16);
    }
  }
  return indexes;
}
