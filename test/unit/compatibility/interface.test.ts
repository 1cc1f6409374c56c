// What programs and scripts rely on. A name may be added to these lists, and never taken away.
import { expect, it } from "vitest";
import { createProgram } from "../../../main/cli/program.js";
import { READERS, WRITERS } from "../../../shared/formats/registry.js";
import * as library from "../../../shared/index.js";
import { PRINTERS } from "../../../shared/output/printing/registry.js";
import released from "../../fixtures/interface.json" with { type: "json" };

const idsOf = (entries: readonly { id: string }[]) => entries.map(({ id }) => id);

it("the library has its exports", () => {
  expect(Object.keys(library).sort()).toEqual(released.exports);
});

it("the command line has its commands and flags", () => {
  const program = createProgram();
  const flags = [program, ...program.commands].map((command) => [
    command.name(),
    command.options.map(({ long }) => long).sort(),
  ]);
  expect(Object.fromEntries(flags)).toEqual(released.flags);
});

it("--from, --to and --printer take their names", () => {
  expect({ from: idsOf(READERS).sort(), to: idsOf(WRITERS).sort(), printer: idsOf(PRINTERS).sort() }).toEqual(
    released.names,
  );
});
