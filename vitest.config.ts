import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { manual } from "./main/build/manual-plugin.js";
import { z80 } from "./main/build/z80-plugin.js";
import { bindImports } from "./test/support/bind-imports.js";

/** The core stays loaded from file to file, so a file that mocks part of it needs a worker of its own. */
const MOCKING = readdirSync("test/unit", { recursive: true, encoding: "utf8" })
  .map((name) => `test/unit/${name.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts") && /vi\.mock\("[./]*shared\//.test(readFileSync(path, "utf8")));

/** Every core, and room for the searches' short-lived garbage. */
const UNIT = { maxWorkers: availableParallelism(), execArgv: ["--max-semi-space-size=64"] };

export default defineConfig({
  plugins: [z80(), manual(), bindImports()],
  test: {
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    tags: [{ name: "slow", description: "A long search or sweep, which `npm run test:slow` runs" }],
    projects: [
      {
        extends: true,
        test: { ...UNIT, name: "unit", include: ["test/unit/**/*.test.ts"], exclude: MOCKING, isolate: false },
      },
      { extends: true, test: { ...UNIT, name: "unit-mocking", include: MOCKING } },
      {
        extends: true,
        test: {
          name: "firmware",
          include: ["test/firmware/**/*.test.ts"],
          testTimeout: 1_800_000,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
