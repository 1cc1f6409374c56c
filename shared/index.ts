// The library: what `import { ... } from "kaypaint"` gives. Programs rely on these names, so none may go.
export type { NamedBytes } from "./base/bytes.js";
export { InputError, UsageError } from "./base/errors.js";
export { LIMITS } from "./base/limits.js";
export { compile, type Compiled, type CompileOptions } from "./compiler/compile.js";
export { type StreamCost, streamCost } from "./compiler/estimate.js";
export { type Document, type Drawing, newDocument, newDrawing, type Stamp } from "./model/document/document.js";
export { blankPlanes, flatten, type Planes, planesOfScreen, setPixel } from "./model/document/planes.js";
export { exportDocument, type Exported, writerNamed } from "./formats/export.js";
export { examineFile, type Listing, type Opened, openFile, type OpenOptions } from "./formats/open.js";
export { raster, type RasterOptions } from "./machine/screen/raster.js";
export { differingCells, type Screen } from "./machine/screen/screen.js";
export { typeFile } from "./machine/terminal/cpm.js";
