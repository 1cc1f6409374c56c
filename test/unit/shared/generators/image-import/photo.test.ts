import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import type { GivenValues } from "../../../../../shared/base/options.js";
import { compile } from "../../../../../shared/compiler/compile.js";
import { canShow } from "../../../../../shared/compiler/targets.js";
import { decodeDocument, encodeDocument } from "../../../../../shared/formats/kaypaint/kaypaint.js";
import { openFile } from "../../../../../shared/formats/open.js";
import { planesOfPicture, separatedTones } from "../../../../../shared/generators/image-import/convert.js";
import { decodePicture } from "../../../../../shared/generators/image-import/decode.js";
import { newPictureRecipe } from "../../../../../shared/generators/recipes/picture.js";
import { placeRecipe } from "../../../../../shared/generators/recipes/place.js";
import { BLINK, DIM, isGlyph, UNDERLINE } from "../../../../../shared/machine/screen/cell.js";
import { pixelBit } from "../../../../../shared/machine/screen/geometry.js";
import { raster } from "../../../../../shared/machine/screen/raster.js";
import { differingCells, type Screen } from "../../../../../shared/machine/screen/screen.js";
import { newDocument } from "../../../../../shared/model/document/document.js";
import { planesOfLayer } from "../../../../../shared/model/document/layer.js";
import { coverOf, flatten } from "../../../../../shared/model/document/planes.js";
import { layeredDrawing } from "../../../../../shared/model/document/stack.js";
import { kaypaint, scratch } from "../../../../support/cli.js";
import { benchmarkPhotos, likeness, scenePng, sceneTone } from "../../../../support/likeness.js";
import { gifOfPatches, png } from "../../../../support/pictures.js";
import { seeded } from "../../../../support/random.js";
import { hasReference } from "../../../../support/reference.js";

const SCENE = scenePng();
const screenOf = (bytes: Uint8Array, given: GivenValues = {}) =>
  flatten(openFile({ name: "photo", bytes }, given).document.screens[0]);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

/** As the eye takes in a part of the screen, given in dots. */
function toneIn(screen: Screen, left: number, top: number, width: number, height = width) {
  const dots = raster(screen);
  const levels = upTo(width * height).map((at) => dots[(top + Math.floor(at / width)) * 640 + left + (at % width)]);
  return mean(levels.map((level) => (level / 2) ** 2.2)) ** (1 / 2.2);
}

describe("the search", () => {
  const blocks = screenOf(SCENE, { faithful: true });

  test("is the default, uses only blocks and dim, and is far more like a photo than error diffusion", () => {
    expect(blocks.codes.some(isGlyph)).toBe(false);
    expect(blocks.attributes.some((attributes) => attributes & DIM)).toBe(true);
    expect(likeness(SCENE, blocks)).toBeGreaterThan(34);
    expect(likeness(SCENE, screenOf(SCENE, { dither: "diffusion", dimTone: true }))).toBeLessThan(24);
  });

  test("gives the same screen each time", { tags: "slow" }, () => {
    expect(screenOf(SCENE, { dither: "best", faithful: true })).toEqual(blocks);
  });

  test("gains by letters, of which it uses only those that every target shows", { tags: "slow" }, () => {
    const screen = screenOf(SCENE, { faithful: true, letters: true });
    expect(screen.codes.filter(isGlyph).length).toBeGreaterThan(100);
    expect(screen.codes.every((code) => canShow("any", code))).toBe(true);
    expect(screen.attributes.some((attributes) => attributes & (BLINK | UNDERLINE))).toBe(false);
    expect(likeness(SCENE, screen)).toBeGreaterThan(likeness(SCENE, blocks) + 1);
  });

  test.each([{}, { letters: true }, { maxBytes: 1500, effort: "quick" }])(
    "dims nothing if told not to, with %j",
    { tags: "slow" },
    (given) => {
      const { attributes } = screenOf(SCENE, { ...given, dimTone: false });
      expect(attributes.some((each) => each & DIM)).toBe(false);
    },
  );

  test("mixes light, so a flat grey comes out as that grey", { tags: "slow" }, () => {
    const ramp = png({ width: 640, height: 400 }, (x, y) => [40 + 50 * Math.floor(x / 160) + ((x ^ y) % 23) - 11]);
    const screen = screenOf(ramp, { faithful: true });
    for (const step of upTo(4))
      expect(toneIn(screen, 160 * step + 16, 100, 128)).toBeCloseTo((40 + 50 * step) / 255, 1);
  });

  test.each([{}, { letters: true }, { maxBytes: 400 }])(
    "covers just the picture's pixels where they end within cells, with %j",
    { tags: "slow" },
    (values) => {
      const box = { x: 1, y: 3, width: 50, height: 30 };
      const recipe = { ...newPictureRecipe(decodePicture(SCENE), values), box, crop: box };
      const planes = planesOfLayer(placeRecipe(recipe).placement.layer);
      const covers = new Uint8Array(planes.patterns.length);
      for (let y = 3; y < 33; y++) for (let x = 1; x < 51; x++) covers[(y >> 2) * 26 + (x >> 1)] |= pixelBit(x, y);
      expect(covers.map((_, cell) => coverOf(planes, cell))).toEqual(covers);
      expect(planes.glyphs.some((glyph, cell) => isGlyph(glyph) && covers[cell] !== 0xff)).toBe(false);
    },
  );

  test.skipIf(!hasReference).each([
    [{}, 33],
    [{ letters: true }, 36],
    [{ maxBytes: 2048 }, 31],
  ])("with %j reaches %i dB on the benchmark's photos", { tags: "slow", timeout: 400_000 }, (given, decibels) => {
    const scores = benchmarkPhotos().map(({ bytes }) => likeness(bytes, screenOf(bytes, { ...given, faithful: true })));
    expect(mean(scores)).toBeGreaterThan(decibels);
  });
});

describe("unless it is to be faithful", () => {
  const draftOf = (bytes: Uint8Array, given: GivenValues = {}) =>
    flatten(planesOfPicture(decodePicture(bytes), given, { draft: true }).planes);

  test("a dull photo gets the whole range of tones", { tags: "slow" }, () => {
    const range = (screen: Screen) => toneIn(screen, 224, 112, 32) - toneIn(screen, 368, 256, 32);
    expect(range(draftOf(scenePng(90, 170), { faithful: true }))).toBeLessThan(0.3);
    expect(range(draftOf(scenePng(90, 170)))).toBeGreaterThan(0.7);
  });

  test("brightness still counts, since it comes after the levels", { tags: "slow" }, () => {
    const [plain, darker] = [0, -40].map((brightness) => toneIn(draftOf(SCENE, { brightness }), 0, 0, 640, 400));
    expect(plain - darker).toBeGreaterThan(0.12);
  });

  test("an edge is sharpened", { tags: "slow" }, () => {
    const ridge = png({ width: 640, height: 400 }, (x, y) => [x >> 3 === 40 ? 170 : y < 100 ? x % 256 : 128]);
    const [faithful, sharp] = [true, false].map((isFaithful) => {
      const screen = draftOf(ridge, { faithful: isFaithful, dimTone: false });
      return toneIn(screen, 320, 160, 8, 200) - toneIn(screen, 304, 160, 16, 200);
    });
    expect(sharp).toBeGreaterThan(faithful + 0.1);
  });

  /** A square on a ground, both with grain. */
  function squareOn(ink: number[], ground: number[]) {
    const random = seeded(1);
    const isInk = (x: number, y: number) => Math.abs(x - 320) < 48 && Math.abs(y - 200) < 48;
    return png({ width: 640, height: 400, type: 2 }, (x, y) => (isInk(x, y) ? ink : ground).map((v) => v + random(12)));
  }
  const standsOut = (screen: Screen) => Math.abs(toneIn(screen, 288, 168, 64) - toneIn(screen, 64, 168, 64));

  test.each([
    ["red on green", [240, 20, 20], [10, 138, 10]],
    ["green on red", [10, 138, 10], [240, 20, 20]],
    ["blue on brown", [40, 60, 240], [120, 66, 0]],
    ["magenta on grey", [230, 30, 230], [113, 113, 113]],
  ])("%s of equal brightness stays apart", { tags: "slow" }, (_, ink, ground) => {
    expect(standsOut(draftOf(squareOn(ink, ground), { faithful: true }))).toBeLessThan(0.05);
    expect(standsOut(draftOf(squareOn(ink, ground)))).toBeGreaterThan(0.5);
  });

  test("colours that differ in brightness are left alone", { tags: "slow" }, () => {
    expect(separatedTones(decodePicture(squareOn([240, 220, 40], [20, 30, 120])))).toBeUndefined();
  });

  test(
    "a saved layer keeps its colours apart when it is drawn again, and can still be made faithful",
    { tags: "slow" },
    () => {
      const recipe = newPictureRecipe(decodePicture(squareOn([240, 20, 20], [10, 138, 10])));
      const drawn = (from: typeof recipe) => layeredDrawing([placeRecipe(from, "", { draft: true }).placement]);
      const stored = decodeDocument(encodeDocument(newDocument([drawn(recipe)]))).screens[0].layers![0].layer.recipe;
      expect(stored).toEqual(recipe);
      expect(standsOut(flatten(drawn(recipe)))).toBeGreaterThan(0.5);
      expect(standsOut(flatten(drawn({ ...recipe, values: { ...recipe.values, faithful: true } })))).toBeLessThan(0.05);
    },
  );
});

test("a stored recipe that names no dither is drawn by error diffusion, without dim", () => {
  const recipe = newPictureRecipe(decodePicture(SCENE));
  const drawn = (values: GivenValues) => planesOfLayer(placeRecipe({ ...recipe, values }).placement.layer);
  expect(drawn({})).toEqual(drawn({ dither: "diffusion", dimTone: false }));
});

test("in an animation, what does not move keeps its cells", { tags: "slow" }, () => {
  const greys = upTo(128).map((grey) => 0x020202 * grey);
  const frames = [20, 26].map((left) => ({
    area: [0, 0, 160, 100] as [number, number, number, number],
    delay: 10,
    indexAt: (x: number, y: number) =>
      x >= left && x < left + 10 && y < 10 ? 127 : Math.floor(127 * sceneTone(4 * x, 4 * y)),
  }));
  const bytes = gifOfPatches(160, 100, frames, greys);
  const [first, second] = openFile({ name: "a.gif", bytes }).document.screens.map(flatten);
  expect(differingCells(first, second).length).toBeGreaterThan(10);
  expect(differingCells(first, second).length).toBeLessThan(150);
  expect(() => openFile({ name: "a.gif", bytes }, { maxBytes: 2048 })).toThrow("choose a frame with --screen");
});

describe("--max-bytes", () => {
  async function converted(name: string, ...flags: string[]) {
    const path = scratch();
    writeFileSync(path("scene.png"), SCENE);
    const result = await kaypaint("convert", path("scene.png"), path(name), ...flags);
    return { ...result, size: existsSync(path(name)) ? readFileSync(path(name)).length : undefined };
  }

  test.each([
    ["A.TXT", 2048, []],
    ["A.TXT", 900, ["--target", "any"]],
    ["A.TXT", 3000, ["--effort", "quick", "--letters"]],
    ["A.COM", 2500, []],
  ])("keeps %s within %i bytes, and uses most of them, with %j", { tags: "slow" }, async (name, limit, flags) => {
    const { code, size } = await converted(name, "--max-bytes", `${limit}`, ...flags);
    expect(code).toBe(0);
    expect(size).toBeLessThanOrEqual(limit);
    expect(size).toBeGreaterThan(0.9 * limit);
  });

  test("gives more likeness for more bytes, and costs none where it is met anyway", { tags: "slow" }, () => {
    const at = (maxBytes?: number) => screenOf(SCENE, { faithful: true, effort: "quick", maxBytes });
    const [low, middle, high] = [1000, 2000, 3500].map((maxBytes) => likeness(SCENE, at(maxBytes)));
    expect(middle).toBeGreaterThan(low + 2);
    expect(high).toBeGreaterThan(middle + 0.5);
    expect(at(20_000)).toEqual(at());
  });

  test("keeps the middle's detail longest", { tags: "slow" }, () => {
    const random = seeded(3);
    const blotches = upTo(40 * 25).map(() => 40 + random(170));
    const bytes = png({ width: 640, height: 400 }, (x, y) => [blotches[(y >> 4) * 40 + (x >> 4)] + (x % 7)]);
    const { codes } = screenOf(bytes, { maxBytes: 1100, effort: "quick" });
    const looksInRow = (row: number) => new Set(codes.subarray(80 * row + 25, 80 * row + 55)).size;
    expect([looksInRow(10) > 10, looksInRow(24) < 4]).toEqual([true, true]);
  });

  test.each(["1", "100"])(
    "says that %s is too small for any picture, and writes nothing",
    { tags: "slow" },
    async (limit) => {
      expect(await converted("A.TXT", "--max-bytes", limit)).toMatchObject({
        code: 1,
        size: undefined,
        stderr: expect.stringMatching(/scene\.png: a limit of \d+ bytes? is too small for any picture[^\n]*\n$/),
      });
    },
  );

  test("says so where it does not hold", { tags: "slow" }, async () => {
    const { stderr } = await converted("A.TXT", "--max-bytes", "1000", "--dither", "ordered", "--effort", "quick");
    expect(stderr).toContain("--max-bytes has no effect without --dither best");
    expect((await converted("A.ART", "--max-bytes", "1000", "--effort", "quick")).stderr).toContain(
      "over the picture's limit of 1,000",
    );
  });

  test("leaves pixel art exact if it fits, and otherwise says that it is not", { tags: "slow" }, () => {
    const random = seeded(2);
    const bytes = png({ width: 160, height: 100, depth: 1 }, (x, y) => [x < 80 && y < 48 ? random(2) : 0]);
    const opened = (maxBytes: number) => openFile({ name: "art.png", bytes }, { maxBytes, effort: "quick" });
    expect([flatten(opened(1500).document.screens[0]), opened(1500).notices]).toEqual([screenOf(bytes), []]);
    const { document, notices } = opened(600);
    expect(compile(flatten(document.screens[0]), { effort: "quick" }).bytes.length).toBeLessThanOrEqual(600);
    expect(notices).toEqual([expect.stringContaining("lost some detail")]);
  });
});
