import { concatBytes, type NamedBytes } from "../base/bytes.js";
import { InputError } from "../base/errors.js";
import { extensionOf } from "../base/file-names.js";
import { counted } from "../base/wording.js";
import { ALL_ATTRIBUTES } from "../machine/screen/cell.js";
import { CELLS } from "../machine/screen/geometry.js";
import type { Screen } from "../machine/screen/screen.js";
import { flatten, planesOfScreen } from "../model/document/planes.js";
import { defineReader, readingOf } from "./reader.js";
import { defineWriter } from "./writer.js";

const VRAM_BYTES = 2 * CELLS;
/** A dump that has been on a CP/M disk is padded to whole records. */
const PADDED_BYTES = 4096;

function validationError(bytes: Uint8Array): string | undefined {
  if (bytes.length < VRAM_BYTES)
    return `this screen dump is cut short: it has ${counted(bytes.length, "byte")} of 4,000`;
  if (bytes.length > PADDED_BYTES)
    return `a screen dump has 4,000 bytes, and this has ${counted(bytes.length, "byte")}`;
  const valid = bytes.subarray(CELLS, VRAM_BYTES).every((attributes) => attributes <= ALL_ATTRIBUTES);
  return valid ? undefined : "this is no screen dump: its second half is not attributes";
}

export function screenOfVram(bytes: Uint8Array): Screen {
  const problem = validationError(bytes);
  if (problem) throw new InputError(problem);
  return {
    codes: Uint8Array.from(bytes.subarray(0, CELLS)),
    attributes: Uint8Array.from(bytes.subarray(CELLS, VRAM_BYTES)),
  };
}

const FORMAT = { id: "vram", label: "Screen dump", extensions: ["vram"], options: {} };

export const vramReader = defineReader({
  ...FORMAT,
  evidence: "layout",
  recognises: ({ name, bytes }: NamedBytes) =>
    extensionOf(name) === "vram" || (!validationError(bytes) && bytes.some(Boolean)),
  read: ({ bytes }) => readingOf(planesOfScreen(screenOfVram(bytes))),
});

export const vramWriter = defineWriter({
  ...FORMAT,
  help: "The 2,000 codes and 2,000 attributes of video RAM, for other tools",
  holds: "screen",
  forCpm: false,
  write({ screens: [drawing] }) {
    const { codes, attributes } = flatten(drawing);
    return { bytes: concatBytes(codes, attributes), notices: [] };
  },
});
