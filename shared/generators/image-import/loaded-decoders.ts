// Readers are synchronous, so the BMP and WebP decoders are loaded beforehand, by formats/prepare.ts.
import type * as Decoders from "./large-decoders.js";

let loaded: typeof Decoders | undefined;

export function provideDecoders(decoders: typeof Decoders): void {
  loaded = decoders;
}

export function loadedDecoders(): typeof Decoders {
  if (!loaded) throw new Error("A BMP or WebP picture was read before loadDecoders()");
  return loaded;
}
