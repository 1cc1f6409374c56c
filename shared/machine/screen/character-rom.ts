import { InputError } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { SPACE } from "./cell.js";
import { type Font, FONT_BYTES } from "./font.js";
import { DOTS_DOWN_CELL } from "./geometry.js";

/** The font in a dump of a character ROM. A dump may hold its ink as ones or as zeros; the space tells which. */
export function fontOfRom(rom: Uint8Array): Font {
  if (rom.length !== FONT_BYTES)
    throw new InputError(`a character ROM has ${grouped(FONT_BYTES)} bytes, and this has ${grouped(rom.length)}`);
  const space = rom.subarray(SPACE * DOTS_DOWN_CELL, (SPACE + 1) * DOTS_DOWN_CELL);
  const paper = [0x00, 0xff].find((byte) => space.every((line) => line === byte));
  if (paper === undefined) throw new InputError("this is not a character ROM: its space character is not blank");
  return rom.map((line) => line ^ paper);
}
