// A screen's layers, and the flattened planes that go with them.
import { LIMITS } from "../../base/limits.js";
import { clamp } from "../../base/numbers.js";
import { SOLID } from "../../machine/screen/cell.js";
import { HEIGHT, WHOLE_SCREEN, WIDTH } from "../../machine/screen/geometry.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { compose } from "./compose.js";
import { type Document, type Drawing, newDrawing } from "./document.js";
import { withHints } from "./hints.js";
import { type Layer, newLayer, placeLayer, type Placement } from "./layer.js";
import { planesInArea, repainted, type Replacement } from "./placed.js";
import { blankPlanes, type Planes, samePlanes, toScreenSize, withDark } from "./planes.js";

const FLAT_PLANES = ["patterns", "glyphs", "attributes"] as const;
type FlatPlanes = Record<(typeof FLAT_PLANES)[number], Uint8Array>;

const flattened = new WeakMap<Drawing, FlatPlanes>();

function flatPlanesOf(drawing: Drawing): FlatPlanes {
  let planes = flattened.get(drawing);
  if (!planes) {
    const { patterns, glyphs, attributes } = compose(layersOf(drawing), WHOLE_SCREEN);
    flattened.set(drawing, (planes = { patterns, glyphs, attributes }));
  }
  return planes;
}

/** A screen is flattened when its planes are first read, so a stroke on a layer of 200 screens does not flatten 200. */
const PLANES_ON_DEMAND: PropertyDescriptorMap = Object.fromEntries(
  FLAT_PLANES.map((name) => [
    name,
    {
      enumerable: true,
      get(this: Drawing): Uint8Array {
        return flatPlanesOf(this)[name];
      },
      set(this: Drawing, plane: Uint8Array): void {
        flatPlanesOf(this)[name] = plane;
      },
    },
  ]),
);

/** A screen with this name and timing that shows `layers`. */
export function withLayers(
  { name, seconds, transition }: Pick<Drawing, "name" | "seconds" | "transition">,
  layers: readonly Placement[],
): Drawing {
  const drawing = { width: WIDTH, height: HEIGHT, name, seconds, transition, layers };
  return Object.defineProperties(drawing, PLANES_ON_DEMAND) as typeof drawing & FlatPlanes;
}

/** A screen that shows `layers`, from the bottom up. */
export function layeredDrawing(layers: readonly Placement[], name = ""): Drawing {
  return withLayers({ name, seconds: null, transition: "cut" }, layers);
}

/** A screen that shows `planes`, and remembers the lines that drew them. */
export function hintedDrawing(planes: Planes, hints: readonly LineCommand[]): Drawing {
  if (hints.length === 0) return newDrawing(planes);
  return layeredDrawing([placeLayer(withHints(newLayer(toScreenSize(planes)), hints))]);
}

const onlyLayers = new WeakMap<Drawing, readonly Placement[]>();

/** For a screen whose planes nobody changes, as in the editor. It gives the same list each time. */
export function layersOf(drawing: Drawing): readonly Placement[] {
  if (drawing.layers) return drawing.layers;
  const layers = onlyLayers.get(drawing) ?? [placeLayer(newLayer(toScreenSize(drawing)))];
  onlyLayers.set(drawing, layers);
  return layers;
}

/** A layer of the cells in which `planes` differ from `before`. */
function layerOfChanges(planes: Planes, before: Planes): Layer {
  const changes = withDark(blankPlanes());
  for (let cell = 0; cell < changes.dark.length; cell++) {
    if (FLAT_PLANES.every((name) => planes[name][cell] === before[name][cell])) continue;
    for (const name of FLAT_PLANES) changes[name][cell] = planes[name][cell];
    changes.dark[cell] = SOLID;
  }
  return newLayer(changes, "Changes");
}

/**
 * For a screen from any program, which may have changed the planes and not the layers. The planes win: the changes
 * go into the only layer, or else onto a new one at the top.
 */
export function checkedLayersOf(drawing: Drawing): readonly Placement[] {
  const [{ layers }, planes] = [drawing, toScreenSize(drawing)];
  if (!layers?.length) return [placeLayer(newLayer(planes))];
  const composed = compose(layers, WHOLE_SCREEN);
  if (samePlanes(planes, composed)) return layers;
  const [only] = layers;
  if (layers.length > 1 || !only.shown) return [...layers, placeLayer(layerOfChanges(planes, composed))];
  const replacement = repainted(only, WHOLE_SCREEN, { ...planes, dark: planesInArea(only, WHOLE_SCREEN).dark });
  return replacement ? [replaced(only, replacement)] : layers;
}

function replaced({ x, y, shown }: Placement, { layer, shift }: Replacement): Placement {
  const withinReach = (offset: number): number => clamp(offset, -LIMITS.layerOffset, LIMITS.layerOffset);
  return { layer, x: withinReach(x + shift.x), y: withinReach(y + shift.y), shown };
}

function places(layers: readonly Placement[] | undefined, layer: Layer): boolean {
  return layers?.some((placement) => placement.layer === layer) ?? false;
}

/** Replaces a layer of the screen at `index`, there and on every screen that shares it. */
export function replaceLayer(document: Document, index: number, old: Layer, replacement: Replacement): Document {
  const screens = document.screens.map((screen, at) => {
    if (at !== index && !places(screen.layers, old)) return screen;
    const layers = layersOf(screen).map((placement) =>
      placement.layer === old ? replaced(placement, replacement) : placement,
    );
    return withLayers(screen, layers);
  });
  return { ...document, screens };
}

/** How many screens show a layer, or have it hidden. */
export function screensSharing({ screens }: Document, layer: Layer): number {
  return Math.max(1, screens.filter(({ layers }) => places(layers, layer)).length);
}
