// The picture format of 1980s bulletin boards: a character for each run of dark or lit pixels, in turn.
import { latin1Text } from "../../base/bytes.js";
import type { Size } from "../../machine/screen/geometry.js";
import { ESC } from "../../machine/terminal/codes.js";
import { UPRIGHT } from "./orientation.js";
import { cutShort, OPAQUE, RGBA_BYTES, rowsOfPixels, type Source } from "./source.js";

// eslint-disable-next-line no-control-regex
const START = /\x1bG[HM]/;
const HIGH: Size = { width: 256, height: 192 };
const MEDIUM: Size = { width: 128, height: 96 };
/** What a capture or a Macintosh may have put before the picture. */
const MAX_JUNK_BYTES = 1024;
/** Two runs for each pixel, and as much again for line ends. */
const MAX_BYTES = 4 * HIGH.width * HIGH.height;
const EMPTY_RUN = 0x20;
const WITHOUT_PARITY = 0x7f;

interface Runs extends Size {
  readonly lengths: readonly number[];
  /** Pixels that no run reaches, unless the file marks its end. */
  readonly missing: number;
  readonly junkBytes: number;
}

function runsOf(bytes: Uint8Array): Runs | undefined {
  const withoutParity = (part: Uint8Array): string => latin1Text(part.map((byte) => byte & WITHOUT_PARITY));
  const start = START.exec(withoutParity(bytes.subarray(0, MAX_JUNK_BYTES + 3)));
  if (!start) return undefined;
  const size = start[0].endsWith("H") ? HIGH : MEDIUM;
  const data = bytes.subarray(start.index + start[0].length).subarray(0, MAX_BYTES);
  const lengths: number[] = [];
  let missing = size.width * size.height;
  for (let at = 0; at < data.length && missing > 0; at++) {
    const code = data[at] & WITHOUT_PARITY;
    if (code === ESC) {
      if (withoutParity(data.subarray(at + 1, at + 3)) === "GN") missing = 0;
      break;
    }
    if (code < EMPTY_RUN) continue;
    lengths.push(code - EMPTY_RUN);
    missing -= code - EMPTY_RUN;
  }
  return { ...size, lengths, missing, junkBytes: start.index };
}

/** Three bytes may come by chance in any file, so after junk they must lead to most of a picture. */
export function isCompuServeRle(bytes: Uint8Array): boolean {
  const runs = runsOf(bytes);
  return runs !== undefined && (runs.junkBytes === 0 || runs.missing < (runs.width * runs.height) / 2);
}

export function openCompuServeRle(bytes: Uint8Array): Source {
  const runs = runsOf(bytes);
  if (!runs || runs.lengths.length === 0) throw cutShort("CompuServe RLE");
  const { width, height, lengths, missing } = runs;
  const rgba = new Uint8Array(width * height * RGBA_BYTES).map((_, at) => (at % RGBA_BYTES === 3 ? OPAQUE : 0));
  let at = 0;
  lengths.forEach((length, index) => {
    if (index % 2 === 1) rgba.fill(0xff, at, at + length * RGBA_BYTES);
    at += length * RGBA_BYTES;
  });
  const missingRows = Math.floor(missing / width);
  return {
    width,
    height,
    orientation: UPRIGHT,
    notices: missingRows > 0 ? [`The picture is cut short: it lacks ${missingRows} of its ${height} rows.`] : [],
    rows: () => rowsOfPixels(rgba, runs),
  };
}
