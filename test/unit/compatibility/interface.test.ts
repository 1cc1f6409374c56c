// The names that programs and scripts rely on. A later release may add names, but may never remove one.
import { expect, it } from "vitest";
import { createProgram } from "../../../main/cli/program.js";
import { READERS, WRITERS } from "../../../shared/formats/registry.js";
import * as library from "../../../shared/index.js";
import { PRINTERS } from "../../../shared/output/printing/registry.js";
import released from "../../fixtures/released/interface.json" with { type: "json" };

const missing = (wanted: readonly string[], present: readonly unknown[]) =>
  wanted.filter((name) => !present.includes(name));

it("the library still has every released export", () => {
  expect(missing(released.exports, Object.keys(library))).toEqual([]);
});

it.each(Object.entries(released.flags))("%s still has every released flag", async (name, flags) => {
  const program = await createProgram([name]);
  const command = [program, ...program.commands].find((candidate) => candidate.name() === name);
  expect(missing(flags, command?.options.map(({ long }) => long) ?? [])).toEqual([]);
});

it.each([
  ["from", READERS],
  ["to", WRITERS],
  ["printer", PRINTERS],
] as const)("--%s still takes every released name", (flag, registry) => {
  const ids = registry.map(({ id }) => id);
  expect(missing(released.names[flag], ids)).toEqual([]);
});
