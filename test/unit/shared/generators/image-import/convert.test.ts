import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import type { GivenValues } from "../../../../../shared/base/options.js";
import { decodeDocument } from "../../../../../shared/formats/kaypaint/kaypaint.js";
import { planesOfPicture } from "../../../../../shared/generators/image-import/convert.js";
import { decodePicture } from "../../../../../shared/generators/image-import/decode.js";
import { newPictureRecipe, tracingOfPicture } from "../../../../../shared/generators/recipes/picture.js";
import { DIM } from "../../../../../shared/machine/screen/cell.js";
import { looksLit, type Planes } from "../../../../../shared/model/document/planes.js";
import { kaypaint, scratch } from "../../../../support/cli.js";
import { gif, jpeg, png } from "../../../../support/pictures.js";
import { seeded } from "../../../../support/random.js";

const DITHERS = ["best", "threshold", "ordered", "diffusion"];
const imported = (bytes: Uint8Array, given: GivenValues = {}) => planesOfPicture(decodePicture(bytes), given);
const bitsOf = (planes: Planes) => upTo(16_000).map((at) => Number(looksLit(planes, at % 160, Math.floor(at / 160))));
const litShare = (planes: Planes) => bitsOf(planes).reduce((sum, bit) => sum + bit) / 16_000;
const flat = (grey: number, width = 16, height = 10) => png({ width, height }, () => [grey]);

describe("a two-tone picture comes in exactly", () => {
  const random = seeded(1);
  const bits = upTo(16_000).map(() => random(2));
  const bitAt = (x: number, y: number, times = 1) => bits[Math.floor(y / times) * 160 + Math.floor(x / times)];

  test.each([1, 2, 3, 4, 5, 7])("at %i times 160 x 100, with any dither", { tags: "slow" }, (times) => {
    const picture = decodePicture(
      png({ width: 160 * times, height: 100 * times, depth: 1 }, (x, y) => [bitAt(x, y, times)]),
    );
    for (const dither of DITHERS) {
      const { planes, notices } = planesOfPicture(picture, { dither, dimTone: true });
      expect(bitsOf(planes).join("")).toBe(bits.join(""));
      expect([notices, planes.attributes.some(Boolean)]).toEqual([[], false]);
    }
  });

  const size = { width: 160, height: 100 };
  test.each(
    Object.entries({
      "green on black": () => png({ ...size, type: 2 }, (x, y) => [0, 140 * bitAt(x, y), 0]),
      "two light greys": () => png({ ...size, depth: 16 }, (x, y) => [50_000 + 9000 * bitAt(x, y)]),
      "ink on transparency": () => png({ ...size, type: 4 }, (x, y) => [0, 255 * bitAt(x, y)]),
      "a GIF whose first colour is the lighter": () => gif(160, 100, [0xffb000, 0x201000], (x, y) => 1 - bitAt(x, y)),
      "a JPEG": () => jpeg(160, 100, (x, y) => 255 * bitAt(x, y)),
    }),
  )("as %s", { tags: "slow" }, (_, file) => {
    expect(bitsOf(imported(file()).planes).join("")).toBe(bits.join(""));
  });

  test("through kaypaint convert, which takes the options as flags", { tags: "slow" }, async () => {
    const path = scratch();
    writeFileSync(
      path("in.png"),
      png({ ...size, depth: 1 }, (x, y) => [bitAt(x, y)]),
    );
    expect(await kaypaint("convert", path("in.png"), path("out.kaypaint"), "--negative")).toMatchObject({
      code: 0,
      stderr: "",
    });
    expect(bitsOf(decodeDocument(readFileSync(path("out.kaypaint"))).screens[0])).toEqual(bits.map((bit) => 1 - bit));
  });
});

test.each(["ordered", "diffusion"])(
  "%s dither lights a share of the pixels that matches the grey",
  { tags: "slow" },
  (dither) => {
    for (const grey of [0, 64, 128, 191, 255])
      expect(litShare(imported(flat(grey), { dither }).planes)).toBeCloseTo(grey / 255, 1);
  },
);

test("a threshold parts the greys at the middle", () => {
  expect([127, 128].map((grey) => litShare(imported(flat(grey), { dither: "threshold" }).planes))).toEqual([0, 1]);
});

test.each([
  [{ brightness: 50 }, 0.5],
  [{ brightness: -50 }, 0],
  [{ contrast: 100 }, 0],
  [{ contrast: -100 }, 0.47],
  [{ negative: true }, 0.75],
])("%j turns a quarter grey into %d", (given, share) =>
  expect(litShare(imported(flat(64), { ...given, dither: "diffusion" }).planes)).toBeCloseTo(share, 1),
);

test("with dim as a third tone, middle grey is solid dim and white stays bright", () => {
  const { planes } = imported(
    png({ width: 160, height: 100 }, (x) => [x < 40 ? 0 : x < 80 ? 128 : 255]),
    { dither: "diffusion", dimTone: true },
  );
  expect([0, 30, 60].map((cell) => [planes.patterns[cell], planes.attributes[cell]])).toEqual([
    [0, 0],
    [0xff, DIM],
    [0xff, 0],
  ]);
});

test("a square is fitted in the middle, with dark sides even in the negative", () => {
  const { planes, notices } = imported(flat(0, 50, 50), { negative: true });
  expect([29, 30, 129, 130].map((x) => looksLit(planes, x, 0))).toEqual([false, true, true, false]);
  expect(notices).toEqual([]);
});

test("cropping and stretching fill the screen, and cropping says what it left out", () => {
  const [cropped, stretched] = ["crop", "stretch"].map((fit) => imported(flat(255, 50, 50), { fit }));
  expect([litShare(cropped.planes), litShare(stretched.planes)]).toEqual([1, 1]);
  expect([cropped.notices, stretched.notices]).toEqual([
    ["Cropping left out 38% of the picture, at its top and bottom."],
    [],
  ]);
});

test("small pixel art is enlarged by a whole number", () => {
  const { planes } = imported(png({ width: 30, height: 30, depth: 1 }, (x, y) => [Number(x === 4 && y === 4)]));
  expect(litShare(planes) * 16_000).toBe(9);
});

test.each([
  [16_384, 1],
  [1, 4000],
])("a sliver of %i x %i is still seen, however it is fitted", { tags: "slow" }, (width, height) => {
  const picture = decodePicture(flat(255, width, height));
  for (const fit of ["fit", "crop", "stretch"])
    expect(litShare(planesOfPicture(picture, { fit }).planes)).toBeGreaterThan(0);
});

test("a tracing keeps its greys, and is transparent beside the picture", () => {
  const rgba = tracingOfPicture(newPictureRecipe(decodePicture(flat(90, 50, 50))));
  expect(rgba).toHaveLength(640 * 400 * 4);
  expect([119, 120].map((x) => [...rgba.subarray(4 * x, 4 * x + 4)])).toEqual([
    [0, 0, 0, 0],
    [90, 90, 90, 255],
  ]);
});
