import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../../../shared/base/errors.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { decodePicture } from "../../../../../shared/generators/image-import/decode.js";
import { openGif } from "../../../../../shared/generators/image-import/gif.js";
import { openPng } from "../../../../../shared/generators/image-import/png.js";
import {
  exif,
  gif,
  jpeg,
  pixelsOf,
  png,
  pngOfPackedRows,
  smallPictures,
  withPngChecksums,
} from "../../../../support/pictures.js";
import { seeded } from "../../../../support/random.js";

const tonesOf = (bytes: Uint8Array) =>
  Array.from(decodePicture(bytes).map.tones, (tone) => Math.round(tone * 100) / 100);
const side = fc.integer({ min: 1, max: 19 });

describe.each([false, true])("a PNG (interlaced: %s)", (interlaced) => {
  const kinds = [
    [0, 1, [1, 2, 4, 8, 16]],
    [2, 3, [8, 16]],
    [4, 2, [8, 16]],
    [6, 4, [8, 16]],
  ] as const;

  test.each(kinds.flatMap(([type, channels, depths]) => depths.map((depth) => [type, depth, channels])))(
    "of colour type %i and %i bits gives every pixel",
    { tags: "slow" },
    (type, depth, channels) => {
      fc.assert(
        fc.property(side, side, fc.nat(), (width, height, seed) => {
          const random = seeded(seed);
          const samples = upTo(width * height).map(() => upTo(channels).map(() => random(2 ** depth)));
          const wanted = samples.map((pixel) => {
            const [a, b = 255, c, d = 255] = pixel.map((sample) => Math.round((sample * 255) / (2 ** depth - 1)));
            return channels < 3 ? [a, a, a, b] : [a, b, c, d];
          });
          expect(
            pixelsOf(openPng(png({ width, height, type, depth, interlaced }, (x, y) => samples[y * width + x]))),
          ).toEqual(wanted);
        }),
        { numRuns: 12 },
      );
    },
  );

  test.each([1, 2, 4, 8])("with a palette of %i bits gives its colours and opacities", (depth) => {
    const colours = upTo(2 ** depth).map((index) => [index, 255 - index, 7, index === 0 ? 9 : 255]);
    const chunks = { PLTE: colours.flatMap((colour) => colour.slice(0, 3)), tRNS: [9] };
    const bytes = png({ width: 19, height: 14, type: 3, depth, interlaced, chunks }, (x, y) => [
      (y * 19 + x) % colours.length,
    ]);
    expect(pixelsOf(openPng(bytes))).toEqual(upTo(19 * 14).map((at) => colours[at % colours.length]));
  });
});

test.each([
  [0, 2, [2], [0, 2]],
  [0, 16, [0x1234], [0x12, 0x34]],
  [2, 8, [1, 2, 3], [0, 1, 0, 2, 0, 3]],
])("a PNG of type %i and %i bits has just its keyed colour transparent", (type, depth, key, tRNS) => {
  const bytes = png({ width: 2, height: 1, type, depth, chunks: { tRNS } }, (x) =>
    key.with(-1, key[key.length - 1] + x),
  );
  expect(pixelsOf(openPng(bytes)).map((pixel) => pixel[3])).toEqual([0, 255]);
});

test.each([0, 9])("a large PNG packed at level %i is read to its last row", (level) => {
  const random = seeded(level);
  const rows = new Uint8Array(601 * 400).map((_, at) => (at % 601 === 0 ? 0 : random(256)));
  const { tones } = decodePicture(pngOfPackedRows({ width: 600, height: 400 }, deflateSync(rows, { level }))).map;
  expect(Array.from(tones.subarray(-600), (tone) => Math.round(tone * 255))).toEqual([...rows.subarray(-600)]);
});

test.each([2, 4, 256])(
  "a GIF of %i colours gives every pixel, past a full table of codes",
  { tags: "slow" },
  (count) => {
    const random = seeded(count);
    const indexes = upTo(300 * 200).map(() => random(count));
    const bytes = gif(300, 200, upTo(count), (x, y) => indexes[y * 300 + x], { transparent: 1 });
    expect(pixelsOf(openGif(bytes)).join()).toBe(indexes.map((index) => [0, 0, index, index === 1 ? 0 : 255]).join());
  },
);

test("an animation gives its first picture, with a notice", () => {
  expect(decodePicture(gif(2, 2, [0, 255], (x) => x, { frames: 3 })).notices).toEqual([
    expect.stringContaining("first of its 3 frames"),
  ]);
  const moving = png({ width: 1, height: 1, chunks: { acTL: Array(8).fill(0) } }, () => [0]);
  expect(decodePicture(moving).notices).toEqual([expect.stringContaining("animated")]);
});

describe("transparency", () => {
  const strip = (...pixels: number[][]) => png({ width: pixels.length, height: 1, type: 4 }, (x) => pixels[x]);

  test("is dark, whatever colour it hides, and half of it is half as light", () => {
    expect(tonesOf(strip([255, 0], [255, 255], [255, 128], [102, 255]))).toEqual([0, 1, 0.5, 0.4]);
  });

  test("around ink of one colour leaves the ink lit, even if it is black", () => {
    expect(tonesOf(strip([0, 0], [0, 255]))).toEqual([0, 1]);
  });

  test("around dark artwork is lit, with a notice", () => {
    const bytes = strip([0, 0], [0, 255], [51, 255]);
    expect(tonesOf(bytes)).toEqual([1, 0, 0.2]);
    expect(decodePicture(bytes).notices).toEqual([expect.stringContaining("shown lit")]);
  });

  test("all over gets a notice", () => {
    expect(decodePicture(strip([9, 0])).notices).toEqual(["The whole picture is transparent."]);
  });
});

// The stored picture is 1 2 3 over 4 5 6.
test.each([
  [1, "123456"],
  [2, "321654"],
  [3, "654321"],
  [4, "456123"],
  [5, "142536"],
  [6, "415263"],
  [7, "635241"],
  [8, "362514"],
  [9, "123456"],
])("a photo with orientation %i is turned upright", { tags: "slow" }, (orientation, wanted) => {
  const greyAt = (x: number, y: number) => 40 * (1 + (x >> 3) + 3 * (y >> 3));
  const files = [
    jpeg(24, 16, greyAt, exif(orientation, "II")),
    jpeg(24, 16, greyAt, exif(orientation, "MM")),
    png({ width: 24, height: 16, chunks: { eXIf: exif(orientation) } }, (x, y) => [greyAt(x, y)]),
  ];
  for (const { width, map } of files.map(decodePicture)) {
    const middles = map.tones.filter((_, at) => (at % width) % 8 === 4 && Math.floor(at / width) % 8 === 4);
    expect(middles.map((tone) => Math.round((tone * 255) / 40)).join("")).toBe(wanted);
  }
});

describe("a size past the limits is refused from the header, with no pixels behind it", () => {
  test.each([
    [16_385, 1],
    [1, 16_385],
    [8000, 8000],
    [65_535, 65_535],
  ])("%i x %i", (width, height) => {
    const photo = Buffer.from(jpeg(8, 8, () => 0));
    const frame = photo.indexOf(Buffer.from([0xff, 0xc0]));
    photo.writeUInt16BE(height, frame + 5);
    photo.writeUInt16BE(width, frame + 7);
    const drawing = Buffer.from(gif(1, 1, [0, 1], () => 0));
    drawing.writeUInt16LE(width, 6);
    drawing.writeUInt16LE(height, 8);
    for (const bytes of [pngOfPackedRows({ width, height }, new Uint8Array(0)), photo, drawing])
      expect(() => decodePicture(bytes)).toThrow(/over the limit of 16,384 a side and 50 megapixels/);
  });
});

test("a PNG whose pixels are damaged or too few says so", () => {
  const bytes = png({ width: 9, height: 9 }, (x) => [x]);
  expect(() => decodePicture(bytes.with(-20, bytes[bytes.length - 20] ^ 1))).toThrow("IDAT chunk fails its checksum");
  expect(() => decodePicture(withPngChecksums(bytes.with(23, 10)))).toThrow("pixels end too soon");
});

describe.each(smallPictures())("$name", ({ name, bytes }) => {
  test("is refused when it is cut short", () => {
    expect(decodePicture(bytes).width).toBeGreaterThan(0);
    for (const length of [3, 12, 30, bytes.length - 4])
      expect(() => decodePicture(bytes.subarray(0, length))).toThrow(InputError);
  });

  test("reads the same with CP/M's padding after it", () => {
    expect(tonesOf(Uint8Array.from([...bytes, ...Array(100).fill(0x1a)]))).toEqual(tonesOf(bytes));
  });

  test("gives tones or an InputError when a byte is changed", { tags: "slow" }, () => {
    fc.assert(
      fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
        const changed = name.endsWith("png") ? withPngChecksums(bytes.with(at, byte)) : bytes.with(at, byte);
        let tones: Float32Array;
        try {
          tones = decodePicture(changed).map.tones;
        } catch (error) {
          return error instanceof InputError;
        }
        return tones.every((tone) => tone >= 0 && tone <= 1.001);
      }),
    );
  });
});
