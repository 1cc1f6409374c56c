import { expect, it } from "vitest";
import { fontOfRom } from "../../../../../shared/machine/screen/character-rom.js";
import { BUILT_IN_FONT } from "../../../../../shared/machine/screen/font.js";

it("a ROM gives the same font whether its ink is ones or zeros", () => {
  expect(fontOfRom(BUILT_IN_FONT)).toEqual(BUILT_IN_FONT);
  expect(fontOfRom(BUILT_IN_FONT.map((line) => ~line))).toEqual(BUILT_IN_FONT);
});

it("a file of another size, or a ROM of another kind, is refused", () => {
  expect(() => fontOfRom(new Uint8Array(2048))).toThrow("has 4,096 bytes, and this has 2,048");
  expect(() => fontOfRom(BUILT_IN_FONT.map((_, at) => at))).toThrow("not a character ROM");
});
