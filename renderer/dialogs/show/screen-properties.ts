import { LIMITS } from "../../../shared/base/limits.js";
import { choiceOption, numberOption, textOption, toggleOption } from "../../../shared/base/options.js";
import { grouped } from "../../../shared/base/wording.js";
import { MAX_SECONDS, MIN_SECONDS, type Transition } from "../../../shared/model/document/document.js";
import { hasSeveralScreens } from "../../editing/screen-selection.js";
import { ANIMATION_SECONDS, setScreenProperties } from "../../editing/screens.js";
import { drawingOf, shown } from "../../store/editor.js";
import { askValues } from "../../widgets/FormDialog.js";

/** What one screen is offered, which is most often a slide. */
const SLIDE_SECONDS = 3;
const KEEP = { keep: "As they are" };

export const secondsOption = numberOption({
  label: "Seconds",
  help: "How long a screen stays. 0.1 is ten screens a second",
  min: MIN_SECONDS,
  max: MAX_SECONDS,
  step: 0.01,
  initial: ANIMATION_SECONDS,
});

const transitionOption = choiceOption<Transition>({
  label: "Transition",
  help: "How a show or a .COM brings a screen in. A movie always cuts",
  choices: { cut: "Cut", wipe: "Wipe", dissolve: "Dissolve" },
  initial: "cut",
});

const staysOption = choiceOption({
  label: "Stays",
  help: "How long a show holds a screen",
  choices: { key: "Until a key is pressed", time: "For a time" },
  initial: "time",
});

const IF_TIMED = { stays: ["time"] };

async function askForOne(): Promise<void> {
  const [{ document, index }, drawing] = [shown(), drawingOf()];
  const forAll = toggleOption({ label: "All screens", help: "Give every screen this duration", initial: false });
  const secondsField = { seconds: { ...secondsOption, initial: drawing.seconds ?? SLIDE_SECONDS, when: IF_TIMED } };
  const values = await askValues({
    title: `Screen ${index + 1}`,
    action: "OK",
    options: {
      // A timed screen opens on its seconds, as several do.
      ...(drawing.seconds !== null && secondsField),
      name: textOption({
        label: "Name",
        help: "Shown in the timeline",
        maxLength: LIMITS.nameLength,
        initial: drawing.name,
      }),
      transition: { ...transitionOption, initial: drawing.transition },
      stays: choiceOption({ ...staysOption, initial: drawing.seconds === null ? "key" : "time" }),
      ...secondsField,
      ...(document.screens.length > 1 && { forAll }),
    },
  });
  if (!values) return;
  const { name, transition } = values;
  const seconds = values.stays === "key" ? null : values.seconds;
  setScreenProperties((at) => (at === index ? { name, transition, seconds } : values.forAll ? { seconds } : {}));
}

/** It opens on the seconds, so that timing a range is P, a number and Enter. */
async function askForSeveral(): Promise<void> {
  const { document, selectedScreens } = shown();
  const [selected, drawing] = [new Set(selectedScreens), drawingOf()];
  const transitions = new Set(selectedScreens.map((at) => document.screens[at].transition));
  const values = await askValues({
    title: `${grouped(selected.size)} Screens`,
    action: "OK",
    options: {
      seconds: { ...secondsOption, initial: drawing.seconds ?? ANIMATION_SECONDS, when: IF_TIMED },
      stays: choiceOption({ ...staysOption, choices: { ...staysOption.choices, ...KEEP } }),
      transition: choiceOption({
        ...transitionOption,
        choices: { ...transitionOption.choices, ...KEEP },
        initial: transitions.size > 1 ? "keep" : drawing.transition,
      }),
    },
  });
  if (!values) return;
  const { stays, seconds, transition } = values;
  const change = {
    ...(stays !== "keep" && { seconds: stays === "key" ? null : seconds }),
    ...(transition !== "keep" && { transition }),
  };
  setScreenProperties((at) => (selected.has(at) ? change : {}));
}

export function askScreenProperties(): Promise<void> {
  return hasSeveralScreens() ? askForSeveral() : askForOne();
}
