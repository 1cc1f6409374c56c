import { describe, expect } from "vitest";
import { upTo } from "../../shared/base/numbers.js";
import { typeFile } from "../../shared/machine/terminal/cpm.js";
import { Terminal } from "../../shared/machine/terminal/terminal.js";
import { randomStream } from "../support/streams.js";
import { firmwareTest } from "./machine.js";
import { sendRaw, type } from "./rig/machines.js";

function stateOf({ screen, row, column, cursorVisible }: Terminal) {
  return { ...screen, cursor: { row, column, visible: cursorVisible } };
}

describe.each(["2x", "universal"] as const)("the model leaves the same video RAM and cursor as the %s ROM", (rom) => {
  firmwareTest.each(upTo(40))("random stream %i, sent straight to the ROM", (seed) => {
    const stream = randomStream(seed);
    const terminal = new Terminal(rom);
    stream.forEach((byte) => terminal.write(byte));
    expect(sendRaw(rom, stream)).toMatchObject(stateOf(terminal));
  });

  firmwareTest.each(upTo(10))("random stream %i, through TYPE", (seed) => {
    const file = Uint8Array.of(0x1e, 0x17, ...randomStream(seed).filter((byte) => byte !== 0x1a), 0x1a);
    expect(type(rom, file).atEnd).toEqual(stateOf(typeFile(file, new Terminal(rom))));
  });
});
