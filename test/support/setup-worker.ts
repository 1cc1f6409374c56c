// Runs once in each worker.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, type WorkerGlobalState } from "vitest";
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

const ALL_BUT_THE_CORE = /^mock:|\/(main|renderer)\/|\/test\/support\/(?!setup)/;
let lastFileMocked = false;

/**
 * Mocks must not outlast their file, the window keeps its state in modules, and some helpers add their hooks as they
 * load. Such files get new modules. vi.resetModules() would throw the core away too, and leave the mocks.
 */
export function startFile() {
  const { evaluatedModules, filepath = "", config } = Reflect.get(globalThis, "__vitest_worker__") as WorkerGlobalState;
  const mocks = readFileSync(filepath, "utf8").includes("vi.mock(");
  const needsNewModules = mocks || lastFileMocked || /\/test\/unit\/(renderer|main\/desktop)\//.test(filepath);
  lastFileMocked = mocks;
  if (!needsNewModules) return;
  Reflect.get(globalThis, "__vitest_mocker__").reset();
  for (const module of evaluatedModules.idToModuleMap.values()) {
    const path = module.id.replace(config.root, "");
    if (ALL_BUT_THE_CORE.test(path) && !path.startsWith("/node_modules/"))
      Object.assign(module, { promise: undefined, exports: undefined, evaluated: false });
  }
}
