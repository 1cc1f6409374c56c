import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { kaypaint, scratch } from "../../../support/cli.js";
import { scsLibrary } from "../../../support/made-files.js";
import { ninePin } from "../../../support/printers.js";

/** Runs a command on a 362 x 336 image whose only lit pixel is its last. */
async function run(command: string, output: string, flags: string) {
  const path = scratch();
  writeFileSync(path("A.DRW"), scsLibrary([{ name: "Map", width: 362, bands: 56, isInk: (x, y) => x + y < 696 }]));
  const result = await kaypaint(command, path("A.DRW"), path(output), ...flags.split(" "));
  return { ...result, file: existsSync(path(output)) ? readFileSync(path(output)) : undefined };
}

test.each(["--whole", "--oversize whole --whole"])(
  "convert %s writes all of a large image, quietly",
  { tags: "slow" },
  async (flags) => {
    const { stderr, file } = await run("convert", "a.png", flags);
    expect([stderr, decode(file)]).toMatchObject(["", { width: 1448, height: 1344 }]);
  },
);

test(
  "--whole leaves another choice of --oversize alone, and a format that has no use for it",
  { tags: "slow" },
  async () => {
    const scaled = await run("convert", "a.png", "--whole --oversize scale");
    expect([scaled.stderr, decode(scaled.file).width]).toEqual([expect.stringContaining("is scaled"), 640]);
    expect((await run("convert", "a.vram", "--whole")).stderr).toMatch(/is scaled[^]*--whole has no effect on vram/);
  },
);

test("print --whole reaches the far corner", { tags: "slow" }, async () => {
  const { stderr, file } = await run("print", "A.PRN", "--printer epson --whole");
  expect([stderr, ninePin(file)[0].at(-1)]).toEqual(["", [479, 534, 1]]);
});

test.each([
  ["convert", "a.png"],
  ["print", "a.pdf"],
])("%s without --whole says what it leaves out", async (command, output) => {
  expect((await run(command, output, "--oversize whole")).stderr).toMatch(/a\.p\w+: .*lies off the screen.*--whole/);
});

test("a PNG that is too large is refused in one line", async () => {
  const { code, stderr, file } = await run("convert", "a.png", "--whole --scale 8");
  expect([code, file, stderr]).toEqual([1, undefined, expect.stringMatching(/^kaypaint: a\.png: .*5 would fit\n$/)]);
});
