import type { ReactNode } from "react";
import { LIMITS } from "../../../shared/base/limits.js";
import type { GivenValues } from "../../../shared/base/options.js";
import { builtInLetterFonts } from "../../../shared/generators/lettering/fonts.js";
import { letterFontOf, lettersOptions } from "../../../shared/generators/recipes/letters.js";
import type { LettersRecipe } from "../../../shared/model/document/recipe.js";
import { changeRecipe } from "../../editing/recipes.js";
import { useToolbox } from "../../store/toolbox.js";
import { chosenFont, fontChoice, fontOptions, useLetterFonts } from "../../tools/letters.js";
import { Fields } from "../../widgets/Fields.js";
import { RecipeFields } from "./RecipeFields.js";

const { scaleAcross, scaleDown, align, ink, pattern, backing } = lettersOptions;

export function LettersSettings({ recipe }: { recipe: LettersRecipe }): ReactNode {
  const fonts = useLetterFonts();
  const changeFont = (values: GivenValues): void => {
    // A font that only this layer keeps stays on offer.
    useToolbox.setState({ loadedFonts: fonts.slice(builtInLetterFonts().length) });
    changeRecipe({ ...recipe, font: chosenFont(fonts, values) });
  };
  return (
    <>
      <textarea
        className="words"
        aria-label="Words"
        placeholder="Type the words"
        rows={2}
        maxLength={LIMITS.recipeLetters}
        spellCheck={false}
        value={recipe.text}
        onChange={({ target }) => changeRecipe({ ...recipe, text: target.value }, "text")}
      />
      <Fields
        options={fontOptions(fonts)}
        values={{ letterFont: fontChoice(fonts, letterFontOf(recipe)) }}
        onChange={changeFont}
      />
      <div className="row">
        <RecipeFields options={{ scaleAcross, scaleDown }} recipe={recipe} />
      </div>
      <RecipeFields options={{ ink, pattern, backing, align }} recipe={recipe} />
    </>
  );
}
