import { newDocument } from "../../shared/model/document/document.js";
import { newLayer } from "../../shared/model/document/layer.js";
import { blankPlanes, columnsOf, withDark } from "../../shared/model/document/planes.js";
import { layeredDrawing } from "../../shared/model/document/stack.js";
import { seeded } from "./random.js";

type Random = ReturnType<typeof seeded>;

/** Every kind of cell: lit, dark and clear pixels, glyphs, and effects with and without them. */
export function randomPlanes(random: Random, size = { width: 1 + random(200), height: 1 + random(140) }) {
  const planes = withDark(blankPlanes(size));
  const columns = columnsOf(size);
  const density = [100, 60, 15][random(3)];
  for (let cell = 0; cell < planes.patterns.length; cell++) {
    if (random(100) >= density) continue;
    const [across, down] = [size.width - 2 * (cell % columns), size.height - 4 * Math.floor(cell / columns)];
    const inside = (across > 1 ? 0xff : 0xaa) & ((1 << (2 * Math.min(4, down))) - 1);
    const cover = [0, 0xff, 0x0f, 0xf0, random(256)][random(5)] & inside;
    planes.patterns[cell] = random(256) & cover;
    planes.dark[cell] = cover & ~planes.patterns[cell];
    if (random(6) === 0) planes.glyphs[cell] = random(0x80);
    if (random(3) === 0) planes.attributes[cell] = random(16);
  }
  return planes;
}

/** Of any size, on or between cells, and often partly off the screen. */
export function randomPlacement(random: Random) {
  const layer = { ...newLayer(randomPlanes(random), `Layer "${random(100)}" é`), locked: random(8) === 0 };
  return { layer, x: random(160) - 60, y: random(100) - 40, shown: random(8) > 0 };
}

/** Screens of one to four layers, of which one is shared. */
export function randomLayeredDocument(seed: number, screens = 3) {
  const random = seeded(seed);
  const shared = randomPlacement(random);
  return newDocument(
    Array.from({ length: screens }, (_, index) => {
      const own = Array.from({ length: random(4) }, () => randomPlacement(random));
      return layeredDrawing(own.toSpliced(random(2), 0, { ...shared, x: shared.x + index }), `Screen ${index}`);
    }),
  );
}
