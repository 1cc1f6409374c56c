import { choiceOption, numberOption, toggleOption, type ValuesOf } from "../../base/options.js";

/** How screens go on paper, whatever the printer. */
export const layoutOptions = {
  paper: choiceOption({
    label: "Paper",
    help: "The size of a sheet",
    choices: { letter: "Letter", a4: "A4" },
    initial: "letter",
  }),
  layout: choiceOption({
    label: "Layout",
    help: "Give each screen a page, join the screens in a grid, or run them sideways along the paper",
    choices: { pages: "A page each", poster: "Poster", banner: "Banner" },
    initial: "pages",
  }),
  posterColumns: numberOption({
    label: "Screens across",
    help: "How many screens stand side by side in a poster",
    min: 1,
    max: 16,
    initial: 2,
    when: { layout: ["poster"] },
  }),
  size: choiceOption({
    label: "Size",
    help: "How wide a screen prints: the full 8 inches, a fraction of that, or as large as fits the page",
    choices: { page: "Fill the page", full: "Full", half: "Half", third: "Third", quarter: "Quarter" },
    initial: "full",
  }),
  scale: numberOption({
    label: "Enlarge",
    help: "Enlarge this many times, over several sheets if need be",
    min: 1,
    max: 8,
    initial: 1,
  }),
  rotate: choiceOption({
    label: "Rotate",
    help: "Turn the picture clockwise by this many degrees",
    choices: { "0": "Upright", "90": "90° right", "180": "Upside down", "270": "90° left" },
    initial: "0",
  }),
  flip: choiceOption({
    label: "Flip",
    help: "Mirror the picture before it is turned",
    choices: { none: "None", horizontal: "Left to right", vertical: "Top to bottom" },
    initial: "none",
  }),
  repeatAcross: numberOption({
    label: "Repeat across",
    help: "Print the picture this many times side by side",
    min: 1,
    max: 16,
    initial: 1,
  }),
  repeatDown: numberOption({
    label: "Repeat down",
    help: "Print the picture this many times, one below another",
    min: 1,
    max: 16,
    initial: 1,
  }),
  negative: toggleOption({
    label: "Negative",
    help: "Print the dark parts of the screen in ink, instead of the lit parts",
    initial: false,
  }),
};
export type LayoutValues = ValuesOf<typeof layoutOptions>;
