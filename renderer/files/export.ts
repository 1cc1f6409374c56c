import { proposeCpmName, stemOf } from "../../shared/base/file-names.js";
import type { GivenValues } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import { cpmNameNotices, type Exported } from "../../shared/formats/export.js";
import { DOCUMENT_EXTENSION } from "../../shared/formats/kaypaint/kaypaint.js";
import { exportedNames } from "../../shared/formats/parts.js";
import type { Writer } from "../../shared/formats/writer.js";
import type { Document } from "../../shared/model/document/document.js";
import { MAX_DOWNLOADS } from "../../shared/platform/platform.js";
import { platform } from "../platform/platform.js";
import { editorState } from "../store/editor.js";
import { showInfo, warn } from "../store/notices.js";
import { runWithProgress } from "../worker/progress.js";

export function proposedName({ forCpm, extensions: [extension] }: Writer): string {
  const { name } = editorState();
  if (forCpm) return proposeCpmName(name, extension);
  // Not the document's own name, which Export refuses.
  return `${stemOf(name)}${extension === DOCUMENT_EXTENSION ? " copy" : ""}.${extension}`;
}

/** "A.TXT", or "8 files, A1.TXT to A8.TXT". */
export function describeFiles(names: readonly string[]): string {
  return names.length === 1 ? names[0] : `${counted(names.length, "file")}, ${names[0]} to ${names[names.length - 1]}`;
}

/** A sentence to follow the notice of an export, if anything was written beside it. */
export function describeCompanions(names: readonly string[]): string {
  const place = platform.desktop ? "written beside it" : "in your Downloads folder";
  return names.map((name) => ` ${name}, ${place}, tells a Gotek drive the disk's layout.`).join("");
}

function describeDownloads(count: number): string {
  return `Look in your Downloads folder${count > MAX_DOWNLOADS ? ", for one ZIP file" : ""}.`;
}

/** What happens to this many numbered files. */
export function describeNumbering(count: number): string {
  return platform.desktop
    ? "You choose the name next, and are asked before any file is replaced."
    : describeDownloads(count);
}

/** Asks where, and writes. Returns whether it did. What Save writes to is left alone. */
export async function exportTo(writer: Writer, document: Document, values: GivenValues): Promise<boolean> {
  const proposed = exportedNames(writer, document, proposedName(writer));
  const numbered = proposed.length > 1;
  const exportAs = (name: string): Promise<Exported> =>
    runWithProgress((jobs, onProgress) => jobs.exportFiles(writer.id, document, values, name, onProgress));
  // A browser's picker empties the file, so an export that fails must do so before that.
  const early = platform.desktop ? undefined : await exportAs(proposedName(writer));
  const file = await platform.chooseDestination({
    title: numbered ? `Export ${proposed.length} Files: Each Gets This Name and a Number` : "Export",
    name: proposedName(writer),
    filter: { label: writer.label, extensions: writer.extensions },
    purpose: numbered ? "numbered" : "export",
  });
  if (!file) return false;
  const { files, companions, notices } =
    early && file.name === proposedName(writer) ? early : await exportAs(file.name);
  const beside = await platform.writeFiles({ token: file.token, parts: files.map(({ bytes }) => bytes), companions });
  if (!beside) return false;
  const size = files.reduce((total, { bytes }) => total + bytes.length, 0);
  const names = files.map(({ name }) => name);
  const where = file.isDownload ? ` ${describeDownloads(files.length)}` : "";
  showInfo(`Exported ${describeFiles(names)} (${counted(size, "byte")}).${where}${describeCompanions(beside)}`);
  // The dialog has shown the notices of one file; those of the others have not been seen.
  warn([...(writer.forCpm ? cpmNameNotices(file.name) : []), ...(numbered ? notices : [])]);
  return true;
}
