import { CaseUpper } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { tried } from "../../shared/base/errors.js";
import {
  type ChoiceOption,
  choiceOption,
  type GivenValues,
  numberOption,
  textOption,
  valuesOrDefaults,
} from "../../shared/base/options.js";
import { builtInLetterFonts } from "../../shared/generators/lettering/fonts.js";
import {
  fontsOnOffer,
  indexOfFont,
  MAX_LETTER_SCALE,
  newLettersRecipe,
} from "../../shared/generators/recipes/letters.js";
import { placeRecipe } from "../../shared/generators/recipes/place.js";
import { plus } from "../../shared/machine/screen/rectangles.js";
import type { LetterFont, LettersRecipe } from "../../shared/model/document/recipe.js";
import { withLayerAdded } from "../editing/layers.js";
import { editRecipe } from "../editing/recipes.js";
import { useShown } from "../store/editor.js";
import { refuse } from "../store/notices.js";
import { useToolbox } from "../store/toolbox.js";
import { Fields } from "../widgets/Fields.js";
import { describeSize } from "./painting.js";
import { type ControlsProps, defineTool } from "./tool.js";

const wordOptions = {
  letters: textOption({ label: "Words", help: "The words to draw in big letters", maxLength: 80, initial: "Kaypro" }),
};

export function fontOptions(fonts: readonly LetterFont[]): { letterFont: ChoiceOption } {
  const choices = Object.fromEntries(fonts.map(({ name }, index) => [`font-${index}`, name]));
  return {
    letterFont: choiceOption<string>({
      label: "Font",
      help: "Draw > Load ARTIE Font adds more",
      choices,
      initial: "font-1",
    }),
  };
}

/** The value of `fontOptions` that stands for a font. */
export function fontChoice(fonts: readonly LetterFont[], font: LetterFont): string {
  return `font-${indexOfFont(fonts, font)}`;
}

/** The font that `values` choose, as a recipe keeps it. */
export function chosenFont(fonts: readonly LetterFont[], values: GivenValues): LettersRecipe["font"] {
  const font = fonts[Number(valuesOrDefaults(fontOptions(fonts), values).letterFont.replace("font-", ""))];
  return builtInLetterFonts().includes(font) ? font.name : font;
}

export function useLetterFonts(): LetterFont[] {
  const loadedFonts = useToolbox((toolbox) => toolbox.loadedFonts);
  return fontsOnOffer(
    useShown(({ document }) => document),
    loadedFonts,
  );
}

/** The words come first, so typing them must not run shortcuts. */
function selectWords(controls: HTMLElement | null): void {
  const words = controls?.querySelector("input");
  words?.focus();
  words?.select();
}

/** Each choice of the tool mounts its controls anew, which selects the words again. */
const useTimesChosen = create(() => 0);

function LetterControls({ values, onChange }: ControlsProps): ReactNode {
  const fonts = useLetterFonts();
  const timesChosen = useTimesChosen();
  return (
    <div key={timesChosen} className="contents" ref={selectWords}>
      <Fields options={{ ...wordOptions, ...fontOptions(fonts) }} values={values} onChange={onChange} />
    </div>
  );
}

export const lettersTool = defineTool({
  id: "letters",
  label: "Big Letters",
  icon: CaseUpper,
  key: "Shift+T",
  hint: "Type the words, then click where their middle goes. Enter leaves the field.",
  keywords: "font banner headline title large text",
  worksOn: "pixels",
  dragged: false,
  options: {
    letterScale: numberOption({
      label: "Scale",
      help: "How many times as large",
      min: 1,
      max: MAX_LETTER_SCALE,
      initial: 1,
    }),
  },
  Controls: LetterControls,
  onChosen: () => useTimesChosen.setState((times) => times + 1),
  apply(context) {
    const { end, area, document, loadedFonts, values } = context;
    const { letters } = valuesOrDefaults(wordOptions, values);
    const font = chosenFont(fontsOnOffer(document, loadedFonts), values);
    const scale = { scaleAcross: values.letterScale, scaleDown: values.letterScale };
    const recipe = newLettersRecipe(letters, font, scale, plus(end, area));
    const { value: drawn, error = "" } = tried(() => placeRecipe(recipe));
    if (!drawn) return { readout: "too large", finish: (): void => refuse(error) };
    return { ...withLayerAdded(context, drawn.placement), readout: describeSize(recipe.box), finish: editRecipe };
  },
});
