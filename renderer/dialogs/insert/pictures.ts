import type { NamedBytes } from "../../../shared/base/bytes.js";
import { InputError, messageOf } from "../../../shared/base/errors.js";
import { stemOf } from "../../../shared/base/file-names.js";
import { counted, printable } from "../../../shared/base/wording.js";
import { newPictureRecipe, tracingOfPicture } from "../../../shared/generators/recipes/picture.js";
import type { Drawing } from "../../../shared/model/document/document.js";
import type { PictureRecipe } from "../../../shared/model/document/recipe.js";
import { switchTool } from "../../editing/choose-tool.js";
import { deleteLayer } from "../../editing/layers.js";
import { addRecipe } from "../../editing/recipes.js";
import { addScreens, clearScreen } from "../../editing/screens.js";
import { isUnused, setScreens, shown } from "../../store/editor.js";
import { stackOf } from "../../store/layers.js";
import { showInfo, warn } from "../../store/notices.js";
import { useView } from "../../store/view.js";
import { runWithProgress, useProgress } from "../../worker/progress.js";
import { drawingOfStacked } from "../../worker/stacked-screen.js";

/** They take the place of a new document's empty screen. */
function addFrames(frames: readonly Drawing[]): void {
  if (isUnused()) setScreens(frames, 0);
  else addScreens(frames);
}

/** A still picture becomes a layer, and an animation becomes screens. */
export async function importPicture({ name, bytes }: NamedBytes): Promise<void> {
  const layerName = printable(stemOf(name));
  const stopReporting = useProgress.subscribe(
    (progress) => progress && showInfo(`Drawing frame ${progress.done} of ${progress.total} from ${name}…`),
  );
  const { still, screens, notices } = await runWithProgress((jobs, onFrame) =>
    jobs.importPicture(bytes, layerName, onFrame),
  )
    .catch((error: unknown) => Promise.reject(new InputError(`${name}: ${messageOf(error)}`)))
    .finally(stopReporting);
  if (still) return addRecipe(newPictureRecipe(still), layerName, notices);
  addFrames(screens.map(drawingOfStacked));
  showInfo(`Added ${counted(screens.length, "screen")} from ${name}.`);
  warn(notices.map((notice) => `${name}: ${notice}`));
}

/** The current layer gives way to a tracing of its picture. */
export function turnIntoTracing(recipe: PictureRecipe): void {
  useView.setState({ tracing: tracingOfPicture(recipe), tracingShown: true });
  if (stackOf(shown()).length > 1) deleteLayer();
  else clearScreen();
  switchTool("pencil");
}
