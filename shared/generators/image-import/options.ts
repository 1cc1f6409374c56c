import { choiceOption, numberOption, toggleOption, type ValuesOf } from "../../base/options.js";

export const FULL_ADJUSTMENT = 100;
const SLIDER = { min: -FULL_ADJUSTMENT, max: FULL_ADJUSTMENT, initial: 0, slider: true };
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
};
export type PictureValues = ValuesOf<typeof pictureOptions>;
