// Compiling the commands is a third of a short run, so V8's compiled code is kept for the next.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";

/** By the path of their cache. They are saved at the end, with every function that has run. */
const unsaved = new Map<string, Script>();

/** A cache that is missing or cannot be written costs only time. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function save(script: Script, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  // Another run must never read half of it.
  writeFileSync(`${path}.${process.pid}`, script.createCachedData());
  renameSync(`${path}.${process.pid}`, path);
}

function loadChunk(module: NodeJS.Module, file: string): void {
  // A chunk's name holds the hash of its contents.
  const path = join(dirname(file), "../code-cache", `${process.version}-${process.arch}-${basename(file)}`);
  const cachedData = ifPossible(() => readFileSync(path));
  const script = new Script(Module.wrap(readFileSync(file, "utf8")), { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) unsaved.set(path, script);
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(module.exports, createRequire(file), module, file, dirname(file));
}

/** Node 22 has such a cache of its own. The rest of this file is for Node 20. */
export function cacheCompiledCode(): void {
  const { enableCompileCache } = Module as { enableCompileCache?: () => unknown };
  if (enableCompileCache) return void enableCompileCache();
  process.once("exit", () => ifPossible(() => unsaved.forEach(save)));
  const { extensions } = createRequire(import.meta.url);
  const loadOther = extensions[".js"];
  extensions[".js"] = (module, file): unknown =>
    dirname(file) === import.meta.dirname ? loadChunk(module, file) : loadOther(module, file);
}
