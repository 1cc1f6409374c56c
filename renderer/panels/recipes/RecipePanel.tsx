// The settings of big letters, a chart or a picture, which take the place of the glyphs while they are open.
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from "react";
import { tried } from "../../../shared/base/errors.js";
import { choiceOption } from "../../../shared/base/options.js";
import { plainResultNotices } from "../../../shared/generators/image-import/plain-result.js";
import { placeRecipe, recipeOnScreen } from "../../../shared/generators/recipes/place.js";
import { uncropRecipe } from "../../../shared/generators/recipes/resize.js";
import { sameRectangle } from "../../../shared/machine/screen/rectangles.js";
import type { Layer } from "../../../shared/model/document/layer.js";
import { isDraft, type Recipe } from "../../../shared/model/document/recipe.js";
import { remarksOn } from "../../editing/drafts.js";
import { changeRecipe } from "../../editing/recipes.js";
import { gestureOf } from "../../store/activity.js";
import { settle, useShown } from "../../store/editor.js";
import { placementOf, whyUnchangeable } from "../../store/layers.js";
import { closeRecipePanel, isRecipePanelOpen, useRecipePanel } from "../../store/recipe-panel.js";
import { useToolbox } from "../../store/toolbox.js";
import { moveTool } from "../../tools/move.js";
import { Fields } from "../../widgets/Fields.js";
import { focusCanvas } from "../../widgets/focus.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { ChartSettings } from "./ChartSettings.js";
import { LettersSettings } from "./LettersSettings.js";
import { PictureSettings } from "./PictureSettings.js";

const TITLES = { letters: "Big letters", chart: "Chart", picture: "Picture" };

const handleOptions = {
  handles: choiceOption({
    label: "Handles",
    help: "What dragging a handle on the canvas does. H takes one up for the arrow keys",
    choices: { resize: "Resize", crop: "Crop" },
    initial: "resize",
  }),
};

/** Closes the panel for good once its layer, or the Move tool, is no longer the current one. */
export function useRecipePanelOpen(): boolean {
  const panel = useRecipePanel();
  const moving = useToolbox(({ toolId }) => toolId === moveTool.id);
  const open = useShown((snapshot) => isRecipePanelOpen(snapshot, panel)) && moving;
  useEffect(() => {
    if (!open && panel.openFor !== null) closeRecipePanel();
  }, [open, panel]);
  return open;
}

function HandleSettings({ recipe }: { recipe: Recipe }): ReactNode {
  const cropping = useRecipePanel((panel) => panel.cropping);
  const uncrop = (): void => {
    // The button is about to be disabled, and would drop the focus.
    focusCanvas();
    changeRecipe(uncropRecipe(recipe));
  };
  return (
    <div className="row">
      <Fields
        options={handleOptions}
        values={{ handles: cropping ? "crop" : "resize" }}
        onChange={({ handles }) => useRecipePanel.setState({ cropping: handles === "crop" })}
      />
      <button
        type="button"
        className="button"
        title="Brings back what was cropped away"
        disabled={sameRectangle(recipe.crop, recipe.box)}
        onClick={uncrop}
      >
        Uncrop
      </button>
    </div>
  );
}

function RecipeNotices({ layer }: { layer: Layer }): ReactNode {
  const { recipe } = layer;
  const fileNotices = useRecipePanel((panel) => panel.fileNotices);
  // Drawing a picture has nothing to report, and takes the longest.
  const drawn = useMemo(() => (recipe && recipe.kind !== "picture" ? tried(() => placeRecipe(recipe)) : {}), [recipe]);
  const error = drawn.error && drawn.error[0].toUpperCase() + drawn.error.slice(1);
  const notices =
    recipe?.kind === "picture"
      ? [...remarksOn(recipe), ...plainResultNotices(layer, "labels")]
      : (drawn.value?.notices ?? []);
  return <NoticeList error={error} notices={[...fileNotices, ...notices]} />;
}

function done(): void {
  closeRecipePanel();
  focusCanvas();
}

export function RecipePanel(): ReactNode {
  // The fields have no need to follow a drag, which stays smooth without them.
  const placement = useShown((snapshot) => placementOf(gestureOf(snapshot)?.from ?? snapshot));
  const dragging = useShown((snapshot) => gestureOf(snapshot) !== null);
  const timesOpened = useRecipePanel((panel) => panel.timesOpened);
  const searching = isDraft(placement.layer.recipe);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const first = panel.current?.querySelector<HTMLElement>("fieldset:enabled :is(textarea, input)");
    (first ?? panel.current?.querySelector("button"))?.focus();
    if (first instanceof HTMLTextAreaElement && first.matches(".words")) first.select();
  }, [timesOpened]);
  // A handle that H takes up needs the arrow keys.
  useEffect(() => void (dragging && focusCanvas()), [dragging]);
  useEffect(() => (): void => void (document.activeElement === document.body && focusCanvas()), []);

  const [recipe, refusal] = [recipeOnScreen(placement), whyUnchangeable(placement)];
  if (!recipe) return null;
  const closeOnEscape = ({ key }: KeyboardEvent): void => void (key === "Escape" && done());
  return (
    <section
      ref={panel}
      className="panel recipe"
      data-live
      aria-busy={searching}
      aria-label={`${TITLES[recipe.kind]} settings`}
      onKeyDown={closeOnEscape}
    >
      <header className="row">
        <h2>{TITLES[recipe.kind]}</h2>
        {searching && <span className="quiet">Refining…</span>}
        <button
          type="button"
          className="button primary"
          title="Closes these settings (Esc). U opens them again"
          onClick={done}
        >
          Done
        </button>
      </header>
      {/* Each press, and each visit to a field, starts a step to undo. */}
      <fieldset disabled={refusal !== undefined} onPointerDown={settle} onFocus={settle}>
        {recipe.kind === "letters" && <LettersSettings recipe={recipe} />}
        {recipe.kind === "chart" && <ChartSettings recipe={recipe} />}
        {recipe.kind === "picture" && <PictureSettings recipe={recipe} />}
        <HandleSettings recipe={recipe} />
      </fieldset>
      <NoticeList notices={refusal ? [refusal] : []} />
      <RecipeNotices layer={placement.layer} />
    </section>
  );
}
