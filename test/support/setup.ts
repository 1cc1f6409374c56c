// Runs before each test file. Files share a worker, and so the core that it has loaded and warmed up.
import type { WorkerGlobalState } from "vitest";
import "./setup-worker.js";

/** The window keeps its state in modules, and some helpers add their hooks when they are loaded. */
const LOADED_AFRESH = /\/renderer\/|\/test\/support\/(?!setup)/;

// vi.resetModules() would throw the core away too.
const { evaluatedModules, filepath } = Reflect.get(globalThis, "__vitest_worker__") as WorkerGlobalState;
if (filepath?.includes("/test/unit/renderer/"))
  for (const module of evaluatedModules.idToModuleMap.values())
    if (LOADED_AFRESH.test(module.id))
      Object.assign(module, { promise: undefined, exports: undefined, evaluated: false });
