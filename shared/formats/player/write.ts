import { buildProgram, programOptions } from "./program.js";
import { intelHex } from "./intel-hex.js";
import { defineWriter } from "../writer.js";

const FORMAT = { holds: "document", forCpm: true, options: programOptions } as const;

export const comWriter = defineWriter({
  ...FORMAT,
  id: "com",
  label: "Program that shows itself",
  help: "A CP/M program that shows every screen, with all 256 glyphs, under any ROM",
  extensions: ["com"],
  write: ({ screens }, values) => buildProgram(screens, values),
});

export const hexWriter = defineWriter({
  ...FORMAT,
  id: "hex",
  label: "Program as Intel HEX",
  help: "The same program as text, which CP/M's LOAD turns into the .COM",
  extensions: ["hex"],
  write({ screens }, values) {
    const { bytes, notices } = buildProgram(screens, values);
    return { bytes: intelHex(bytes), notices };
  },
});
