import { readFileSync } from "node:fs";
import { Asm } from "z80-asm";
import type { Plugin } from "vite";

/** Assembles an imported .z80 file into `code` and `symbols`, so that the repository holds source and no opaque bytes. */
export function z80(): Plugin {
  return {
    name: "z80",
    transform(_, path): { code: string; map: null } | undefined {
      if (!path.endsWith(".z80")) return undefined;
      const assembler = new Asm((file) => readFileSync(file, "utf8").split(/\r?\n/));
      const lines = assembler.assembleFile(path)?.assembledLines ?? [];
      for (const { error, fileInfo, lineNumber = 0 } of lines)
        if (error) this.error(`${fileInfo.pathname}:${lineNumber + 1}: ${error}`);
      const symbols = Object.fromEntries(
        [...assembler.scopes[0].symbols].map(([name, { value }]) => [name.toLowerCase(), value]),
      );
      const code = lines.flatMap(({ binary }) => binary);
      return {
        code: `export const code = ${JSON.stringify(code)};\nexport const symbols = ${JSON.stringify(symbols)};\n`,
        map: null,
      };
    },
  };
}
