// Documents with many layers, for the editor's benchmark.
import { upTo } from "../../shared/base/numbers.js";
import { encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { newDocument } from "../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../shared/model/document/layer.js";
import { blankPlanes } from "../../shared/model/document/planes.js";
import { layeredDrawing } from "../../shared/model/document/stack.js";
import { writeText } from "../../shared/model/drawing/text.js";
import { randomPlanes } from "../support/layers.js";
import { seeded } from "../support/random.js";

/** Sixteen layers between cells, with text, effects and dark pixels. The top one is 1,024 x 1,024, with no clear tile. */
export function sixteenLayers() {
  const random = seeded(16);
  const layers = upTo(16).map((index) => {
    const size = index === 15 ? { width: 1024, height: 1024 } : { width: 160, height: 100 };
    const at = index === 15 ? { x: -401, y: -401 } : { x: random(9) - 4, y: random(9) - 4 };
    return placeLayer(newLayer(randomPlanes(random, size), `Layer ${index + 1}`), at);
  });
  return encodeDocument(newDocument([layeredDrawing(layers, "Title")]));
}

/** Screens with a word of their own under one shared layer, which is on top so that it is the one painted. */
export function sharedLayer(screens: number) {
  const shared = placeLayer(newLayer(randomPlanes(seeded(200), { width: 160, height: 100 }), "Background"));
  const drawings = upTo(screens).map((index) => {
    const own = blankPlanes();
    writeText(own, 2, 2, `Screen ${index + 1}`);
    return layeredDrawing([placeLayer(newLayer(own)), shared], index === 0 ? "Title" : "");
  });
  return encodeDocument(newDocument(drawings));
}
