import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import { exportDocument } from "../../../../../shared/formats/export.js";
import { decodePicture } from "../../../../../shared/generators/image-import/decode.js";
import { lineArtOf } from "../../../../../shared/generators/image-import/line-art/recognise.js";
import { newPictureRecipe } from "../../../../../shared/generators/recipes/picture.js";
import { placeRecipe } from "../../../../../shared/generators/recipes/place.js";
import { planesOfLayer } from "../../../../../shared/model/document/layer.js";
import { opened, rowsOfScreen, shownBy } from "../../../../support/imported.js";
import { utf8 } from "../../../../support/made-files.js";
import { fixture, jpeg, png, pngOfGreys } from "../../../../support/pictures.js";
import { seeded } from "../../../../support/random.js";

/** How many separate pieces have `mark`. Ink joins at corners, and paper does not, so a closed line parts it. */
function pieces(rows: string[], mark: string, joinsAtCorners: boolean) {
  const left = new Set(rows.flatMap((row, y) => [...row].flatMap((pixel, x) => (pixel === mark ? y * 1000 + x : []))));
  const steps = [-1, 1, -1000, 1000, ...(joinsAtCorners ? [-1001, -999, 999, 1001] : [])];
  let count = 0;
  for (const start of left) {
    count++;
    const piece = [start];
    for (const at of piece) for (const step of steps) if (left.delete(at + step)) piece.push(at + step);
  }
  return count;
}

function shapeOf(rows: string[], ink = ".") {
  const isBlock = (x: number, y: number) => rows[y].slice(x, x + 2) + rows[y + 1].slice(x, x + 2) === ink.repeat(4);
  return {
    lines: pieces(rows, ink, true),
    areas: pieces(rows, ink === "." ? "#" : ".", false),
    thickPlaces: upTo(rows.length - 1).flatMap((y) => upTo(rows[y].length).filter((x) => isBlock(x, y))).length,
  };
}

test("thin-lines.png has a house and a circle, closed all round and one pixel wide", () => {
  const { document, notices } = opened(fixture("inputs/thin-lines.png"));
  const rows = rowsOfScreen(document.screens[0]);
  expect([shapeOf(rows), notices]).toEqual([{ lines: 2, areas: 5, thickPlaces: 0 }, []]);
  expect(rows[60].replaceAll("#", "")).toHaveLength(2);
  expect(rows.filter((row) => row.slice(20, 101) === ".".repeat(81))).toHaveLength(2);
});

test.each([64, 96, 240])("its layer keeps those lines when it is made %i pixels wide", { tags: "slow" }, (width) => {
  const box = { x: 0, y: 0, width, height: (width * 5) / 8 };
  const recipe = { ...newPictureRecipe(decodePicture(fixture("inputs/thin-lines.png"))), box, crop: box };
  const rows = rowsOfScreen(planesOfLayer(placeRecipe(recipe).placement.layer)).slice(0, box.height);
  expect(shapeOf(rows)).toEqual({ lines: 2, areas: 5, thickPlaces: 0 });
});

/** How much of a pixel a ring and a diamond cover, in a picture that is `width` wide. */
function inkAt(width: number, stroke = 1) {
  return (x: number, y: number) => {
    const ring = Math.hypot(x - 0.25 * width, y - 0.3 * width) - 0.2 * width;
    const diamond = (Math.abs(x - 0.73 * width) + 1.5 * Math.abs(y - 0.31 * width) - 0.22 * width) / 1.8;
    return Math.min(1, Math.max(0, (stroke + 1) / 2 - Math.min(Math.abs(ring), Math.abs(diamond))));
  };
}

describe("a ring and a diamond are unbroken and one pixel wide", () => {
  const ink = inkAt(800);
  const size = { width: 800, height: 500 };
  const random = seeded(1);
  const [huge, bold, pen] = [inkAt(4000), inkAt(800, 5), inkAt(800, 2)];
  test.each<[string, string, () => Uint8Array]>([
    ["with soft edges", ".", () => pngOfGreys(800, 500, (x, y) => 255 - 255 * ink(x, y))],
    ["light on dark", "#", () => pngOfGreys(800, 500, (x, y) => 30 + 200 * ink(x, y))],
    ["in a picture 4,000 wide", ".", () => pngOfGreys(4000, 2500, (x, y) => (huge(x, y) > 0.5 ? 0 : 255))],
    ["when bold", ".", () => pngOfGreys(800, 500, (x, y) => 255 - 255 * bold(x, y))],
    ["in yellow", ".", () => png({ ...size, type: 2 }, (x, y) => [255, 255, Math.round(255 - 255 * ink(x, y))])],
    ["on transparency", "#", () => png({ ...size, type: 4 }, (x, y) => [0, Math.round(255 * ink(x, y))])],
    ["as a JPEG", ".", () => jpeg(800, 500, (x, y) => 255 - 255 * ink(x, y))],
    [
      "scanned on grainy, unevenly lit paper",
      ".",
      () => jpeg(800, 500, (x, y) => (225 - x / 30) * (1 - 0.7 * pen(x, y)) + random(14)),
    ],
  ])("%s", { tags: "slow" }, (_, mark, file) => {
    expect(shapeOf(shownBy(file()), mark)).toEqual({ lines: 2, areas: 3, thickPlaces: 0 });
  });
});

test("a filled area stays filled beside a thin line, and keeps a thin line through it", { tags: "slow" }, () => {
  const isInk = (x: number, y: number) => (x >= 200 && x < 600 && y >= 200 && y < 600 ? x !== 404 : y === 404);
  const rows = shownBy(pngOfGreys(1600, 1000, (x, y) => (isInk(x, y) ? 0 : 255)));
  expect(rows[30]).toBe(`${"#".repeat(20)}${".".repeat(20)}#${".".repeat(19)}${"#".repeat(100)}`);
  expect([39, 40, 41].map((y) => rows[y].slice(60))).toEqual(["#", ".", "#"].map((mark) => mark.repeat(100)));
});

test("a faint line is unbroken where a strong one crosses it", { tags: "slow" }, () => {
  const greyAt = (x: number, y: number) => (Math.abs(x - 0.9 * y - 100) < 2 ? 0 : y % 50 === 25 ? 225 : 255);
  expect(shapeOf(shownBy(pngOfGreys(640, 400, greyAt)))).toMatchObject({ lines: 1, areas: 18 });
});

test("a pale area with no outline is not lost", { tags: "slow" }, () => {
  const greyAt = (x: number, y: number) => (y === 451 ? 0 : x > 101 && x < 400 && y > 101 && y < 300 ? 215 : 255);
  expect(shownBy(pngOfGreys(800, 500, greyAt))[20].slice(20, 80)).toBe(".".repeat(60));
});

test("our own PNG of a screen with letters on it keeps the pixels beside them exactly", { tags: "slow" }, () => {
  const { document } = opened(utf8("Some letters\n\n▗▄▄▖ ▞▚ ██▌ ▛▀▜\n▐▘▝▌ ▚▞ █▐█ ▙▄▟\n"));
  const shown = shownBy(exportDocument(document, "a.png").files[0].bytes);
  expect(shown.slice(8)).toEqual(rowsOfScreen(document.screens[0]).slice(8));
});

test.each([4, 6])("hatching %i pixels apart, which is too close to draw, keeps its tone", { tags: "slow" }, (step) => {
  const middle = shownBy(pngOfGreys(960, 600, (x) => (x % step === 0 ? 0 : 255)))
    .slice(20, 80)
    .map((row) => row.slice(20, 140))
    .join("");
  expect(middle.replaceAll(".", "").length / middle.length).toBeCloseTo(1 - 1 / step, 1);
});

test.each([
  [192, 8],
  [320, 30],
])("a drawing %i wide with dots %i apart keeps its lines unbroken", { tags: "slow" }, (width, step) => {
  const isDot = (x: number, y: number) => y > 0.4 * width && x % step === 1 && y % 4 === 1;
  const greyAt = (x: number, y: number) => ((y < 0.3 * width && x % 7 === 3) || isDot(x, y) ? 0 : 255);
  const rows = shownBy(pngOfGreys(width, (width * 5) / 8, greyAt)).slice(2, 40);
  expect(shapeOf(rows)).toMatchObject({ lines: Math.ceil((width - 3) / 7), thickPlaces: 0 });
});

test("a large logo of two tones has clean edges", { tags: "slow" }, () => {
  const rows = shownBy(jpeg(900, 563, (x, y) => (Math.hypot(x - 450, y - 280) < 200 ? 70 : 210)));
  expect(shapeOf(rows)).toMatchObject({ lines: 1, areas: 1 });
  expect(rows.join("").replaceAll("#", "").length / (Math.PI * (200 / 5.625) ** 2)).toBeCloseTo(1, 1);
});

describe("is not taken for line art:", () => {
  const random = seeded(2);
  /** A lit ball, from 0 to 1, on a plain ground. */
  const ball = (ground: number) => (x: number, y: number) =>
    Math.hypot(x - 300, y - 200) < 90 ? Math.min(1, Math.hypot(x - 270, y - 170) / 130) : ground;
  test.each<[string, (x: number, y: number) => number]>([
    ["a shaded thing on white", (x, y) => 255 * ball(1)(x, y)],
    ["a dark photo", (x, y) => 30 * ball(0)(x, y) + random(3)],
    ["a high-key photo", (x, y) => 220 + 35 * ball(1)(x, y)],
    ["a dithered photo", (x, y) => (random(256) < 256 * ball(1)(x, y) ? 255 : 0)],
    ["a checkered grey", (x, y) => (x > 200 && x < 300 && (x + y) % 2 ? 0 : 255)],
  ])("%s", { tags: "slow" }, (_, greyAt) => {
    expect(lineArtOf(decodePicture(pngOfGreys(600, 400, greyAt)).map)).toBeUndefined();
  });
});

describe("a picture that comes out with nothing to see says what to try", () => {
  const lines = fixture("inputs/thin-lines.png");
  test.each([
    [{ dither: "threshold" }, "solid. Try --dither best, which keeps thin lines, or a lower --brightness"],
    [{ dither: "threshold", negative: true }, "blank. Try --dither best, which keeps thin lines, or a higher"],
  ])("with %j", (options, advice) => {
    expect(opened(lines, options).notices).toEqual([expect.stringContaining(advice)]);
  });

  test("which is not the dither that it has already", () => {
    const dusk = pngOfGreys(160, 100, (x, y) => (x + y) / 4);
    expect(opened(dusk, { faithful: true, brightness: -100 }).notices).toEqual([
      expect.stringContaining("blank. Try a higher --brightness"),
    ]);
  });

  test("or that it is all one tone", () => {
    expect(opened(pngOfGreys(30, 30, () => 255)).notices).toEqual([
      expect.stringContaining("solid, since it is all one"),
    ]);
  });
});
