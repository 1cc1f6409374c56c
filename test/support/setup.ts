import fc from "fast-check";
import * as decoders from "../../shared/generators/image-import/large-decoders.js";
import { provideDecoders } from "../../shared/generators/image-import/loaded-decoders.js";

fc.configureGlobal({ seed: 1984, numRuns: 40 });
// Most tests call the readers directly, as the library's users do.
provideDecoders(decoders);
