import { InputError } from "../../base/errors.js";
import { extensionOf } from "../../base/file-names.js";
import { LIMITS } from "../../base/limits.js";
import { megabytes } from "../../base/wording.js";
import type { Document } from "../../model/document/document.js";
import { defineReader } from "../reader.js";
import { decodeText } from "../text/decode.js";
import { defineWriter } from "../writer.js";
import { checkJsonSize } from "./json-size.js";
import { overLimit } from "./limits.js";
import { documentOfStored } from "./read.js";
import { parseStored } from "./versions.js";
import { storedOfDocument } from "./write.js";

export const DOCUMENT_EXTENSION = "kaypaint";
/** Another program may have put the fields in another order. */
const SIGNATURE = /^\s*\{[^]*"(format"\s*:\s*"kaypaint"|(screens|layers|stamps|palette|ownPattern)"\s*:\s*\[)/;
/** Under our extension this is enough, so that a damaged document is named as one and not opened as text. */
const ANY_JSON = /^\s*[{[]|"\s*:/;
const SIGNATURE_SEARCH_BYTES = 512;

/** Throws an InputError for a document that could not be opened again. */
export function encodeDocument(document: Document): Uint8Array {
  try {
    const json = `${JSON.stringify(storedOfDocument(document), null, "\t")}\n`;
    const bytes = new TextEncoder().encode(json);
    if (bytes.length > LIMITS.fileBytes) throw overLimit(megabytes(LIMITS.fileBytes));
    checkJsonSize(json);
    return bytes;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`this cannot be saved, because ${error.message}`) : error;
  }
}

function parseJson(bytes: Uint8Array): unknown {
  const { text } = decodeText(bytes, "windows-1252");
  checkJsonSize(text);
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError("this KayPaint document is damaged or cut short: it is not valid JSON");
  }
}

/** Each notice is of something in the file that the document lacks. */
export function decodeWithNotices(bytes: Uint8Array): { document: Document; notices: string[] } {
  return documentOfStored(parseStored(parseJson(bytes)));
}

/** For bytes that KayPaint has just encoded or ships with. A user's file may have notices. */
export function decodeDocument(bytes: Uint8Array): Document {
  return decodeWithNotices(bytes).document;
}

const FORMAT = { id: "kaypaint", label: "KayPaint document", extensions: [DOCUMENT_EXTENSION], options: {} };

export const kaypaintReader = defineReader({
  ...FORMAT,
  evidence: "signature",
  recognises({ name, bytes }) {
    const { text } = decodeText(bytes.subarray(0, SIGNATURE_SEARCH_BYTES), "windows-1252");
    return (extensionOf(name) === DOCUMENT_EXTENSION ? ANY_JSON : SIGNATURE).test(text);
  },
  read: ({ bytes }) => decodeWithNotices(bytes),
});

export const kaypaintWriter = defineWriter({
  ...FORMAT,
  help: "The whole document, to edit again in KayPaint",
  holds: "document",
  forCpm: false,
  write: (document) => ({ bytes: encodeDocument(document), notices: [] }),
});
