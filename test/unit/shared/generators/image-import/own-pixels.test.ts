import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import { exportDocument } from "../../../../../shared/formats/export.js";
import { decodePicture } from "../../../../../shared/generators/image-import/decode.js";
import { opened, shownBy } from "../../../../support/imported.js";
import { exif, fixture, png } from "../../../../support/pictures.js";
import { seeded } from "../../../../support/random.js";

function art(width: number, height: number, greys = [0, 255]) {
  const random = seeded(width);
  const pixels = upTo(width * height).map(() => greys[random(greys.length)]);
  const greyAt = (x: number, y: number) => (x < 0 || y < 0 || x >= width || y >= height ? 0 : pixels[y * width + x]);
  return (across = 1, down = across, { margin = 0, ...spec } = {}) =>
    png({ width: width * across + 2 * margin, height: height * down + 2 * margin, ...spec }, (x, y) => [
      greyAt(Math.floor((x - margin) / across), Math.floor((y - margin) / down)),
    ]);
}

test("art-4x.png gives the screen of art.png", { tags: "slow" }, () => {
  expect(shownBy(fixture("inputs/art-4x.png"))).toEqual(shownBy(fixture("inputs/art.png")));
});

describe.each([
  ["two tones", [0, 255]],
  ["four tones", [0, 90, 170, 255]],
])("art in %s", (_, greys) => {
  test.each([
    [2, 2],
    [3, 3],
    [11, 11],
    [3, 2],
    [2, 4],
    [1, 2],
  ])("enlarged %i x %i times is its own pixels again", { tags: "slow" }, (across, down) => {
    const enlarged = art(90, 58, greys);
    expect(decodePicture(enlarged(across, down))).toEqual(decodePicture(enlarged()));
  });
});

test("an interlaced or turned picture gives its own pixels too", () => {
  const [enlarged, chunks] = [art(20, 30), { eXIf: exif(6) }];
  expect(decodePicture(enlarged(3, 3, { interlaced: true, chunks }))).toEqual(
    decodePicture(enlarged(1, 1, { chunks })),
  );
});

test.each([
  [128, 64, 3],
  [128, 64, 10],
  [160, 100, 1],
  [160, 100, 13],
])(
  "art of %i x %i, enlarged 4 times inside a margin of %i, gives the same screen",
  { tags: "slow" },
  (width, height, margin) => {
    const enlarged = art(width, height);
    expect(shownBy(enlarged(4, 4, { margin }))).toEqual(shownBy(enlarged()));
  },
);

test.each([1, 4])(
  "a whole screen of coarse blocks, at %i times its size, comes in pixel for pixel",
  { tags: "slow" },
  (times) => {
    const isLit = (x: number, y: number) => (Math.floor(x / 6) + Math.floor(y / 3)) % 2 === 0;
    const bytes = png({ width: 160 * times, height: 100 * times }, (x, y) => [isLit(x / times, y / times) ? 255 : 0]);
    expect(shownBy(bytes)).toEqual(
      upTo(100).map((y) =>
        upTo(160)
          .map((x) => (isLit(x, y) ? "#" : "."))
          .join(""),
      ),
    );
  },
);

test("our own PNG of a screen gives that screen again", { tags: "slow" }, () => {
  const original = art(40, 24)(2);
  expect(shownBy(exportDocument(opened(original).document, "a.png").files[0].bytes)).toEqual(shownBy(original));
});

test("a simple shape keeps its size, and takes that size again when it is enlarged", () => {
  const box = (times: number) =>
    png({ width: 128 * times, height: 64 * times }, (x, y) => [x >= 32 * times && y < 16 * times ? 255 : 0]);
  expect([1, 4].map((times) => decodePicture(box(times)).width)).toEqual([128, 128]);
});

test("art with wide pixels keeps its shape, if it fits as it is", () => {
  expect(decodePicture(art(40, 40)(2, 1))).toMatchObject({ width: 80, height: 40 });
});
