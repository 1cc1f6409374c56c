import { stemOf } from "../../base/file-names.js";
import { compile, compileOptions } from "../../compiler/compile.js";
import { fitToTarget } from "../../compiler/targets.js";
import { typedPart } from "../../machine/terminal/cpm.js";
import { hintsOf } from "../../model/document/hints.js";
import { flatten } from "../../model/document/planes.js";
import { defineWriter, type Writer } from "../writer.js";
import { assembler } from "./assembler.js";
import { mbasic, sbasic } from "./basic.js";
import { c } from "./c.js";
import { type Language, listingOf } from "./listing.js";
import { pascal } from "./pascal.js";

function listingWriter(id: string, extension: string, language: Language): Writer {
  return defineWriter({
    id,
    label: `${language.label} listing`,
    help: `A program in ${language.label} that shows the screen and waits for a key`,
    extensions: [extension],
    // The two BASICs share it.
    onlyByName: extension === "bas",
    holds: "screen",
    forCpm: true,
    options: { target: compileOptions.target, effort: compileOptions.effort },
    write({ screens: [drawing] }, values, name) {
      // The program waits before any prompt comes, so the compiler's notice about that does not apply.
      const fitted = fitToTarget(flatten(drawing), values.target);
      const stream = typedPart(compile(fitted.screen, values, hintsOf(drawing)).bytes);
      const { bytes, notices } = listingOf(language, stream, drawing.name || stemOf(name));
      return { bytes, notices: [...fitted.notices, ...notices], shown: fitted.screen };
    },
  });
}

export const listingWriters: readonly Writer[] = [
  listingWriter("mbasic", "bas", mbasic),
  listingWriter("sbasic", "bas", sbasic),
  listingWriter("pascal", "pas", pascal),
  listingWriter("c", "c", c),
  listingWriter("asm", "asm", assembler),
];
