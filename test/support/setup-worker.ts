// Runs once in each worker.
import fc from "fast-check";
import { expect } from "vitest";
import * as decoders from "../../shared/generators/image-import/large-decoders.js";
import { provideDecoders } from "../../shared/generators/image-import/loaded-decoders.js";

fc.configureGlobal({ seed: 1984, numRuns: 40 });

// Most tests call the readers directly, as the library's users do.
provideDecoders(decoders);

/** Vitest compares typed arrays item by item, very slowly. It is left only those that differ, to say where. */
function sameTypedArrays(a: unknown, b: unknown) {
  if (!ArrayBuffer.isView(a) || !ArrayBuffer.isView(b) || a.constructor !== b.constructor) return undefined;
  const [first, second] = [a, b].map((view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength));
  return first.equals(second) || undefined;
}
expect.addEqualityTesters([sameTypedArrays]);
