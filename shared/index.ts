// The library: what `import { ... } from "kaypaint"` gives. Programs rely on these names, so none may go.
import * as largeDecoders from "./generators/image-import/large-decoders.js";
import { provideDecoders } from "./generators/image-import/loaded-decoders.js";

provideDecoders(largeDecoders);

export type { NamedBytes } from "./base/bytes.js";
export { InputError, UsageError } from "./base/errors.js";
export { LIMITS } from "./base/limits.js";
export { compile, type Compiled, type CompileOptions } from "./compiler/compile.js";
export { type StreamCost, streamCost } from "./compiler/estimate.js";
export { type Document, type Drawing, newDocument, newDrawing, type Stamp } from "./model/document/document.js";
export { hintsOf } from "./model/document/hints.js";
export { type Layer, newLayer, placeLayer, type Placement, planesOfLayer } from "./model/document/layer.js";
export {
  blankPlanes,
  flatten,
  type LayerPlanes,
  paintPixel,
  type PixelState,
  type Planes,
  planesOfScreen,
  setPixel,
  withDark,
} from "./model/document/planes.js";
export type {
  ChartRecipe,
  GreyPicture,
  LetterFont,
  LettersRecipe,
  PictureRecipe,
  Recipe,
} from "./model/document/recipe.js";
export { checkedLayersOf as layersOf, layeredDrawing, withLayers } from "./model/document/stack.js";
export { exportDocument, type Exported, writerNamed } from "./formats/export.js";
export { examineFile, type Listing, type Opened, openFile, type OpenOptions } from "./formats/open.js";
export { raster, type RasterOptions } from "./machine/screen/raster.js";
export { differingCells, type Screen } from "./machine/screen/screen.js";
export { typeFile } from "./machine/terminal/cpm.js";
export type { LineCommand } from "./machine/terminal/parser.js";
