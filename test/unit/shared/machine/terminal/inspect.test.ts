import { describe, expect, test } from "vitest";
import { latin1Bytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { streamCost } from "../../../../../shared/compiler/estimate.js";
import { blankScreen } from "../../../../../shared/machine/screen/screen.js";
import { typeFile } from "../../../../../shared/machine/terminal/cpm.js";
import { Inspection } from "../../../../../shared/machine/terminal/inspect.js";
import { lineSequence } from "../../../../../shared/machine/terminal/sequences.js";
import { randomCommands } from "../../../../support/streams.js";

const inspect = (text: string) => new Inspection(latin1Bytes(text));
const listing = (text: string) => inspect(text).steps.map(({ code, meaning }) => `${code}  ${meaning}`);
const LINE = String.fromCharCode(...lineSequence({ x: 10, y: 4 }, { x: 90, y: 40 }, true));

describe("the listing", () => {
  test("names each command and says what it does", () => {
    expect(listing(`\x1e\x17${LINE}\x1bB0\x1b=#%Hi\x81\x82\x01\n\t\t\x1b  !\x1bZabcd\x1ajunk`)).toEqual([
      "RS  home",
      "ETB  erase to the end of the screen",
      "ESC L  line 10,4 to 90,40",
      "ESC B 0  inverse on",
      "ESC =  move to row 3, column 5",
      'text  "Hi"',
      "blocks  2 blocks: 81 82",
      "glyphs  1 glyph: 01",
      "LF  down",
      "TAB  16 spaces",
      "ESC space  clear pixel 1,0",
      "ESC Z  ignored by the Kaypro",
      "SUB  end of the file",
    ]);
  });

  test("counts a video-mode pair as one block", () => {
    expect(listing("\x1bB5\x81\x82")).toEqual(["ESC B 5  video mode on", "blocks  1 block: 81 82"]);
  });

  test("shows a sequence that the file cuts short", () => {
    expect(listing("A\x1bL!")).toEqual(['text  "A"', "ESC L  cut short"]);
  });

  test("of an empty file is empty, and its screen blank", () => {
    expect(inspect("").steps).toEqual([]);
    expect(inspect("").frameAfter(1)).toEqual({ screen: blankScreen(), cursor: 0, cursorVisible: true, touched: [] });
  });
});

describe.each(upTo(5))("random stream %i", (seed) => {
  const file = Uint8Array.from(randomCommands(seed, 900).flat()).filter((byte) => byte !== 0x1a);
  const inspection = new Inspection(file);
  const ends = inspection.steps.map(({ offset, length }) => offset + length);

  test("has each byte in exactly one step", () => {
    expect([0, ...ends]).toEqual([...inspection.steps.map(({ offset }) => offset), file.length]);
  });

  test("scrubs, in any order, to what TYPE shows of the file so far", () => {
    for (const count of [ends.length, 1, 600, 256, 257, 513, 90]) {
      const { screen, cursor, cursorVisible } = typeFile(file.subarray(0, ends[count - 1]));
      expect(inspection.frameAfter(count)).toMatchObject({ screen, cursor, cursorVisible });
    }
  });

  test("ends when the estimate says", () => {
    expect(inspection.secondsAfter(ends.length)).toBe(streamCost(file).machineSeconds);
  });
});

test("a frame gives the cells that its last step touched", () => {
  const inspection = inspect("\x1b=!lAB\x18\x1bL $ '\n");
  expect(upTo(6).map((count) => inspection.frameAfter(count).touched)).toEqual([
    [],
    [],
    [156, 157],
    [158, 159],
    [2, 3],
    [],
  ]);
});

test("playing follows the line's speed, but never outruns the machine", () => {
  const inspection = inspect("\r".repeat(300));
  expect(inspection.stepsDoneAt(1.01, 300)).toBe(30);
  expect(inspection.secondsAfter(300, 300)).toBe(10);
  expect(inspection.secondsAfter(300, 19_200)).toBe(inspection.secondsAfter(300));
  expect(inspection.stepsDoneAt(inspection.secondsAfter(120))).toBe(120);
});

test("a file costs whole records, and ten bits a byte on the line", () => {
  expect(streamCost(new Uint8Array(128), 1280)).toMatchObject({ bytes: 128, records: 1, lineSeconds: 1 });
  expect(streamCost(new Uint8Array(129)).records).toBe(2);
});
