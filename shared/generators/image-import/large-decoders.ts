// A third of a megabyte that few files need. Reach it through loaded-decoders.ts.
export { BmpDecoder } from "image-in-browser/lib/src/formats/bmp-decoder.js";
export { WebPDecoder } from "image-in-browser/lib/src/formats/webp-decoder.js";
