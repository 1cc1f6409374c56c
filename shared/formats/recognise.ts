import type { NamedBytes } from "../base/bytes.js";
import { InputError } from "../base/errors.js";
import { extensionOf } from "../base/file-names.js";
import { EVIDENCE, type Reader, type Reading } from "./reader.js";
import { READERS } from "./registry.js";
import { textReader } from "./text/text.js";
import { unsupportedFileMessage } from "./wrong-kind.js";

/**
 * Nearly any bytes can be shown as cells or text, so other kinds of file are ruled out before those readers are tried.
 */
const FIRST_WEAK = EVIDENCE.indexOf("cells");
const [STRONG, WEAK] = [EVIDENCE.slice(0, FIRST_WEAK), EVIDENCE.slice(FIRST_WEAK)];

function firstMatchingReader(file: NamedBytes, kinds: readonly Reader["evidence"][]): Reader | undefined {
  return kinds
    .flatMap((evidence) => READERS.filter((reader) => reader.evidence === evidence))
    .find((reader) => reader.recognises(file));
}

/** For a file that none of the formats with its extension will take. */
function nameMismatch({ name }: NamedBytes): string | undefined {
  const labels = READERS.filter(
    ({ evidence, extensions }) => STRONG.includes(evidence) && extensions.includes(extensionOf(name)),
  ).map(({ label }) => label);
  return labels.length > 0 ? `damaged, cut short, or not what its name says (${labels.join(" or ")})` : undefined;
}

function describeUnknown(file: NamedBytes): string {
  return `this is ${nameMismatch(file) ?? "not a picture, a TYPE file or text in any format that KayPaint reads"}`;
}

/** What is left of a damaged file may pass for text or a stream; its name is then the only clue. */
export function mismatchNotices(file: NamedBytes, reader: Reader, { notices }: Reading): string[] {
  const isDoubtful = reader.evidence === "text" || (WEAK.includes(reader.evidence) && notices.length > 0);
  const mismatch = isDoubtful ? nameMismatch(file) : undefined;
  return mismatch ? [`The file is ${mismatch}.`] : [];
}

/**
 * The reader that a file belongs to. Throws an InputError that says what the file is, if there is none. Where the user
 * says that it `isText`, it is never taken for cells or a stream.
 */
export function recognise(file: NamedBytes, isText = false): Reader {
  const certain = firstMatchingReader(file, STRONG);
  if (certain) return certain;
  const unsupported = unsupportedFileMessage(file);
  if (unsupported !== undefined) throw new InputError(unsupported);
  const likely = isText ? (firstMatchingReader(file, ["text"]) ?? textReader) : firstMatchingReader(file, WEAK);
  if (!likely) throw new InputError(describeUnknown(file));
  return likely;
}

/** The reader of a library, disk or packed file, where the file is one. */
export function recogniseContainer(file: NamedBytes): Reader | undefined {
  const reader = firstMatchingReader(file, STRONG);
  return reader?.container ? reader : undefined;
}
