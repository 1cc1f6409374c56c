import type { NamedBytes } from "../base/bytes.js";
import { type GivenValues, type Options, resolveOptions, type ValuesOf } from "../base/options.js";
import type { Screen } from "../machine/screen/screen.js";
import type { Document } from "../model/document/document.js";
import type { ForeignScreen } from "./other-terminals/display.js";

export interface Written {
  readonly bytes: Uint8Array;
  /** What the format could not hold, a sentence each. */
  readonly notices: readonly string[];
  /** What the file shows, where that may differ from the drawing. */
  readonly shown?: Screen;
  /** What another make of terminal shows for it, row by row. */
  readonly foreign?: ForeignScreen;
  /** Files that belong beside it, under fixed names. */
  readonly companions?: readonly NamedBytes[];
}

/** Told how many of a long job's steps are done. */
export type ProgressListener = (done: number, total: number) => void;

interface WriterOf<O extends Options, Values> {
  /** Its name after --to. */
  readonly id: string;
  readonly label: string;
  /** One sentence on what it is for. */
  readonly help: string;
  /** In lower case, without dots; the first is the usual one. */
  readonly extensions: readonly string[];
  /** Set where the extension belongs to another writer, or to several, so that --to must name this one. */
  readonly onlyByName?: boolean;
  /** A writer of one screen is given documents of one screen. */
  readonly holds: "screen" | "document";
  /** Whether the file goes to a CP/M disk, and so wants an 8.3 name. */
  readonly forCpm: boolean;
  /** Set where a file of the same name is to be added to, not replaced. `write` is then given its bytes. */
  readonly addsToExisting?: boolean;
  readonly options: O;
  /** `name` is the output's, without its folder. Throws an InputError when the document cannot fit. */
  write(
    document: Document,
    values: Values,
    name: string,
    existing?: Uint8Array,
    onProgress?: ProgressListener,
  ): Written;
}

export type Writer = WriterOf<Options, GivenValues>;

export function defineWriter<O extends Options>(writer: WriterOf<O, ValuesOf<O>>): Writer {
  return {
    ...writer,
    write: (document, given, ...file) => writer.write(document, resolveOptions(writer.options, given), ...file),
  };
}
