// The interpreters judge our bytes, so they are first tried on streams that other programs wrote.
import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { firstDifference, lopsided, marksWhere } from "../../../../support/paper.js";
import { diablo, ninePin, okidata, rotary } from "../../../../support/printers.js";
import { installed } from "../../../../support/tools.js";

const [WIDTH, HEIGHT] = [300, 45];
const isInked = (x: number, y: number) => lopsided(x, y) && (y < 14 || y > 27) && (y < 14 || x > 100);
const picture = marksWhere(WIDTH, HEIGHT, isInked);
const bytesOf = (text: string) => Buffer.from(text, "latin1");

describe.skipIf(!installed("pbmto10x", "pbmtoepson"))("the 9-pin interpreter", () => {
  const dots = Array.from({ length: WIDTH * HEIGHT }, (_, at) => Number(isInked(at % WIDTH, Math.floor(at / WIDTH))));
  const input = `P1 ${WIDTH} ${HEIGHT}\n${dots.join("\n")}\n`;

  test.each([
    ["pbmto10x", 60],
    ["pbmtoepson -dpi=60", 60],
    ["pbmtoepson -dpi=120", 120],
  ])("gets back the picture that %s was given", (command, columnsPerInch) => {
    const [program, ...flags] = command.split(" ");
    const stream = execFileSync(program, flags, { input });
    const [sheet] = ninePin(stream, columnsPerInch, { epsonOnly: program === "pbmtoepson" });
    expect(firstDifference(sheet, picture)).toBeUndefined();
  });
});

const hasOkiDriver = installed("gs") && execFileSync("gs", ["-h"]).includes("oki182");

test.skipIf(!hasOkiDriver)(
  "the Okidata interpreter gets back the picture that Ghostscript's oki182 was given",
  { tags: "slow" },
  () => {
    // Starting at the top with ink in every band keeps the driver from its own feed commands, which we never use.
    const marks = marksWhere(WIDTH, HEIGHT, (x, y) => lopsided(x, y) && (y < 14 || x > 100));
    const input = `${marks.map(([x, y]) => `${x + 0.25} ${HEIGHT - y - 0.75} .5 .5 rectfill`).join("\n")} showpage`;
    const flags = ["-q", "-dBATCH", "-dNOPAUSE", "-sDEVICE=oki182", `-g576x${HEIGHT}`, "-sOutputFile=-", "-"];
    const stream = execFileSync("gs", flags, { input }).toString("latin1");
    const margins = "\x18\x1c\x1b%C001\x1b%S0";
    expect(stream.startsWith(margins)).toBe(true);
    const [sheet] = okidata(bytesOf(`\x1c${stream.slice(margins.length)}`));
    expect(firstDifference(sheet, marks)).toBeUndefined();
  },
);

describe("the interpreters fall into the printers' traps", () => {
  test("an Okidata takes a lone 03 for a command", () => {
    expect(() => okidata(bytesOf("\x1c\x03\x01\x03\x01\x03\x02"))).toThrow("unexpected 1h");
  });

  test("a Diablo leaves graphics at a CR", () => {
    expect(diablo(bytesOf("\x1b3 *\n\r *"))[0].map(([x]) => x)).toEqual([1, 6]);
  });

  test("a Rotary moves 72 steps for ESC 4 g, and never 81", () => {
    expect(rotary(bytesOf("\x1b4g*"))).toEqual([[[0, 72, 0x2a]]]);
    expect(() => rotary(bytesOf("\x1b4p"))).toThrow("81 steps");
  });

  test("a Rotary piles up what passes 132 characters", () => {
    expect(rotary(bytesOf(`${" ".repeat(130)}abc`))[0].map(([x]) => x / 6)).toEqual([130, 131, 131]);
  });
});
