// How layers make one picture.
import { INVERSE, SOLID } from "../../machine/screen/cell.js";
import { type Point, type Rectangle, wholeCells } from "../../machine/screen/geometry.js";
import { intersection, minus, movedBy, union } from "../../machine/screen/rectangles.js";
import { hintsOfLayers, withHints } from "./hints.js";
import { checkLayerSize, fitsInLayer, newLayer, placeLayer, type Placement } from "./layer.js";
import { planesInArea, reachOf } from "./placed.js";
import { blankPlanes, coverOf, type LayerPlanes, NO_GLYPH, PLANE_NAMES, withDark } from "./planes.js";
import { contentBounds, forEachSharedRow } from "./regions.js";

/** Lays `over` on `under`, in place. The result is itself a layer, which does to others what the two would do. */
export function overlay(under: LayerPlanes, over: LayerPlanes, at: Point): void {
  const { patterns, glyphs, attributes, dark } = under;
  forEachSharedRow(under, over, at, (start, overStart, length) => {
    for (let to = start, from = overStart; to < start + length; to++, from++) {
      const cover = over.patterns[from] | over.dark[from];
      const effects = over.attributes[from];
      if (over.glyphs[from] !== NO_GLYPH || cover === SOLID) {
        patterns[to] = over.patterns[from];
        glyphs[to] = over.glyphs[from];
        attributes[to] = effects;
        dark[to] = over.dark[from];
        continue;
      }
      if (cover !== 0) {
        if (glyphs[to] !== NO_GLYPH) {
          glyphs[to] = NO_GLYPH;
          patterns[to] = 0;
          dark[to] = SOLID;
        }
        // A lit pixel looks lit, even over an inverse cell.
        const lit = attributes[to] & INVERSE ? over.dark[from] : over.patterns[from];
        patterns[to] = (patterns[to] & ~cover) | lit;
        dark[to] = (dark[to] | cover) & ~patterns[to];
      }
      attributes[to] = (attributes[to] | (effects & ~INVERSE)) ^ (effects & INVERSE);
    }
  });
}

/** What a layer puts in an area, and where. */
export interface Part {
  readonly planes: LayerPlanes;
  readonly at: Point;
}

export function partOf(placement: Placement, area: Rectangle): Part | null {
  const at = placement.shown && intersection(reachOf(placement), area);
  return at ? { planes: planesInArea(placement, at), at } : null;
}

/** What the shown layers make together in an area of whole cells, which may reach past the screen. */
export function compose(layers: readonly Placement[], area: Rectangle): LayerPlanes {
  const planes = withDark(blankPlanes(area));
  for (const placement of layers) {
    const part = partOf(placement, area);
    if (part) overlay(planes, part.planes, minus(part.at, area));
  }
  return planes;
}

function cellsInUse(placement: Placement): Rectangle | null {
  const reach = reachOf(placement);
  const content = contentBounds(planesInArea(placement, reach));
  return content && wholeCells(movedBy(content, reach));
}

/** Clear margins give way if the layers together would be too large with them. */
function roomFor(layers: readonly Placement[]): Rectangle {
  const whole = layers.map(reachOf).reduce(union);
  if (fitsInLayer(whole)) return whole;
  const used = layers.flatMap((placement) => cellsInUse(placement) ?? []);
  return used.length > 0 ? used.reduce(union) : wholeCells({ x: 0, y: 0, width: 1, height: 1 });
}

/** One layer, named as the lowest, that looks as these shown layers do over `below`. What lies off the screen is kept. */
export function mergeLayers(layers: readonly Placement[], below: readonly Placement[] = []): Placement {
  const area = roomFor(layers);
  checkLayerSize(area);
  const [merged, seen] = [compose(layers, area), compose([...below, ...layers], area)];
  // Pixels that fill a cell only together would now replace the effects below, so they take them on.
  for (let cell = 0; cell < merged.patterns.length; cell++)
    if (coverOf(merged, cell) === SOLID) for (const name of PLANE_NAMES) merged[name][cell] = seen[name][cell];
  return placeLayer(withHints(newLayer(merged, layers[0].layer.name), hintsOfLayers(layers), area), area);
}
