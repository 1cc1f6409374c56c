import { namingFile } from "../../../shared/base/errors.js";
import { stemOf } from "../../../shared/base/file-names.js";
import { letterFontOfScreen } from "../../../shared/generators/lettering/artie-font.js";
import { useToolbox } from "../../store/toolbox.js";
import { chooseTool, setToolValues } from "../../tools/choices.js";
import { letterFonts } from "../../tools/letters.js";
import { chooseAndOpen } from "./open-file.js";

export function loadArtieFont(): Promise<void> {
  return chooseAndOpen("Load ARTIE Font", ({ name, document }) => {
    const font = namingFile(name, () => letterFontOfScreen(document.screens[0], stemOf(name)));
    useToolbox.setState(({ loadedFonts }) => ({ loadedFonts: [...loadedFonts, font] }));
    chooseTool("letters");
    setToolValues({ letterFont: `font-${letterFonts(useToolbox.getState()).length - 1}` });
  });
}
