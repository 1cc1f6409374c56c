import type { NamedBytes } from "../../../shared/base/bytes.js";
import { InputError, messageOf } from "../../../shared/base/errors.js";
import { stemOf } from "../../../shared/base/file-names.js";
import { printable } from "../../../shared/base/wording.js";
import { newPictureRecipe, tracingOfPicture } from "../../../shared/generators/recipes/picture.js";
import type { PictureRecipe } from "../../../shared/model/document/recipe.js";
import { switchTool } from "../../editing/choose-tool.js";
import { deleteLayer } from "../../editing/layers.js";
import { addRecipe } from "../../editing/recipes.js";
import { clearScreen } from "../../editing/screens.js";
import { shown } from "../../store/editor.js";
import { stackOf } from "../../store/layers.js";
import { useView } from "../../store/view.js";
import { slowWorker } from "../../worker/background.js";

export async function importPicture({ name, bytes }: NamedBytes): Promise<void> {
  const picture = await slowWorker
    .run((jobs) => jobs.decodePicture(bytes))
    .catch((error: unknown) => Promise.reject(new InputError(`${name}: ${messageOf(error)}`)));
  addRecipe(newPictureRecipe(picture), printable(stemOf(name)), picture.notices);
}

/** The current layer gives way to a tracing of its picture. */
export function turnIntoTracing(recipe: PictureRecipe): void {
  useView.setState({ tracing: tracingOfPicture(recipe), tracingShown: true });
  if (stackOf(shown()).length > 1) deleteLayer();
  else clearScreen();
  switchTool("pencil");
}
