// Runs a program that was written for the last release against the built package, as its author would.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { PDFDocument } from "@cantoo/pdf-lib";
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

it("the built library reads a WebP at once, with nothing to wait for", () => {
  const script = `import { readFileSync } from "node:fs"; import { openFile } from "./out/library/index.js";
    console.log(openFile({ name: "two", bytes: readFileSync("test/fixtures/pictures/two-lossless.webp") }).reader.id);`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toBe("webp\n");
});

it("the built command line finds what it loads late: a decoder and the PDF writer", async () => {
  const args = ["print", "test/fixtures/pictures/two-v3.bmp", "-", "--printer", "pdf", "--dither", "threshold"];
  rmSync("out/code-cache", { recursive: true, force: true });
  // The second run uses the code that the first one compiled.
  const [first, second] = [1, 2].map(() => spawnSync(process.execPath, ["out/node/kaypaint.js", ...args]));
  expect([second.stdout, `${second.stderr}`]).toEqual([first.stdout, `${first.stderr}`]);
  const pdf = await PDFDocument.load(second.stdout);
  expect([pdf.getPageCount(), pdf.getTitle()]).toEqual([1, "two-v3"]);
});
