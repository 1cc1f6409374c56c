import { expect, test } from "vitest";
import { concatBytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { BLINK, DIM, INVERSE, UNDERLINE } from "../../../../../shared/machine/screen/cell.js";
import { open, utf8 } from "../../../../support/made-files.js";
import { sauce } from "../../../../support/text-files.js";

const drawn = (parameters: string, text: string, record: ArrayLike<number> = []) =>
  open("A.ANS", concatBytes(utf8(`\x1b[${parameters}m${text}`), record));

test.each([
  ["0", 0],
  ["1", 0],
  ["2", DIM],
  ["4", UNDERLINE],
  ["4:3", UNDERLINE],
  ["5", BLINK],
  ["7", INVERSE],
  ["2;4;5;7;22;24;25;27", 0],
  ["4;5;7;", 0],
  ["34", DIM],
  ["1;34", 0],
  ["1;30", DIM],
  ["92", 0],
  ["31;39", 0],
  ["1;37;44", INVERSE | DIM],
  ["30;47", INVERSE],
  ["30;103", INVERSE],
  ["7;31", INVERSE | DIM],
  ["44;49", 0],
  ["38;5;4", DIM],
  ["38;5;226;4", UNDERLINE],
  ["38;5;238", DIM],
  ["48;5;255;30", INVERSE],
  ["38;2;1;4;5", DIM],
  ["38:2::255:255:0", 0],
  ["48;2;20;20;20", 0],
  ["58;5;7", 0],
])("a letter after ESC [ %s m has the attributes %i", (parameters, attributes) => {
  const { drawing, text } = drawn(parameters, "A");
  expect([text, drawing.attributes[0]]).toEqual(["A", attributes]);
});

test.each([
  ["0", "█", 0xff, 0],
  ["31", "█", 0xff, DIM],
  ["30;47", "█", 0x00, 0],
  ["31", "▀", 0x0f, DIM],
  ["30;47", "▀", 0xf0, 0],
  ["1;33;44", "▀", 0x6f, 0],
  ["34;47", "▌", 0x77, 0],
  ["0", "░", 0x12, 0],
  ["32", "▒", 0x66, DIM],
  ["30;47", "░", 0xed, 0],
  ["1;31;41", "▒", 0xed, 0],
  ["38;2;255;255;255;48;2;0;0;0", "▄", 0xf0, 0],
  ["38;2;64;64;64", "█", 0xff, DIM],
  ["38;2;255;0;0", "█", 0xff, 0],
  ["38;2;64;64;64", "█\x1b[38;2;99;99;99m█", 0x66, DIM],
])("after ESC [ %s m, %j has the pattern %i and the attributes %i", (parameters, block, pattern, attributes) => {
  const { drawing } = drawn(parameters, block);
  expect([drawing.patterns[0], drawing.attributes[0]]).toEqual([pattern, attributes]);
});

test("a letter can be read in any two different colours", { tags: "slow" }, () => {
  for (const ink of upTo(16))
    for (const paper of upTo(16).filter((each) => each !== ink))
      expect(drawn(`38;5;${ink};48;5;${paper}`, "A").text).toBe("A");
});

test.each(["8", "34;44", "30"])("letters hidden by ESC [ %s m stay hidden, with a notice", (parameters) => {
  const { text, notices } = drawn(parameters, "key\x1b[0m!");
  expect(text).toMatch(/^\W{3}!$/);
  expect(notices).toContainEqual(expect.stringContaining("conceals 3 characters"));
});

test("black letters in a log are shown, since it may be from a light terminal", () => {
  const { text, drawing } = open("build.log", utf8("\x1b[30mA"));
  expect([text, drawing.attributes[0]]).toEqual(["A", DIM]);
});

test("lettering stands out from a field of another colour that is as dark", () => {
  const { attributes } = drawn("31;44", "     \n █ █ \n     ").drawing;
  expect([attributes[80] & DIM, attributes[81] & DIM]).toEqual([DIM, 0]);
});

test("erasing leaves the background colour", () => {
  expect(new Set(drawn("44", "\x1b[2J").drawing.attributes)).toEqual(new Set([INVERSE | DIM]));
});

test("with iCE colours, blink is a bright background", () => {
  expect(drawn("5;30;44", "A", sauce()).drawing.attributes[0]).toBe(INVERSE | DIM | BLINK);
  expect(drawn("5;30;44", "A", sauce({ flags: 1 })).drawing.attributes[0]).toBe(INVERSE);
  expect(drawn("5;30;44", "\x1b[?33hA").drawing.attributes[0]).toBe(INVERSE);
});

test("PabloDraw's own sequence gives a colour", () => {
  expect(drawn("0", "\x1b[0;255;255;0tA").drawing.attributes[0]).toBe(INVERSE);
});
