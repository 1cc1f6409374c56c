import type { NamedBytes } from "../base/bytes.js";
import { numberedName } from "../base/file-names.js";
import type { GivenValues } from "../base/options.js";
import type { Document } from "../model/document/document.js";
import type { Writer, Written } from "./writer.js";

/** One file, or a numbered one for each screen where the format holds only one. */
export function writeParts(
  writer: Writer,
  document: Document,
  values: GivenValues,
  name: string,
  existing?: Uint8Array,
): (NamedBytes & Written)[] {
  const { screens } = document;
  if (writer.holds === "document" || screens.length === 1)
    return [{ name, ...writer.write(document, values, name, existing) }];
  return screens.map((screen, index) => {
    const partName = numberedName(name, index + 1, screens.length);
    return { name: partName, ...writer.write({ ...document, screens: [screen] }, values, partName) };
  });
}
