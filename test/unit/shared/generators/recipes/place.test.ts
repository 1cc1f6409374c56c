import { describe, expect, test } from "vitest";
import { tried } from "../../../../../shared/base/errors.js";
import { LIMITS } from "../../../../../shared/base/limits.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import type { GivenValues } from "../../../../../shared/base/options.js";
import { openFile } from "../../../../../shared/formats/open.js";
import { drawChart, MIN_CHART_SIZE } from "../../../../../shared/generators/charts/chart.js";
import { planesOfPicture } from "../../../../../shared/generators/image-import/convert.js";
import { decodePicture } from "../../../../../shared/generators/image-import/decode.js";
import { newChartRecipe } from "../../../../../shared/generators/recipes/chart.js";
import { fontsOnOffer, newLettersRecipe, ownPatternValue } from "../../../../../shared/generators/recipes/letters.js";
import { newPictureRecipe, refitPicture } from "../../../../../shared/generators/recipes/picture.js";
import { placeChart, placeRecipe, recipeOnScreen } from "../../../../../shared/generators/recipes/place.js";
import { cellOfPixel, pixelBit, type Rectangle, WHOLE_SCREEN } from "../../../../../shared/machine/screen/geometry.js";
import { compose } from "../../../../../shared/model/document/compose.js";
import { newDocument } from "../../../../../shared/model/document/document.js";
import { planesOfLayer } from "../../../../../shared/model/document/layer.js";
import { looksLit, samePlanes } from "../../../../../shared/model/document/planes.js";
import type { Recipe } from "../../../../../shared/model/document/recipe.js";
import { layeredDrawing } from "../../../../../shared/model/document/stack.js";
import { png } from "../../../../support/pictures.js";
import { seeded } from "../../../../support/random.js";

const TYPES = ["bar", "bar3d", "line", "pie"];
const SALES = "Quarter,Disks,Ribbons\nQ1,120,45\nQ2,150,60\nQ3,90,75";
const at = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
const framed = <R extends Recipe>(recipe: R, box: Rectangle, crop = box) => ({ ...recipe, box, crop });
const picture = (width: number, height: number, greyAt: (x: number, y: number) => number) =>
  decodePicture(png({ width, height }, (x, y) => [greyAt(x, y)]));
const words = (text: string, values: GivenValues = {}) => newLettersRecipe(text, "Small", values, { x: 41, y: 23 });
const screenOf = (recipe: Recipe) => compose([placeRecipe(recipe).placement], WHOLE_SCREEN);
const textOf = (recipe: Recipe) => String.fromCharCode(...planesOfLayer(placeRecipe(recipe).placement.layer).glyphs);

/** An area of the screen: "#" is lit, "o" dark and "." clear. */
function rowsIn(recipe: Recipe, area: Rectangle = recipe.box) {
  const planes = screenOf(recipe);
  const markAt = (x: number, y: number) =>
    looksLit(planes, x, y) ? "#" : planes.dark[cellOfPixel(x, y)] & pixelBit(x, y) ? "o" : ".";
  return upTo(area.height).map((y) =>
    upTo(area.width)
      .map((x) => markAt(area.x + x, area.y + y))
      .join(""),
  );
}

describe("a placed recipe", () => {
  const photo = framed(newPictureRecipe(picture(64, 40, (x, y) => 3 * x + y)), at(-7, 3, 90, 50), at(-3, 5, 20, 9));

  test("is the cells that its crop touches, and is measured from their corner", { tags: "slow" }, () => {
    const { placement } = placeRecipe(photo, "Sky");
    expect(placement).toMatchObject({ x: -4, y: 4, layer: { name: "Sky", width: 22, height: 12 } });
    expect(placement.layer.recipe).toMatchObject({ box: at(-3, -1, 90, 50), crop: at(1, 1, 20, 9) });
  });

  test.each([photo, words("Hi\nthere", { pattern: "checks", align: "right" }), newChartRecipe(SALES)])(
    "of a $kind draws the same again",
    (recipe) => {
      const { placement } = placeRecipe(recipe);
      expect(placeRecipe(recipeOnScreen(placement)!).placement).toEqual(placement);
    },
  );

  test("takes the defaults for values and fonts that it does not know", () => {
    const values = { scaleAcross: 0.5, pattern: "own", ownPattern: "zz", dither: 7, type: "donut", more: true };
    for (const recipe of [photo, words("A"), newChartRecipe(SALES)])
      expect(screenOf({ ...recipe, values })).toEqual(screenOf({ ...recipe, values: {} }));
    expect(screenOf({ ...words("A"), font: "Gothic" })).toEqual(screenOf({ ...words("A"), font: "Medium" }));
  });

  test.each([
    [framed(photo, at(0, 0, 1025, 10)), /at most 1,024 x 1,024/],
    [framed(photo, at(0, 0, 4097, 10), at(0, 0, 10, 10)), /4,096 pixels a side/],
    [{ ...words("A"), text: "\n".repeat(501) }, /500 characters/],
    [words("W".repeat(40), { scaleAcross: 16 }), /at most 1,024 x 1,024/],
    [newChartRecipe(SALES + " ".repeat(LIMITS.recipeData)), /262,144 characters/],
  ])("is refused past the limits (%#)", (recipe, cause) => {
    expect(() => placeRecipe(recipe)).toThrow(cause);
  });
});

describe("a picture", () => {
  test("covers what is below within its crop, and is clear outside", () => {
    const recipe = framed(newPictureRecipe(picture(2, 1, (x) => 255 * x)), at(1, 1, 6, 3), at(3, 2, 3, 1));
    expect(rowsIn(recipe, at(2, 1, 5, 3))).toEqual([".....", ".o##.", "....."]);
  });

  test.each(["threshold", "ordered", "diffusion"])("of two tones stays exact at any whole scale, with %s", (dither) => {
    const random = seeded(2);
    const bits = upTo(7).map(() => upTo(9).map(() => random(2)));
    const recipe = newPictureRecipe(
      picture(9, 7, (x, y) => 255 * bits[y][x]),
      { dither, dimTone: true },
    );
    const wanted = bits.map((row) => row.map((bit) => (bit ? "###" : "ooo")).join("")).flatMap((row) => [row, row]);
    expect(rowsIn(framed(recipe, at(5, 3, 27, 14)))).toEqual(wanted);
  });

  test("keeps no more greys than a recipe may, and is no longer than one may be", { tags: "slow" }, () => {
    const { source } = newPictureRecipe(picture(3000, 400, () => 90));
    expect(source.greys.length).toBeLessThanOrEqual(LIMITS.recipePicturePixels);
    expect([source.width / source.height, ...new Set(source.greys)]).toEqual([expect.closeTo(7.5, 1), 90]);
    expect(
      newPictureRecipe(
        picture(900, 1, () => 90),
        { fit: "crop" },
      ).box.width,
    ).toBe(LIMITS.recipeSide);
  });

  test("is placed again by its size", () => {
    const small = framed(newPictureRecipe(picture(50, 50, (x) => x)), at(3, 3, 9, 9));
    expect(refitPicture(small, "crop")).toMatchObject({ box: at(0, -30, 160, 160), crop: WHOLE_SCREEN });
    expect(refitPicture(small, "fit").crop).toEqual(at(30, 0, 100, 100));
  });
});

describe("big letters", () => {
  test.each([
    [{}, ["ooooo", "o###o", "oo#oo", ".o#o."]],
    [{ backing: "none" }, ["###", ".#."]],
    [{ ink: "dark" }, ["#####", "#ooo#", "##o##", ".#o#."]],
    [{ backing: "box" }, ["ooooooooo", "ooooooooo", "ooooooooo", "ooo###ooo", "oooo#oooo"]],
    [{ backing: "none", scaleAcross: 2, scaleDown: 3 }, ["######", "######", "######", "..##.."]],
    [{ scaleAcross: 2, pattern: "upright" }, ["oooooooo", "o#o#o#oo"]],
    [
      { backing: "none", scaleAcross: 2, pattern: "own", ownPattern: ownPatternValue([0xc4, 0, 0, 0, 0, 0, 0, 0]) },
      ["##...#"],
    ],
  ])("with %j draw a T", (values, rows) => {
    expect(rowsIn(words("T", values)).slice(0, rows.length)).toEqual(rows);
  });

  test.each([
    ["left", "###........"],
    ["centre", "....###...."],
    ["right", "........###"],
  ])("lined up %s keep that part in place as the words change", (align, row) => {
    const before = words("TTT\nT", { align, backing: "none" });
    expect(rowsIn(before)[8]).toBe(row);
    expect(rowsIn({ ...before, text: "T\nT" }, before.box)[8]).toBe(row);
  });

  test("name their layer, and say which letters the font lacks", () => {
    const { placement, notices } = placeRecipe(words(" Go\nto 日 "));
    expect([placement.layer.name, notices]).toEqual(["Go to 日", ["The font Small has no 日."]]);
    expect(placeRecipe(words("")).placement.layer.name).toBe("Big letters");
  });

  test("offer the font that they keep, once", () => {
    const font = () => ({
      name: "Dots",
      height: 1,
      gap: 1,
      shapes: new Map([
        [" ", ["."]],
        ["A", ["#"]],
      ]),
    });
    const layers = upTo(2).map(() => placeRecipe({ ...words("A"), font: font() }).placement);
    const fonts = fontsOnOffer(newDocument([layeredDrawing(layers)]), []);
    expect(fonts.map(({ name }) => name)).toEqual(["Small", "Medium", "Banner", "Dots"]);
  });
});

describe("a chart", () => {
  const sizes = [32, 33, 41, 57, 80, 131].flatMap((columns) =>
    [12, 13, 14, 15, 16, 23, 60].map((rows) => at(4, 8, 2 * columns, 4 * rows)),
  );

  test.each(TYPES)("of type %s shows its title and labels at every size", { tags: "slow" }, (type) => {
    for (const box of sizes) {
      const text = textOf(framed(newChartRecipe("Fig,30\nNut,20\nYam,-0", { type, title: "Harvest" }), box));
      for (const label of ["Harvest", "Fig", "Nut", "Yam"]) expect(text, JSON.stringify(box)).toContain(label);
    }
  });

  test.each(TYPES)("of type %s is drawn or refused with a cause, however crowded", { tags: "slow" }, (type) => {
    const random = seeded(3);
    let drawn = 0;
    for (const box of [...sizes, ...sizes, ...sizes]) {
      const [series, power] = [upTo(1 + random(6)), random(24) - 12];
      const rows = upTo(1 + random(12)).map((row) => [
        `R${"o".repeat(random(20))}w${row}`,
        ...series.map(() => `${1 + random(999)}e${power}`),
      ]);
      const data = [["x", ...series.map((index) => `A long name ${index}`)], ...rows].join("\n");
      const { value, error } = tried(() =>
        textOf(framed(newChartRecipe(data, { type, title: "T".repeat(random(60)) }), box)),
      );
      if (error) expect(error).toMatch(/too little room; make the chart|there is room for/);
      else expect(value).not.toMatch(/NaN|undefined|Infinity/);
      drawn += Number(!error);
    }
    expect(drawn).toBeGreaterThan(sizes.length);
  });

  test("of type pie merges the slices that its legend has no room for, and says so", () => {
    const recipe = framed(newChartRecipe("A,5\nB,4\nC,3\nD,2\nE,1\nF,1", { type: "pie" }), at(0, 0, 80, 48));
    expect(placeRecipe(recipe).notices).toEqual([expect.stringMatching(/this height has at most 5 slices/)]);
  });

  test("lies on the nearest cells, and is never below its least size", () => {
    const { placement } = placeRecipe(framed(newChartRecipe(SALES), at(5, 7, 9, 9)));
    expect(placement).toMatchObject({ x: 4, y: 8, layer: MIN_CHART_SIZE });
  });

  test("covers all that is below, or only the cells that it uses", () => {
    const corner = (cover: boolean) => rowsIn(newChartRecipe(SALES, { cover }), at(158, 0, 2, 1));
    expect([corner(true), corner(false)]).toEqual([["oo"], [".."]]);
  });

  test("keeps its text where it was when it is cropped", () => {
    const whole = newChartRecipe(SALES, { title: "Sales" });
    const { glyphs } = screenOf({ ...whole, crop: at(78, 0, 4, 4) });
    expect(String.fromCharCode(...glyphs).trimEnd()).toBe(`${" ".repeat(39)}al`);
  });
});

describe("without the window", () => {
  test.each(["fit", "crop", "stretch"])(
    "a picture opened to %s has its recipe, and the screen of its full tones",
    (fit) => {
      const bytes = png({ width: 45, height: 70, depth: 16 }, (x, y) => [700 * x + 431 * y]);
      const values = { fit, dither: "ordered", dimTone: true };
      const [screen] = openFile({ name: "sky.png", bytes }, values).document.screens;
      expect(samePlanes(screen, planesOfPicture(decodePicture(bytes), values).planes)).toBe(true);
      expect(screen.layers).toMatchObject([{ layer: { name: "sky", recipe: { kind: "picture", values } } }]);
    },
  );

  test("a chart with more data than a recipe keeps is plain paint", () => {
    const { placement } = placeChart(SALES + "\n".repeat(LIMITS.recipeData), {});
    expect(placement.layer.recipe).toBeNull();
    expect(samePlanes(layeredDrawing([placement]), drawChart(SALES).planes)).toBe(true);
  });
});
