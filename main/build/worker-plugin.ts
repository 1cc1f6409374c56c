import { dirname, resolve } from "node:path";
import type { Plugin } from "vite";

const WORKER_ADDRESS = /(?<=new Worker\()new URL\("([^"]+)", import\.meta\.url\)/;

/** Vite bundles a worker apart, with its own copy of everything. This makes it one more entry among the window's chunks. */
export function workerSharesChunks(): Plugin {
  return {
    name: "worker-shares-chunks",
    enforce: "pre",
    transform: {
      filter: { id: /\/renderer\/worker\//, code: WORKER_ADDRESS },
      handler(code, path): { code: string; map: null } {
        const address = (_: string, worker: string): string =>
          `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "chunk", id: resolve(dirname(path), worker) })}`;
        return { code: code.replace(WORKER_ADDRESS, address), map: null };
      },
    },
  };
}
