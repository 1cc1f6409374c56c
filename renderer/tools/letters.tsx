import { CaseUpper } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import {
  type ChoiceOption,
  choiceOption,
  numberOption,
  textOption,
  valuesOrDefaults,
} from "../../shared/base/options.js";
import { builtInLetterFonts } from "../../shared/generators/lettering/fonts.js";
import { letter, measureLetters, missingLetters } from "../../shared/generators/lettering/letters.js";
import type { LetterFont } from "../../shared/model/document/recipe.js";
import { rectangle } from "../../shared/model/drawing/shapes.js";
import { warn } from "../store/notices.js";
import { type ToolboxState, useToolbox } from "../store/toolbox.js";
import { Fields } from "../widgets/Fields.js";
import { describeSize, inkOptions, painted } from "./painting.js";
import { type ControlsProps, defineTool } from "./tool.js";

const wordOptions = {
  letters: textOption({ label: "Words", help: "The words to draw in big letters", maxLength: 80, initial: "Kaypro" }),
};

export function letterFonts({ loadedFonts }: Pick<ToolboxState, "loadedFonts">): LetterFont[] {
  return [...builtInLetterFonts(), ...loadedFonts];
}

function fontOptions(fonts: readonly LetterFont[]): { letterFont: ChoiceOption } {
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

/** The words come first, so typing them must not run shortcuts. */
function selectWords(controls: HTMLElement | null): void {
  const words = controls?.querySelector("input");
  words?.focus();
  words?.select();
}

/** Each choice of the tool mounts its controls anew, which selects the words again. */
const useTimesChosen = create(() => 0);

function LetterControls({ values, onChange }: ControlsProps): ReactNode {
  const toolbox = useToolbox();
  const timesChosen = useTimesChosen();
  return (
    <div key={timesChosen} className="contents" ref={selectWords}>
      <Fields options={{ ...wordOptions, ...fontOptions(letterFonts(toolbox)) }} values={values} onChange={onChange} />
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
    letterScale: numberOption({ label: "Scale", help: "How many times as large", min: 1, max: 8, initial: 1 }),
    ink: inkOptions.ink,
    pattern: inkOptions.pattern,
  },
  Controls: LetterControls,
  onChosen: () => useTimesChosen.setState((times) => times + 1),
  apply(context) {
    const { end, values } = context;
    const fonts = letterFonts(context);
    const { letters, letterFont } = valuesOrDefaults({ ...wordOptions, ...fontOptions(fonts) }, values);
    const font = fonts[Number(letterFont.replace("font-", ""))];
    const [natural, scale] = [measureLetters(letters, font), values.letterScale];
    const size = { width: natural.width * scale, height: natural.height * scale };
    const origin = { x: end.x - (size.width >> 1), y: end.y - (size.height >> 1) };
    const brush = { ...context, paintOn: "pixels", values: { ...values, symmetry: "none" } } as const;
    const missing = missingLetters(letters, font);
    return {
      planes: painted(brush, ({ ink }) =>
        letter(letters, font, "left", (x, y) =>
          rectangle({ x: origin.x + x * scale, y: origin.y + y * scale, width: scale, height: scale }, true, ink),
        ),
      ),
      readout: describeSize(size),
      finish: (): void => warn(missing.length > 0 ? [`The font ${font.name} has no ${missing.join(" ")}.`] : []),
    };
  },
});
