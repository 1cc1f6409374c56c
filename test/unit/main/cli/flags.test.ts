import { readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { READERS, WRITERS } from "../../../../shared/formats/registry.js";
import { PRINTERS } from "../../../../shared/output/printing/registry.js";
import { kaypaint, scratch } from "../../../support/cli.js";
import { streamOf } from "../../../support/made-files.js";

/** Runs "COMMAND OUTPUT FLAG..." on a small stream. */
async function run(line: string) {
  const path = scratch();
  const [command, output, ...flags] = line.split(" ");
  writeFileSync(path("IN"), streamOf("Hello"));
  const result = await kaypaint(command, path("IN"), path(output), ...flags);
  return { ...result, files: readdirSync(path()) };
}

test.each([
  ["convert a.png --scale 6", ""],
  ["convert a.com --splash --prompt status-line", ""],
  ["convert a.imd --prompt status-line", ""],
  ["convert a.imd --holding com --splash --prompt status-line", ""],
  ["print a.pdf --negative", ""],
  ["convert a.txt --scale 6", "a.txt: --scale has no effect on stream; it is for png, gif."],
  [
    "convert a.com --target pcw",
    "a.com: --target has no effect on com; it is for stream, movie, img, imd, hfe, mbasic",
  ],
  [
    "convert a.png --negative",
    "IN: --negative has no effect on stream; it is for scs-draw, png, jpeg, gif, bmp, webp, rle.",
  ],
  ["convert a.com --prompt status-line", "a.com: --prompt has no effect without --splash."],
  ["convert a.img --no-loop", "a.img: --no-loop has no effect without --holding com."],
  ["print a.prn --printer epson --title Card", "a.prn: --title has no effect on epson; it is for pdf."],
  ["print a.pdf --density double", "a.pdf: --density has no effect on pdf; it is for epson."],
])("%s succeeds, with a warning only where a flag does nothing", { tags: "slow" }, async (line, warning) => {
  const { code, stderr } = await run(line);
  expect([code, stderr]).toEqual([0, warning && expect.stringContaining(`warning: ${warning}`)]);
});

test.each([
  ["convert a.gif --scale 6", "from 1 to 4,"],
  ["convert a.txt --scale 9", "from 1 to 8 [png] or a whole number from 1 to 4 [gif],"],
  ["convert a.c --target pcw", "takes one of stock, 84, any,"],
  ["convert a.png --from tiff", "--from takes one of"],
  ["convert a.pdf", "to make a PDF, use kaypaint print"],
  ["convert a.png --box pixels", "Did you mean --boxes?"],
  ["print a.pdf --dither none", "--dither takes one of"],
  ["covert a.png", "covert is neither a command nor a file"],
])("%s is bad usage, in one line", async (line, cause) => {
  const { code, stderr, files } = await run(line);
  expect([code, files]).toEqual([2, ["IN"]]);
  expect(stderr).toMatch(/^kaypaint: .*\n$/);
  expect(stderr).toContain(cause);
});

test("--help gives each format's own range and default for a flag that they share", async () => {
  const help = (await kaypaint("convert", "--help")).stdout.replace(/\s+/g, " ");
  expect(help).toContain("[png] 1 to 8 (default 1) [gif] 1 to 4 (default 1)");
  expect(help).toContain("[gif] on by default --no-loop");
});

test("--help explains the ids of formats and printers", async () => {
  const helpFor = async (command: string) => (await kaypaint(command, "--help")).stdout.replace(/\s+/g, " ");
  const [convert, print] = [await helpFor("convert"), await helpFor("print")];
  for (const { id, label } of [...READERS, ...WRITERS]) expect(convert).toContain(`${id} = ${label}`);
  for (const { id, label } of PRINTERS) expect(print).toContain(`${id} = ${label}`);
  expect(convert).toMatch(/ dsdd = \w/);
});
