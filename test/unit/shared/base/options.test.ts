import { expect, it } from "vitest";
import {
  isValidValue,
  numberOption,
  resolveOptions,
  textOption,
  valuesOrDefaults,
} from "../../../../shared/base/options.js";
import { writerNamed } from "../../../../shared/formats/export.js";
import { sendOptions } from "../../../../shared/output/serial/send.js";

const options = {
  size: numberOption({ label: "", help: "", min: 1, max: 9, initial: 3 }),
  name: textOption({ label: "", help: "", maxLength: 4, initial: "longer than four" }),
};

it("an invalid value is an error, or where that is asked for gives way to the initial one", () => {
  expect(() => resolveOptions(options, { size: "10" })).toThrow('--size takes a whole number from 1 to 9, not "10"');
  expect(valuesOrDefaults(options, { size: "10", name: "Kay", other: 1 })).toEqual({ size: 3, name: "Kay" });
});

it("an initial value that came from a document stays whole, even if it could not have been typed", () => {
  expect(valuesOrDefaults(options).name).toBe("longer than four");
  expect([undefined, "seven"].map((value) => isValidValue(options.name, value))).toEqual([true, false]);
});

it("programs still find an option's bounds under their released names", () => {
  expect(writerNamed("gif").options.scale).toMatchObject({ least: 1, most: 4 });
  expect(options.name.longest).toBe(4);
});

it("a drive is taken in either case, with or without CP/M's colon", () => {
  expect(["b", "B", "b:", "B:"].map((drive) => resolveOptions(sendOptions, { drive }).drive)).toEqual([..."bbbb"]);
  expect(() => resolveOptions(sendOptions, { drive: "Q:" })).toThrow("--drive takes one of");
});
