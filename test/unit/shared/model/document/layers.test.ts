import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import { BLINK, DIM, INVERSE } from "../../../../../shared/machine/screen/cell.js";
import { cellOfPixel, pixelBit, WHOLE_SCREEN } from "../../../../../shared/machine/screen/geometry.js";
import { ORIGIN, plus } from "../../../../../shared/machine/screen/rectangles.js";
import { compose, mergeLayers } from "../../../../../shared/model/document/compose.js";
import { Composer } from "../../../../../shared/model/document/composer.js";
import { newDocument, newDrawing } from "../../../../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../../../../shared/model/document/layer.js";
import { planesInArea, repainted } from "../../../../../shared/model/document/placed.js";
import {
  blankPlanes,
  coverOf,
  looksLit,
  NO_GLYPH,
  samePlanes,
  seenPattern,
  setPixel,
  withDark,
} from "../../../../../shared/model/document/planes.js";
import { changedCells, pasteCells } from "../../../../../shared/model/document/regions.js";
import {
  checkedLayersOf,
  layeredDrawing,
  layersOf,
  replaceLayer,
  screensSharing,
} from "../../../../../shared/model/document/stack.js";
import { randomLayeredDocument, randomPlacement, randomPlanes } from "../../../../support/layers.js";
import { seeded } from "../../../../support/random.js";

const SEEDS = upTo(60);
const FAR_AND_WIDE = { x: -80, y: -60, width: 400, height: 280 };

/** A layer of one cell. */
function cell({ patterns = 0, dark = 0, glyph = " ", attributes = 0 }) {
  const bytes = (value) => Uint8Array.of(value);
  const planes = { patterns: bytes(patterns), glyphs: bytes(glyph.charCodeAt(0)), attributes: bytes(attributes) };
  return placeLayer(newLayer({ width: 2, height: 4, ...planes, dark: bytes(dark) }));
}

function stacked(...cells) {
  const planes = layeredDrawing(cells.map(cell));
  const glyph = String.fromCharCode(planes.glyphs[0]);
  return { attributes: planes.attributes[0], ...(glyph === " " ? { seen: seenPattern(planes, 0) } : { glyph }) };
}

describe("going up the stack", () => {
  test("a glyph replaces all that is below, effects too", () => {
    expect(stacked({ patterns: 0x0f, attributes: DIM }, { glyph: "A" })).toEqual({ glyph: "A", attributes: 0 });
  });

  test("so do eight pixels that are lit or dark", () => {
    const result = stacked({ glyph: "A", attributes: DIM | INVERSE }, { patterns: 0x03, dark: 0xfc });
    expect(result).toEqual({ seen: 0x03, attributes: 0 });
  });

  test("fewer pixels replace those pixels", () => {
    const result = stacked({ patterns: 0x0f, attributes: DIM }, { patterns: 0x10, dark: 0x01 });
    expect(result).toEqual({ seen: 0x1e, attributes: DIM });
  });

  test("fewer pixels hide a glyph, and do not bring back what it hid", () => {
    expect(stacked({ patterns: 0xf0, glyph: "A" }, { patterns: 0x01 })).toEqual({ seen: 0x01, attributes: 0 });
  });

  test("over an inverse cell, lit looks lit and dark looks dark", () => {
    expect(stacked({ attributes: INVERSE }, { patterns: 0x01, dark: 0x02 }).seen).toBe(0xfd);
  });

  test("effects add, and inverse toggles", () => {
    const bar = { attributes: INVERSE | BLINK };
    expect(stacked({ glyph: "A", attributes: DIM }, bar)).toEqual({ glyph: "A", attributes: DIM | INVERSE | BLINK });
    expect(stacked({ glyph: "A", attributes: INVERSE }, bar)).toEqual({ glyph: "A", attributes: BLINK });
  });

  test("a hidden layer does nothing", () => {
    expect(samePlanes(layeredDrawing([{ ...cell({ glyph: "A" }), shown: false }]), blankPlanes())).toBe(true);
  });
});

describe("a placed layer", () => {
  test("has its pixels exactly where its offset says", () => {
    for (const seed of SEEDS) {
      const random = seeded(seed);
      const planes = randomPlanes(random, { width: 20, height: 20 });
      planes.glyphs.fill(NO_GLYPH);
      const at = { x: random(100), y: random(70) };
      const drawing = layeredDrawing([placeLayer(newLayer(planes), at)]);
      const covering = upTo(400)
        .map((index) => [index % 20, Math.floor(index / 20)])
        .filter(([x, y]) => coverOf(planes, cellOfPixel(x, y, 10)) & pixelBit(x, y));
      expect(covering.map(([x, y]) => looksLit(drawing, at.x + x, at.y + y))).toEqual(
        covering.map(([x, y]) => looksLit(planes, x, y)),
      );
    }
  });

  test.each([
    [1, 2, 0],
    [2, 3, 81],
    [3, 6, 81],
  ])("at %i,%i has its text on the nearest cell", (x, y, wanted) => {
    expect(layeredDrawing([{ ...cell({ glyph: "A" }), x, y }]).glyphs.indexOf(65)).toBe(wanted);
  });

  test("shows just what is painted on it, wherever it lies, and keeps the rest", { tags: "slow" }, () => {
    for (const seed of SEEDS) {
      const random = seeded(seed);
      const placement = randomPlacement(random);
      const painted = planesInArea(placement, WHOLE_SCREEN);
      const at = { x: 2 * random(80) - 10, y: 4 * random(25) - 8 };
      pasteCells(painted, randomPlanes(random, { width: 2 + 2 * random(30), height: 12 + 4 * random(9) }), at);
      const wanted = planesInArea(placement, FAR_AND_WIDE);
      pasteCells(wanted, painted, { x: -FAR_AND_WIDE.x, y: -FAR_AND_WIDE.y });

      const { layer, shift } = repainted(placement, WHOLE_SCREEN, painted) ?? { ...placement, shift: ORIGIN };
      expect(changedCells(planesInArea(placeLayer(layer, plus(placement, shift)), FAR_AND_WIDE), wanted)).toBeNull();
    }
  });

  test("shares the tiles that a stroke leaves alone", () => {
    const layer = newLayer(randomPlanes(seeded(1), { width: 1024, height: 1024 }));
    const planes = planesInArea(placeLayer(layer), WHOLE_SCREEN);
    planes.glyphs[0] ^= 1;
    const { tiles } = repainted(placeLayer(layer), WHOLE_SCREEN, planes).layer;
    expect(tiles.filter((tile, index) => tile !== layer.tiles[index])).toHaveLength(1);
  });

  test("gives up its clear margins to grow, and is refused past the limit", () => {
    const dot = withDark(blankPlanes());
    setPixel(dot, 159, 0, true);
    const empty = placeLayer(newLayer(), { x: -1000, y: 0 });
    expect(repainted(empty, WHOLE_SCREEN, dot).layer).toMatchObject({ width: 2, height: 4 });
    const far = { ...cell({ patterns: 1 }), x: -1000 };
    expect(() => repainted(far, WHOLE_SCREEN, dot)).toThrow(
      "at most 1,024 x 1,024 pixels, and this one would be 1,160",
    );
  });
});

describe("for any layers", () => {
  test("flattening, then reading as one layer, looks the same", { tags: "slow" }, () => {
    for (const seed of SEEDS) {
      const [drawing] = randomLayeredDocument(seed, 1).screens;
      expect(samePlanes(layeredDrawing(layersOf(newDrawing(drawing))), drawing)).toBe(true);
      const shown = drawing.layers.filter((placement) => placement.shown);
      if (shown.length > 0) expect(samePlanes(layeredDrawing([mergeLayers(shown)]), drawing)).toBe(true);
    }
  });

  test("merging down never changes the look, on the screen or off it", { tags: "slow" }, () => {
    for (const seed of SEEDS) {
      const random = seeded(seed);
      const layers = upTo(4).map(() => ({ ...randomPlacement(random), shown: true }));
      const lower = random(3);
      const merged = layers.toSpliced(lower, 2, mergeLayers(layers.slice(lower, lower + 2), layers.slice(0, lower)));
      expect(samePlanes(compose(merged, FAR_AND_WIDE), compose(layers, FAR_AND_WIDE))).toBe(true);
    }
  });

  test("composing again after a change gives what composing afresh does", { tags: "slow" }, () => {
    for (const seed of SEEDS) {
      const random = seeded(seed);
      const layers = upTo(3).map(() => randomPlacement(random));
      const painted = planesInArea(layers[1], WHOLE_SCREEN);
      pasteCells(painted, randomPlanes(random, { width: 20, height: 40 }), { x: 2 * random(70), y: 4 * random(15) });
      const { layer, shift } = repainted(layers[1], WHOLE_SCREEN, painted);
      const composer = new Composer(FAR_AND_WIDE);
      for (const changed of [
        layers,
        layers.toReversed(),
        layers.slice(0, 2),
        layers,
        layers.with(1, { ...layers[1], ...plus(layers[1], shift), layer }),
        layers.with(0, { ...layers[0], x: layers[0].x + 3 }),
        layers.with(2, { ...layers[2], shown: !layers[2].shown }),
        layers.slice(1),
      ])
        expect(changedCells(composer.compose(changed), compose(changed, FAR_AND_WIDE))).toBeNull();
    }
  });

  test("moving one away, painting on it there, and moving it back loses nothing", { tags: "slow" }, () => {
    for (const seed of SEEDS) {
      const random = seeded(seed);
      const home = { ...randomPlacement(random), shown: true };
      const away = { x: 300 + random(300), y: -300 - random(300) };
      const moved = placeLayer(home.layer, plus(home, away));
      const planes = planesInArea(moved, WHOLE_SCREEN);
      setPixel(planes, 0, 99, true);
      const { layer, shift } = repainted(moved, WHOLE_SCREEN, planes);
      const back = placeLayer(layer, plus(home, shift));
      expect(samePlanes(compose([back], FAR_AND_WIDE), compose([home], FAR_AND_WIDE))).toBe(true);
    }
  });
});

test("a shared layer is repainted on every screen, and stays in place on each as it grows", () => {
  const dot = cell({ patterns: 0x02 });
  const screens = [10, 20].map((x) => layeredDrawing([{ ...dot, x }]));
  const document = newDocument([...screens, newDrawing()]);
  const planes = planesInArea(screens[0].layers[0], WHOLE_SCREEN);
  setPixel(planes, 4, 0, true);
  const result = replaceLayer(document, 0, dot.layer, repainted(screens[0].layers[0], WHOLE_SCREEN, planes));
  const lit = (drawing) => upTo(160).filter((x) => looksLit(drawing, x, 0));
  expect(result.screens.map(lit)).toEqual([[4, 10], [14, 20], []]);
  expect(result.screens[2]).toBe(document.screens[2]);
  expect(screensSharing(result, result.screens[1].layers[0].layer)).toBe(2);
});

describe("a program that changes a screen's planes", () => {
  test.each([1, 2])("loses nothing on a screen of %i layers", (count) => {
    const layers = upTo(count).map((index) => ({ ...cell({ glyph: "A" }), x: 2 * index }));
    const inPlace = layeredDrawing(layers);
    setPixel(inPlace, 50, 50, true);
    inPlace.glyphs[0] = NO_GLYPH;
    const spread = { ...layeredDrawing(layers), patterns: inPlace.patterns, glyphs: inPlace.glyphs };
    for (const drawing of [inPlace, spread]) {
      const checked = checkedLayersOf(drawing);
      expect(samePlanes(layeredDrawing(checked), inPlace)).toBe(true);
      expect(checked.map(({ layer }) => layer.name)).toEqual(
        count === 1 ? ["Layer 1"] : ["Layer 1", "Layer 1", "Changes"],
      );
    }
  });

  test("is the only one whose layers change", () => {
    const [drawing] = randomLayeredDocument(1).screens;
    expect(checkedLayersOf(structuredClone(drawing))).toEqual(drawing.layers);
  });
});
