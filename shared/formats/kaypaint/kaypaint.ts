import { InputError } from "../../base/errors.js";
import { extensionOf } from "../../base/file-names.js";
import { WHOLE_SCREEN } from "../../machine/screen/geometry.js";
import type { Document } from "../../model/document/document.js";
import { defineReader } from "../reader.js";
import { decodeText } from "../text/decode.js";
import { defineWriter } from "../writer.js";
import { checkJsonSize } from "./json-size.js";
import { planesOfRows, rowsOfPlanes } from "./rows.js";
import { FORMAT_NAME, FORMAT_VERSION, parseStored, type StoredDocument } from "./schema.js";

export const DOCUMENT_EXTENSION = "kaypaint";
/** Another program may have put the fields in another order. */
const SIGNATURE = /^\s*\{[^]*"(format"\s*:\s*"kaypaint"|(screens|stamps|palette|ownPattern)"\s*:\s*\[)/;
/** Under our extension this is enough, so that a damaged document is named as one and not opened as text. */
const ANY_JSON = /^\s*[{[]|"\s*:/;
const SIGNATURE_SEARCH_BYTES = 512;

export function encodeDocument({ screens, stamps, palette, ownPattern }: Document): Uint8Array {
  const stored = {
    format: FORMAT_NAME,
    version: FORMAT_VERSION,
    screens: screens.map((screen) => ({
      name: screen.name,
      seconds: screen.seconds,
      transition: screen.transition,
      ...rowsOfPlanes(screen),
    })),
    stamps: stamps.map((stamp) => ({
      name: stamp.name,
      width: stamp.width,
      height: stamp.height,
      ...rowsOfPlanes(stamp),
    })),
    palette,
    ownPattern: ownPattern.map((row) => row.toString(2).padStart(8, "0").replaceAll("0", ".").replaceAll("1", "#")),
  };
  return new TextEncoder().encode(`${JSON.stringify(stored, null, "\t")}\n`);
}

function parseJson(bytes: Uint8Array): StoredDocument {
  const { text } = decodeText(bytes);
  checkJsonSize(text);
  try {
    return parseStored(JSON.parse(text));
  } catch (error) {
    throw error instanceof SyntaxError
      ? new InputError("this KayPaint document is damaged or cut short: it is not valid JSON")
      : error;
  }
}

export function decodeDocument(bytes: Uint8Array): Document {
  const { screens, stamps, palette, ownPattern } = parseJson(bytes);
  return {
    screens: screens.map((screen) => ({
      ...planesOfRows(screen, WHOLE_SCREEN),
      name: screen.name,
      seconds: screen.seconds,
      transition: screen.transition,
    })),
    stamps: stamps.map((stamp) => ({ ...planesOfRows(stamp, stamp), name: stamp.name })),
    palette,
    ownPattern: ownPattern.map((row) => parseInt(row.replaceAll(".", "0").replaceAll("#", "1"), 2)),
  };
}

const FORMAT = { id: "kaypaint", label: "KayPaint document", extensions: [DOCUMENT_EXTENSION], options: {} };

export const kaypaintReader = defineReader({
  ...FORMAT,
  evidence: "signature",
  recognises({ name, bytes }) {
    const { text } = decodeText(bytes.subarray(0, SIGNATURE_SEARCH_BYTES));
    return (extensionOf(name) === DOCUMENT_EXTENSION ? ANY_JSON : SIGNATURE).test(text);
  },
  read: ({ bytes }) => ({ document: decodeDocument(bytes), notices: [] }),
});

export const kaypaintWriter = defineWriter({
  ...FORMAT,
  help: "The whole document, to edit again in KayPaint",
  holds: "document",
  forCpm: false,
  write: (document) => ({ bytes: encodeDocument(document), notices: [] }),
});
