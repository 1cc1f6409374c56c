import { choiceOption } from "../base/options.js";
import { blockAttributes, blockCode, INVERSE, SOLID, SPACE } from "../machine/screen/cell.js";
import { describeCells } from "../machine/screen/geometry.js";
import { copyScreen, type Screen } from "../machine/screen/screen.js";
import { isPrintableLowGlyph } from "../machine/terminal/codes.js";

export const targetOption = choiceOption({
  label: "Target",
  help: "The machines on which the file must be exact",
  choices: { stock: "Any stock Kaypro ROM", "84": "1984 ROMs, with low glyphs", any: "All firmware, TurboROM too" },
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
  const remedy = cells.every((cell) => canShow("84", original.codes[cell])) ? "Target 84 or a .COM" : "A .COM";
  return `Target ${target} cannot show the low glyphs in ${describeCells(cells)}, so they have stand-ins. ${remedy} shows them.`;
}
