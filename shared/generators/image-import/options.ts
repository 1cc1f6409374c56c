import { choiceOption, numberOption, toggleOption, type ValuesOf } from "../../base/options.js";

export const FULL_ADJUSTMENT = 100;
const SLIDER = { min: -FULL_ADJUSTMENT, max: FULL_ADJUSTMENT, initial: 0, slider: true };
/** More than any screen takes, and than any floppy holds. */
export const NO_BYTE_LIMIT = 10_000_000;
const WITH_BEST = { dither: ["best"] };

export const pictureOptions = {
  fit: choiceOption({
    label: "Size",
    help: "What to do with a picture that is not the screen's size",
    choices: { fit: "Fit it all in", crop: "Crop to fill", stretch: "Stretch to fill" },
    initial: "fit",
  }),
  brightness: numberOption({ label: "Brightness", help: "Lighten or darken the picture", ...SLIDER }),
  contrast: numberOption({
    label: "Contrast",
    help: "Increase or reduce the difference between light and dark",
    ...SLIDER,
  }),
  negative: toggleOption({ label: "Negative", help: "Swap lit and dark", initial: false }),
  dither: choiceOption({
    label: "Dither",
    help: "How greys become lit and dark pixels",
    choices: { best: "Best", threshold: "Threshold", ordered: "Ordered", diffusion: "Error diffusion" },
    initial: "best",
  }),
  dimTone: toggleOption({
    label: "Use dim for greys",
    help: "Use the Kaypro's half brightness for the darker parts",
    initial: false,
    onWhen: WITH_BEST,
  }),
  faithful: toggleOption({
    label: "Keep the tones",
    help: "Leave a photo's tones as they are: do not set its levels, sharpen it or move its colours apart",
    initial: false,
    when: WITH_BEST,
  }),
  letters: toggleOption({
    label: "Use letters",
    help: "Draw a photo with letters as well as pixels, for finer greys",
    initial: false,
    when: WITH_BEST,
  }),
  maxBytes: numberOption({
    label: "Byte limit",
    help: "Give up as little of the picture as possible to keep its exported file within this many bytes",
    min: 1,
    max: NO_BYTE_LIMIT,
    initial: NO_BYTE_LIMIT,
    when: WITH_BEST,
  }),
};
export type PictureValues = ValuesOf<typeof pictureOptions>;
