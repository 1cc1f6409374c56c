import { proposeCpmName, stemOf } from "../../shared/base/file-names.js";
import type { GivenValues } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import type { Document } from "../../shared/model/document/document.js";
import { cpmNameNotices } from "../../shared/formats/export.js";
import type { Writer } from "../../shared/formats/writer.js";
import { platform } from "../platform/platform.js";
import { useDocument } from "../store/document.js";
import { tell, warn } from "../store/notices.js";
import { slowWorker } from "../worker/background.js";

export function proposedName({ forCpm, extensions: [extension] }: Writer): string {
  const { name } = useDocument.getState();
  return forCpm ? proposeCpmName(name, extension) : `${stemOf(name)}.${extension}`;
}

/** Asks where, and writes. Returns whether it did. What Save writes to is left alone. */
export async function exportTo(writer: Writer, document: Document, values: GivenValues): Promise<boolean> {
  const several = writer.holds === "screen" && document.screens.length > 1;
  const file = await platform.chooseDestination({
    title: several ? "Export as Numbered Files" : "Export",
    name: proposedName(writer),
    filter: { label: writer.label, extensions: writer.extensions },
    several,
  });
  if (!file) return false;
  const { files, companions, notices } = await slowWorker.run((jobs) =>
    jobs.exportFiles(writer.id, document, values, file.name),
  );
  if (!(await platform.writeFiles({ token: file.token, parts: files.map(({ bytes }) => bytes), companions })))
    return false;
  const size = counted(
    files.reduce((total, { bytes }) => total + bytes.length, 0),
    "byte",
  );
  tell(`Exported ${several ? `${files[0].name} to ${files[files.length - 1].name}` : file.name} (${size}).`);
  // The dialog has shown the notices of one file; those of the others have not been seen.
  warn([...(writer.forCpm ? cpmNameNotices(file.name) : []), ...(several ? notices : [])]);
  return true;
}
