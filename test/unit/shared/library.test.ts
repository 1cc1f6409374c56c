import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { looksLit } from "../../../shared/model/document/planes.js";
import { scratch } from "../../support/cli.js";
import { open } from "../../support/made-files.js";

test("the manual's example of layers prints what it says, and its dark pixel covers the ground", async () => {
  const manual = readFileSync("docs/reference/library.md", "utf8");
  const [, example, output] = /## Layers.*?```js\n(.*?)```.*?```text\n(.*?)```/s.exec(manual)!;
  const path = scratch();
  const program = example
    .replaceAll('from "kaypaint"', `from ${JSON.stringify(resolve("shared/index.ts"))}`)
    .replace('"ring.kaypaint"', JSON.stringify(path("ring.kaypaint")));
  writeFileSync(path("example.ts"), program);
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  await import(path("example.ts"));
  expect(log.mock.calls.map((words) => `${words.join(" ")}\n`).join("")).toBe(output);
  const { screens } = open("ring.kaypaint", readFileSync(path("ring.kaypaint"))).document;
  expect(screens.map((screen) => looksLit(screen, 41, 81))).toEqual([true, false]);
});
