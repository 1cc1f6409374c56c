import type { OptionValue } from "../../../shared/base/options.js";
import { movieWriter } from "../../../shared/formats/stream/movie.js";
import { streamWriter } from "../../../shared/formats/stream/write.js";
import type { Writer } from "../../../shared/formats/writer.js";
import type { Document } from "../../../shared/model/document/document.js";

/** The kind of .TXT that suits a document: a movie, once several of its screens are timed. */
export function typeWriterFor({ screens }: Document): Writer {
  return screens.filter(({ seconds }) => seconds !== null).length > 1 ? movieWriter : streamWriter;
}

/** The format last used, except that any kind of .TXT becomes `typeWriter`. */
export function firstFormat(last: OptionValue | undefined, typeWriter: Writer): OptionValue {
  const isForType = last === undefined || last === streamWriter.id || last === movieWriter.id;
  return isForType ? typeWriter.id : last;
}
