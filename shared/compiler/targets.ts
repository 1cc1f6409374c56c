import { choiceOption } from "../base/options.js";
import { blockAttributes, blockCode, INVERSE, SOLID, SPACE } from "../machine/screen/cell.js";
import { describeCells } from "../machine/screen/geometry.js";
import { copyScreen, type Screen } from "../machine/screen/screen.js";
import { isPrintableLowGlyph } from "../machine/terminal/codes.js";

export const targetOption = choiceOption({
  label: "Target",
  help: "The machine that will show the file: one with Kaypro's own ROM (stock), one with a 1984 ROM, which shows 19 extra glyphs (84), or one with any ROM, even TurboROM (any)",
  choices: { stock: "Stock Kaypro ROMs", "84": "1984 ROMs, extra glyphs", any: "Any ROM, even TurboROM" },
  initial: "stock",
});
export type Target = typeof targetOption.initial;

/** For each low glyph, the character (a string) or the pattern of pixels (a number) that is most like it. */
// prettier-ignore
const SUBSTITUTES: readonly (string | number)[] = [
  "|", "+", "+", "+", "+", "+", "+", "+", ">", SOLID, "/", "v", 0x50, 0xa0, 0x0a, 0x05,
  0x0f, "|", 0x2f, "+", "+", "+", "+", "X", "/", "\\", "-", "_", "|", "|", "P", "\x7f",
];

export function canShow(target: Target, code: number): boolean {
  return code >= SPACE || (target === "84" && isPrintableLowGlyph(code));
}

export interface FittedScreen {
  /** The nearest screen that the target can show. */
  readonly screen: Screen;
  readonly changedCells: readonly number[];
  readonly notices: readonly string[];
}

export function fitToTarget(original: Screen, target: Target): FittedScreen {
  const screen = copyScreen(original);
  const changedCells: number[] = [];
  original.codes.forEach((code, cell) => {
    if (canShow(target, code)) return;
    changedCells.push(cell);
    const substitute = SUBSTITUTES[code];
    if (typeof substitute === "string") {
      screen.codes[cell] = substitute.charCodeAt(0);
    } else {
      const pattern = screen.attributes[cell] & INVERSE ? substitute ^ SOLID : substitute;
      screen.codes[cell] = blockCode(pattern);
      screen.attributes[cell] = blockAttributes(pattern, screen.attributes[cell]);
    }
  });
  return {
    screen,
    changedCells,
    notices: changedCells.length > 0 ? [substitutionNotice(original, target, changedCells)] : [],
  };
}

function substitutionNotice(original: Screen, target: Target, cells: readonly number[]): string {
  const remedy = cells.every((cell) => canShow("84", original.codes[cell]))
    ? "Target 84 (1984 ROMs) or a .COM program"
    : "A .COM program";
  return `Target ${target} cannot show the low glyphs (codes 0-31) in ${describeCells(cells)}, so look-alikes replace them. ${remedy} shows them.`;
}
