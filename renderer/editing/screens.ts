import { InputError } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { grouped } from "../../shared/base/wording.js";
import { type Drawing, newDrawing } from "../../shared/model/document/document.js";
import { blankPlanes, type Planes, samePlanes } from "../../shared/model/document/planes.js";
import { drawingOf, setScreens, settle, showScreen } from "../store/editor.js";

/** Adds screens after the current one, and shows the first of them. */
export function addScreens(added: readonly Drawing[] = [newDrawing()]): void {
  const { document, index } = settle();
  if (document.screens.length + added.length > LIMITS.screens)
    throw new InputError(`A document holds at most ${grouped(LIMITS.screens)} screens.`);
  setScreens(document.screens.toSpliced(index + 1, 0, ...added), index + 1);
}

/** An imported picture or a chart takes the current screen if that is empty, and otherwise a new one. */
export function addPicture(planes: Planes, name: string): void {
  const added = newDrawing(planes, name.slice(0, LIMITS.nameLength));
  const { document, index } = settle();
  if (!samePlanes(drawingOf(), blankPlanes())) return addScreens([added]);
  const { seconds, transition } = drawingOf();
  setScreens(
    document.screens.with(index, { ...added, name: drawingOf().name || added.name, seconds, transition }),
    index,
  );
}

export function deleteScreen(): void {
  const { document, index } = settle();
  if (document.screens.length > 1)
    setScreens(document.screens.toSpliced(index, 1), Math.min(index, document.screens.length - 2));
}

export function moveScreen(from: number, to: number): void {
  const { screens } = settle().document;
  if (to === from || to < 0 || to >= screens.length) return;
  // So that undo shows the screen that moves back.
  showScreen(from);
  setScreens(screens.toSpliced(from, 1).toSpliced(to, 0, screens[from]), to);
}

export function setScreenProperties(change: Pick<Drawing, "name" | "seconds" | "transition">): void {
  const [{ document, index }, drawing] = [settle(), drawingOf()];
  if (change.name !== drawing.name || change.seconds !== drawing.seconds || change.transition !== drawing.transition)
    setScreens(document.screens.with(index, { ...drawing, ...change }), index);
}
