// Work that would make drawing wait. This module is the worker; background.ts is the way to it.
import { expose } from "comlink";
import { type GivenValues, resolveOptions } from "../../shared/base/options.js";
import type { CompileOptions } from "../../shared/compiler/compile.js";
import { type StreamCost, streamCost } from "../../shared/compiler/estimate.js";
import { exportDocument, type Exported, leftOutNotices, writerNamed } from "../../shared/formats/export.js";
import { encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { costOfChange } from "../../shared/formats/stream/movie.js";
import { streamWriter } from "../../shared/formats/stream/write.js";
import type { Writer, Written } from "../../shared/formats/writer.js";
import { decodePicture } from "../../shared/generators/image-import/decode.js";
import { type Document, type Drawing, newDocument } from "../../shared/model/document/document.js";
import { hintsOf } from "../../shared/model/document/hints.js";
import { samePlanes } from "../../shared/model/document/planes.js";
import { previewPage } from "../../shared/output/printing/print.js";
import { drawingOfStacked, type StackedScreen } from "./stacked-screen.js";

export type CostOptions = Pick<CompileOptions, "target" | "effort">;
export type ChangeCost = ReturnType<typeof costOfChange>;

let last: { drawing: Drawing; inputs: string; written: Written } | undefined;

/** The live size, the preview, the inspector and the export all want the same stream, so the last one is kept. */
function streamOf(drawing: Drawing, values: GivenValues): Written {
  const inputs = JSON.stringify([resolveOptions(streamWriter.options, values), hintsOf(drawing)]);
  if (last?.inputs !== inputs || !samePlanes(last.drawing, drawing))
    last = { drawing, inputs, written: streamWriter.write(newDocument([drawing]), values, "") };
  return last.written;
}

function writerFor(id: string): Writer {
  return id === streamWriter.id
    ? { ...streamWriter, write: ({ screens }, values) => streamOf(screens[0], values) }
    : writerNamed(id);
}

const jobs = {
  encodeDocument: (rest: Omit<Document, "screens">, stacks: readonly StackedScreen[]): Uint8Array =>
    encodeDocument({ ...rest, screens: stacks.map(drawingOfStacked) }),
  decodePicture,
  previewPage,
  streamOf,
  measure: (drawing: Drawing, values: GivenValues): StreamCost => streamCost(streamOf(drawing, values).bytes),
  costOfChange: (from: StackedScreen | undefined, to: StackedScreen, options: CostOptions): ChangeCost =>
    costOfChange(from && drawingOfStacked(from), drawingOfStacked(to), options),
  write: (writerId: string, document: Document, values: GivenValues, name: string): Written => {
    const writer = writerFor(writerId);
    const written = writer.write(document, values, name);
    return { ...written, notices: [...leftOutNotices(writer, document, values), ...written.notices] };
  },
  exportFiles: (writerId: string, document: Document, values: GivenValues, name: string): Exported =>
    exportDocument(document, name, values, writerFor(writerId)),
};

export type Jobs = typeof jobs;

expose(jobs);
