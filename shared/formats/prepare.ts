// What the window and the command line wait for before they open a file. The library has it all from the start.
import type { NamedBytes } from "../base/bytes.js";
import { notLoaded } from "../base/errors.js";
import { needsLargeDecoders } from "../generators/image-import/decode.js";
import { provideDecoders } from "../generators/image-import/loaded-decoders.js";
import { type OpenOptions, readerNamed } from "./open.js";
import { recogniseContainer } from "./recognise.js";

export async function loadDecoders(): Promise<void> {
  provideDecoders(await import("../generators/image-import/large-decoders.js").catch(notLoaded));
}

/** Loads what opening this file may need. A library or disk can hold any picture. */
export async function prepareToOpen(file: NamedBytes, { from }: OpenOptions = {}): Promise<void> {
  const isContainer = (from !== undefined && readerNamed(from).container) || recogniseContainer(file);
  if (isContainer || needsLargeDecoders(file.bytes)) await loadDecoders();
}
