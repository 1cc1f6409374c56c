import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { screenOfVram } from "../../../../../shared/formats/vram.js";
import { typeFile } from "../../../../../shared/machine/terminal/cpm.js";
import { Terminal } from "../../../../../shared/machine/terminal/terminal.js";

const traces = JSON.parse(readFileSync("test/fixtures/firmware-traces.json", "utf8"));

describe.each(["2x", "universal"] as const)("the model leaves what the %s ROM left", (rom) => {
  test.each(traces)("$name", (trace) => {
    const terminal = typeFile(Buffer.from(trace.file, "hex"), new Terminal(rom));
    expect(terminal.screen).toEqual(screenOfVram(inflateSync(Buffer.from(trace[rom].vram, "base64"))));
    expect({ row: terminal.row, column: terminal.column, visible: terminal.cursorVisible }).toEqual(trace[rom].cursor);
  });
});
