import type { NamedBytes } from "../base/bytes.js";
import { type GivenValues, type Options, resolveOptions, type ValuesOf } from "../base/options.js";
import { type Document, newDocument, newDrawing } from "../model/document/document.js";
import type { Planes } from "../model/document/planes.js";
import type { Allowance } from "./archives/allowance.js";

/** How a reader recognises its files, most reliable first. The first reader that fits, in this order, gets the file. */
export const EVIDENCE = ["signature", "layout", "extension", "cells", "controls", "text"] as const;

export interface Reading {
  readonly document: Document;
  /** What was changed or left out, a sentence each. */
  readonly notices: readonly string[];
  /** The bytes that the terminal was given, where the file is a Kaypro stream. */
  readonly stream?: Uint8Array;
  /** Set where the document holds just the frame of an animated picture that was asked for. */
  readonly isChosenFrame?: boolean;
  /** Another reader that is worth offering for this file. */
  readonly offer?: string;
}

/** A member of a library or disk: a file that is still to be recognised, or a picture that is not a separate file. */
export type Member = {
  readonly name: string;
  /** Its user area, on a disk. */
  readonly user?: number;
} & ({ unpack(allowance: Allowance): Uint8Array } | { read(): Reading });

export interface Collection {
  readonly members: readonly Member[];
  readonly notices: readonly string[];
}

interface ReaderOf<O extends Options, Values> {
  /** Its name after --from. */
  readonly id: string;
  readonly label: string;
  /** In lower case, without dots. */
  readonly extensions: readonly string[];
  readonly evidence: (typeof EVIDENCE)[number];
  /** Set where `read` gives a Collection: a "library" is listed, and a "wrapping" is replaced by its one member. */
  readonly container?: "library" | "wrapping";
  readonly options: O;
  recognises(file: NamedBytes): boolean;
  /** May be given any bytes at all. Throws an InputError with the cause; the caller adds the name. */
  read(file: NamedBytes, values: Values): Reading | Collection;
}

export type Reader = ReaderOf<Options, GivenValues>;

export function defineReader<O extends Options>(reader: ReaderOf<O, ValuesOf<O>>): Reader {
  return { ...reader, read: (file, given) => reader.read(file, resolveOptions(reader.options, given)) };
}

export function readingOf(planes: Planes, notices: readonly string[] = []): Reading {
  return { document: newDocument([newDrawing(planes)]), notices };
}
