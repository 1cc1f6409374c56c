import { type CompileOptions, compile } from "../../shared/compiler/compile.js";
import type { Drawn } from "../../shared/generators/image-import/convert.js";
import { drawPicture } from "../../shared/generators/recipes/picture.js";
import { hintsOf } from "../../shared/model/document/hints.js";
import { newLayer, type Placement } from "../../shared/model/document/layer.js";
import { flatten, type LayerPlanes } from "../../shared/model/document/planes.js";
import type { PictureRecipe } from "../../shared/model/document/recipe.js";
import { layeredDrawing } from "../../shared/model/document/stack.js";

/** A picture, and the screen that it is the layer at `index` of. */
export interface PictureOnScreen {
  readonly recipe: PictureRecipe;
  readonly layers: readonly Placement[];
  readonly index: number;
}

/** Does the full work on a picture. Its byte limit is for the whole screen's file, captions and all. */
export function finishPicture(
  { recipe, layers, index }: PictureOnScreen,
  options: CompileOptions,
  show: (planes: LayerPlanes) => void,
): Drawn {
  const sizeOf = (planes: LayerPlanes): number => {
    const screen = layeredDrawing(layers.with(index, { ...layers[index], layer: newLayer(planes), shown: true }));
    return compile(flatten(screen), options, hintsOf(screen)).bytes.length;
  };
  return drawPicture(recipe, layers[index].layer, { sizeOf, portable: options.target === "any", show });
}
