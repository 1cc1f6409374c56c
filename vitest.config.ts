import { defineConfig } from "vitest/config";
import { z80 } from "./main/build/z80-plugin.js";
import { bindImports } from "./test/support/bind-imports.js";

export default defineConfig({
  plugins: [z80(), bindImports()],
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/unit/**/*.test.ts"],
          setupFiles: ["test/support/setup.ts"],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: "firmware",
          include: ["test/firmware/**/*.test.ts"],
          setupFiles: ["test/support/setup.ts"],
          testTimeout: 1_800_000,
        },
      },
    ],
  },
});
