import { readFileSync, writeFileSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { loadDecoders } from "../../../../shared/formats/prepare.js";
import { loadedDecoders, provideDecoders } from "../../../../shared/generators/image-import/loaded-decoders.js";
import { kaypaint, scratch } from "../../../support/cli.js";

const unloadDecoders = () => provideDecoders(undefined as never);
const picture = (name: string) => `test/fixtures/pictures/${name}`;
const vramOf = async (...args: string[]) => {
  unloadDecoders();
  const { code, bytes } = await kaypaint("convert", ...args, "-", "--to", "vram", "--dither", "threshold");
  expect(code).toBe(0);
  return bytes;
};

afterEach(loadDecoders);

test("a PNG is converted without the large decoders", async () => {
  await vramOf(picture("two.png"));
  expect(loadedDecoders).toThrow("before loadDecoders");
});

test.each(["two-v3.bmp", "two-lossless.webp"])("%s loads its decoder, alone or on a floppy", async (name) => {
  const [path, expected] = [scratch(), await vramOf(picture("two.png"))];
  expect(await vramOf(picture(name))).toEqual(expected);
  writeFileSync(path("TWO.PIC"), readFileSync(picture(name)));
  await kaypaint("disk", path("disk.img"), path("TWO.PIC"));
  expect(await vramOf(path("disk.img"))).toEqual(expected);
  unloadDecoders();
  expect((await kaypaint("info", picture(name), "--dither", "threshold", "--effort", "quick")).code).toBe(0);
});
