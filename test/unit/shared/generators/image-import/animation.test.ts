import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../../../../shared/base/limits.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { exportDocument } from "../../../../../shared/formats/export.js";
import { openPicture } from "../../../../../shared/generators/image-import/decode.js";
import { kaypaint, scratch } from "../../../../support/cli.js";
import { opened, rowsOfScreen, shownBy } from "../../../../support/imported.js";
import { longGif } from "../../../../support/oversized.js";
import { fixture, gifOfPatches, type GifPatch, pixelsOf } from "../../../../support/pictures.js";

const ANIMATION = "test/fixtures/inputs/animation.gif";
const screensOf = (bytes: Uint8Array) => opened(bytes).document.screens;
const FRAMES = screensOf(fixture("inputs/animation.gif")).map(rowsOfScreen);

/** Each frame of a GIF of one row: "#" is white, "." black and " " transparent. */
function played(width: number, patches: GifPatch[]) {
  const source = openPicture(gifOfPatches(width, 1, patches));
  return Array.from(source.animation?.frames() ?? [source.rows()], (rows) =>
    pixelsOf(source, rows)
      .map(([red, , , opacity]) => (opacity === 0 ? " " : red ? "#" : "."))
      .join(""),
  );
}
const patch = (x: number, bits: string, more: Partial<GifPatch> = {}): GifPatch => ({
  area: [x, 0, bits.length, 1],
  indexAt: (at) => Number(bits[at]),
  ...more,
});

test("animation.gif gives three different screens of half a second", () => {
  expect(screensOf(fixture("inputs/animation.gif")).map(({ seconds }) => seconds)).toEqual([0.5, 0.5, 0.5]);
  expect(new Set(FRAMES.map(String)).size).toBe(3);
});

test.each(["moving-optimised.gif", "moving-lossless.webp"])(
  "%s keeps the duration of each frame",
  { tags: "slow" },
  (name) => {
    expect(screensOf(fixture(`pictures/${name}`)).map(({ seconds }) => seconds)).toEqual([0.1, 0.25, 0.04, 1]);
  },
);

test("tiled.gif is one still picture, the same as tiled.png", () => {
  const { document, notices } = opened(fixture("inputs/tiled.gif"));
  expect([document.screens.map(rowsOfScreen), notices]).toEqual([[shownBy(fixture("inputs/tiled.png"))], []]);
});

test.each([
  ["is kept", 1, ".##"],
  ["is cleared", 2, ". #"],
  ["gives way to what was there", 3, "..#"],
])("a frame %s, as its disposal says", (_, disposal, last) => {
  const patches = [patch(0, "000"), patch(1, "1", { disposal }), patch(2, "1")].map((one) => ({ ...one, delay: 5 }));
  expect(played(3, patches)).toEqual(["...", ".#.", last]);
});

test("a frame's transparency and palette are its own", () => {
  const patches = [patch(0, "11"), patch(0, "01", { transparent: 1 }), patch(0, "01", { palette: [0xffffff, 0] })];
  expect(played(2, patches)).toEqual(["##", ".#", "#."]);
});

test("the frames of an animation may be stored in tiles", () => {
  const patches = [patch(0, "1"), patch(1, "0", { delay: 9 }), patch(0, "0"), patch(1, "1", { delay: 9 })];
  expect(played(2, patches)).toEqual(["#.", ".#"]);
});

test("frames with no times are still frames, of a tenth of a second", () => {
  const patches = [patch(0, "00"), patch(0, "1"), patch(1, "1")];
  expect(screensOf(gifOfPatches(2, 1, patches)).map(({ seconds }) => seconds)).toEqual([0.1, 0.1, 0.1]);
});

test("all frames agree on which colour is lit, and on the size of their pixels", () => {
  const frame = (indexAt: GifPatch["indexAt"]): GifPatch => ({ area: [0, 0, 384, 192], indexAt, delay: 10 });
  const squares = (side: number) => frame((x, y) => (Math.floor(x / side) + Math.floor(y / side)) % 2);
  const frames = [squares(3), squares(24), frame(() => 0), frame(() => 1)];
  const screens = screensOf(gifOfPatches(384, 192, frames, [0x404040, 0x707070])).map(rowsOfScreen);
  const lit = screens.map((rows) => rows.join("").replaceAll(".", "").length);
  expect(lit).toEqual([64 * 64, 64 * 64, 0, 128 * 64]);
});

test("a long animation of large frames is plain paint, so that it can be saved and opened", { tags: "slow" }, () => {
  const frames = upTo(70).map((at): GifPatch => ({ area: [at, at, 1, 1], indexAt: () => 1, delay: 10 }));
  const { document } = opened(gifOfPatches(640, 400, frames), { dither: "threshold" });
  expect(document.screens[0].layers?.[0].layer.recipe).toBeNull();
  expect(screensOf(exportDocument(document, "a.kaypaint").files[0].bytes)).toHaveLength(70);
});

describe("kaypaint convert", () => {
  test.each(["a.kaypaint", "a.gif"])("puts every frame in %s", { tags: "slow" }, async (name) => {
    const path = scratch();
    expect(await kaypaint("convert", ANIMATION, path(name))).toMatchObject({ code: 0, stderr: "" });
    const screens = screensOf(readFileSync(path(name)));
    expect([screens.map(rowsOfScreen), screens.map(({ seconds }) => seconds)]).toEqual([FRAMES, [0.5, 0.5, 0.5]]);
  });

  test("makes a movie that ends on the last frame", { tags: "slow" }, async () => {
    const { bytes } = await kaypaint("convert", ANIMATION, "-", "--to", "movie", "--effort", "quick");
    expect(shownBy(bytes).slice(0, 88)).toEqual(FRAMES[2].slice(0, 88));
  });

  test.each(["A.TXT", "a.png", "A.IMD"])(
    "puts only the first frame in %s, and says so",
    { tags: "slow" },
    async (name) => {
      const path = scratch();
      const { stderr } = await kaypaint("convert", ANIMATION, path(name));
      expect([readdirSync(path()), stderr]).toEqual([
        [name],
        expect.stringContaining("only the first of its 3 frames"),
      ]);
    },
  );

  test("takes the frame that --screen picks, or says that there is none", async () => {
    const { bytes, stderr } = await kaypaint("convert", ANIMATION, "-", "--to", "vram", "--screen", "2");
    expect([shownBy(bytes), stderr]).toEqual([FRAMES[1], ""]);
    expect((await kaypaint("convert", ANIMATION, "-", "--screen", "4")).stderr).toContain(
      "no screen 4; it has 3 screens",
    );
  });

  test("still takes the first frame of an animation that is past the limits", async () => {
    const path = scratch();
    writeFileSync(path("long.gif"), longGif(LIMITS.animationFrames + 1));
    expect((await kaypaint("convert", path("long.gif"), path("a.png"))).stderr).toContain("first of its 1,001 frames");
  });
});
