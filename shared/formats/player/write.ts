import { defineWriter } from "../writer.js";
import { intelHex } from "./intel-hex.js";
import { buildProgram, programOptions } from "./program.js";

const FORMAT = { holds: "document", forCpm: true, options: programOptions } as const;

export const comWriter = defineWriter({
  ...FORMAT,
  id: "com",
  label: "CP/M program",
  help: "A program that shows each screen in turn when you enter its name, with all 256 glyphs and on any ROM",
  extensions: ["com"],
  write: ({ screens }, values) => buildProgram(screens, values),
});

export const hexWriter = defineWriter({
  ...FORMAT,
  id: "hex",
  label: "CP/M program as Intel HEX",
  help: "The .COM program as plain text, for sending by cable; CP/M's LOAD turns it back into the program",
  extensions: ["hex"],
  write({ screens }, values) {
    const { bytes, notices } = buildProgram(screens, values);
    return { bytes: intelHex(bytes), notices };
  },
});
