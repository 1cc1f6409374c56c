import { resolveOptions } from "../../shared/base/options.js";
import type { Writer, Written } from "../../shared/formats/writer.js";
import type { Drawing } from "../../shared/model/document/document.js";
import { hintsOf } from "../../shared/model/document/hints.js";
import { samePlanes } from "../../shared/model/document/planes.js";

/**
 * The same writer, but it keeps its last file, since the live size, a preview, the inspector and the export all want
 * that one. It is for a format that holds only what the screens show. A worker is sent copies, so it compares contents.
 */
export function remembering(writer: Writer): Writer {
  let last: { screens: readonly Drawing[]; inputs: string; written: Written } | undefined;
  return {
    ...writer,
    write(document, values, name, existing, onProgress): Written {
      const { screens } = document;
      const inputs = JSON.stringify([
        resolveOptions(writer.options, values),
        // A disk image names the files on it after itself.
        writer.addsToExisting && name,
        screens.map((screen) => [hintsOf(screen), writer.holds === "document" && [screen.seconds, screen.transition]]),
      ]);
      if (last?.inputs !== inputs || !last.screens.every((screen, at) => samePlanes(screen, screens[at])))
        last = { screens, inputs, written: writer.write(document, values, name, existing, onProgress) };
      return last.written;
    },
  };
}
