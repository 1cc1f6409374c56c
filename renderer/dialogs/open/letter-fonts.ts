import { namingFile } from "../../../shared/base/errors.js";
import { stemOf } from "../../../shared/base/file-names.js";
import { letterFontOfScreen } from "../../../shared/generators/lettering/artie-font.js";
import { fontsOnOffer } from "../../../shared/generators/recipes/letters.js";
import { changeRecipe, currentRecipe } from "../../editing/recipes.js";
import { shown, shownDocument } from "../../store/editor.js";
import { isRecipePanelOpen } from "../../store/recipe-panel.js";
import { useToolbox } from "../../store/toolbox.js";
import { chooseTool, setToolValues } from "../../tools/choices.js";
import { fontChoice } from "../../tools/letters.js";
import { chooseAndOpen } from "./open-file.js";

/** The font goes to the big letters whose settings are open, or else to the tool. */
export function loadArtieFont(): Promise<void> {
  return chooseAndOpen("Load ARTIE Font", ({ name, document }) => {
    const font = namingFile(name, () => letterFontOfScreen(document.screens[0], stemOf(name)));
    useToolbox.setState(({ loadedFonts }) => ({ loadedFonts: [...loadedFonts, font] }));
    const recipe = currentRecipe();
    if (recipe?.kind === "letters" && isRecipePanelOpen(shown())) return changeRecipe({ ...recipe, font });
    chooseTool("letters");
    setToolValues({ letterFont: fontChoice(fontsOnOffer(shownDocument(), useToolbox.getState().loadedFonts), font) });
  });
}
