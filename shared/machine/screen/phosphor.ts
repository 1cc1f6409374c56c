import { choiceOption } from "../../base/options.js";

export type Rgb = readonly [red: number, green: number, blue: number];

export const phosphorOption = choiceOption({
  label: "Phosphor",
  help: "The colour of the Kaypro's screen",
  choices: { green: "Green", amber: "Amber", white: "White" },
  initial: "green",
});
export type Phosphor = typeof phosphorOption.initial;

const BRIGHT: Readonly<Record<Phosphor, Rgb>> = {
  green: [60, 240, 100],
  amber: [254, 180, 40],
  white: [232, 238, 240],
};

export function phosphorShades(phosphor: Phosphor): readonly [Rgb, Rgb, Rgb] {
  return shadesOf(BRIGHT[phosphor]);
}

/** The colours of dark, dim and bright dots. */
export function shadesOf([red, green, blue]: Rgb): readonly [Rgb, Rgb, Rgb] {
  return [
    [0, 0, 0],
    [red / 2, green / 2, blue / 2],
    [red, green, blue],
  ];
}
