// Runs a program that was written for the last release against the built package, as its author would.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, it } from "vitest";
import expected from "../../fixtures/released/expected.json" with { type: "json" };

const BUILD_TIMEOUT_MS = 600_000;
const MAIN = `
import * as kaypaint from "kaypaint";
import { run } from ${JSON.stringify(pathToFileURL("test/fixtures/released/program.mjs").href)};
console.log(JSON.stringify(run(kaypaint)));
`;

let results: Record<string, unknown>;

beforeAll(() => {
  // Vitest sets NODE_ENV to "test", which would leave a development build in out/.
  execFileSync(process.execPath, ["main/build/ensure.mjs", "build"], { env: { ...process.env, NODE_ENV: undefined } });
  const project = mkdtempSync(join(tmpdir(), "kaypaint-"));
  try {
    mkdirSync(join(project, "node_modules"));
    symlinkSync(resolve("."), join(project, "node_modules/kaypaint"), "junction");
    writeFileSync(join(project, "main.mjs"), MAIN);
    results = JSON.parse(execFileSync(process.execPath, ["main.mjs"], { cwd: project, encoding: "utf8" }));
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}, BUILD_TIMEOUT_MS);

it.each(Object.entries(expected))("a program for the last release gets the same result for %j", (key, value) => {
  expect(results[key]).toEqual(value);
});
