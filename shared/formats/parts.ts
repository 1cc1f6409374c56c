import type { NamedBytes } from "../base/bytes.js";
import { numberedName } from "../base/file-names.js";
import type { GivenValues } from "../base/options.js";
import type { Document } from "../model/document/document.js";
import type { ProgressListener, Writer, Written } from "./writer.js";

/** The files that an export called `name` makes: that one, or a numbered one for each screen if a file holds only one. */
export function exportedNames({ holds }: Writer, { screens }: Document, name: string): string[] {
  if (holds === "document" || screens.length === 1) return [name];
  return screens.map((_, index) => numberedName(name, index + 1, screens.length));
}

export function writeParts(
  writer: Writer,
  document: Document,
  values: GivenValues,
  name: string,
  existing?: Uint8Array,
  onProgress?: ProgressListener,
): (NamedBytes & Written)[] {
  const names = exportedNames(writer, document, name);
  if (names.length === 1) return [{ name, ...writer.write(document, values, name, existing, onProgress) }];
  return names.map((partName, index) => {
    const written = writer.write({ ...document, screens: [document.screens[index]] }, values, partName);
    onProgress?.(index + 1, names.length);
    return { name: partName, ...written };
  });
}
