// Work that would make drawing wait. This module is the worker; background.ts is the way to it.
import { expose } from "comlink";
import type { GivenValues } from "../../shared/base/options.js";
import type { CompileOptions } from "../../shared/compiler/compile.js";
import { type StreamCost, streamCost } from "../../shared/compiler/estimate.js";
import type { ChangeCost } from "../../shared/compiler/movie/movie.js";
import {
  exportDocument,
  type Exported,
  leftOutNotices,
  overLimitNotices,
  writerNamed,
} from "../../shared/formats/export.js";
import { FLOPPY_WRITERS } from "../../shared/formats/floppy/write.js";
import { encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { costOfChange, movieWriter } from "../../shared/formats/stream/movie.js";
import { streamWriter } from "../../shared/formats/stream/write.js";
import type { ProgressListener, Writer, Written } from "../../shared/formats/writer.js";
import { type Document, type Drawing, newDocument } from "../../shared/model/document/document.js";
import { previewPage } from "../../shared/output/printing/print.js";
import { finishPicture } from "./finish-picture.js";
import { importPicture } from "./import-picture.js";
import { remembering } from "./remembering.js";
import { drawingOfStacked, type StackedScreen } from "./stacked-screen.js";

export type CostOptions = Pick<CompileOptions, "target" | "effort">;

/** The formats that are slow to write. */
const REMEMBERING = [streamWriter, movieWriter, ...FLOPPY_WRITERS].map(remembering);

function writerFor(id: string): Writer {
  return REMEMBERING.find((writer) => writer.id === id) ?? writerNamed(id);
}

function streamOf(drawing: Drawing, values: GivenValues): Written {
  return writerFor(streamWriter.id).write(newDocument([drawing]), values, "");
}

const jobs = {
  encodeDocument: (rest: Omit<Document, "screens">, stacks: readonly StackedScreen[]): Uint8Array =>
    encodeDocument({ ...rest, screens: stacks.map(drawingOfStacked) }),
  importPicture,
  finishPicture,
  previewPage,
  measure: (drawing: Drawing, values: GivenValues): StreamCost => streamCost(streamOf(drawing, values).bytes),
  costOfChange: (from: StackedScreen | undefined, to: StackedScreen, options: CostOptions): ChangeCost =>
    costOfChange(from && drawingOfStacked(from), drawingOfStacked(to), options),
  write: (
    writerId: string,
    document: Document,
    values: GivenValues,
    name: string,
    onProgress?: ProgressListener,
  ): Written => {
    const writer = writerFor(writerId);
    const written = writer.write(document, values, name, undefined, onProgress);
    const overLimit = overLimitNotices(writer, document, written.bytes.length);
    return { ...written, notices: [...leftOutNotices(writer, document, values), ...overLimit, ...written.notices] };
  },
  exportFiles: (
    writerId: string,
    document: Document,
    values: GivenValues,
    name: string,
    onProgress?: ProgressListener,
  ): Exported => exportDocument(document, name, values, writerFor(writerId), undefined, onProgress),
};

export type Jobs = typeof jobs;

expose(jobs);
