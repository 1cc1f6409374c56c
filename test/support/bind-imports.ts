import type { Plugin } from "vite";

/**
 * Unbundled, as in the tests, each read of an import is a call, which makes the searches' inner loops several times
 * slower than in the product. This reads each import of the core once.
 */
export function bindImports(): Plugin {
  return {
    name: "bind-imports",
    apply: "serve",
    transform(code, id) {
      if (!/\/(shared|test\/support)\/.*\.ts$/.test(id) || /\/node_modules\/|\.test\.ts$/.test(id)) return undefined;
      const bound = code.replace(
        /^import \{([^}]*)\} from ("\..*");/gm,
        (_, names: string, source: string, at: number) =>
          `import * as module${at} from ${source}; const {${names.replaceAll(" as ", ": ")}} = module${at};`,
      );
      // No line has moved.
      return { code: bound, map: null };
    },
  };
}
