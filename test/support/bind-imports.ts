import type { Plugin } from "vite";

/**
 * Unbundled, as in the tests, each read of an import is a call, which makes the compiler's inner loops several times
 * slower than in the product. This reads each of its imports once.
 */
export function bindImports(): Plugin {
  return {
    name: "bind-imports",
    apply: "serve",
    transform(code, id) {
      if (!id.includes("/shared/compiler/") || id.endsWith(".test.ts")) return undefined;
      const bound = code.replace(
        /^import \{([^}]*)\} from (".*");/gm,
        (_, names: string, source: string, at: number) =>
          `import * as module${at} from ${source}; const {${names.replaceAll(" as ", ": ")}} = module${at};`,
      );
      // No line has moved.
      return { code: bound, map: null };
    },
  };
}
