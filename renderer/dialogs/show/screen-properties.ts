import { LIMITS } from "../../../shared/base/limits.js";
import { choiceOption, numberOption, textOption } from "../../../shared/base/options.js";
import { MAX_SECONDS, MIN_SECONDS, type Transition } from "../../../shared/model/document/document.js";
import { setScreenProperties } from "../../editing/screens.js";
import { drawingOf, shown } from "../../store/editor.js";
import { askValues } from "../../widgets/FormDialog.js";

const DEFAULT_SECONDS = 3;

export async function askScreenProperties(): Promise<void> {
  const { name, seconds, transition } = drawingOf();
  const values = await askValues({
    title: `Screen ${shown().index + 1}`,
    action: "OK",
    options: {
      name: textOption({ label: "Name", help: "Shown in the filmstrip", maxLength: LIMITS.nameLength, initial: name }),
      transition: choiceOption<Transition>({
        label: "Transition",
        help: "How a show brings this screen in",
        choices: { cut: "Cut", wipe: "Wipe", dissolve: "Dissolve" },
        initial: transition,
      }),
      stays: choiceOption({
        label: "Stays",
        help: "How long a show holds this screen",
        choices: { key: "Until a key is pressed", time: "For a time" },
        initial: seconds === null ? "key" : "time",
      }),
      seconds: numberOption({
        label: "Seconds",
        help: "How long it stays",
        min: MIN_SECONDS,
        max: MAX_SECONDS,
        step: 0.01,
        initial: seconds ?? DEFAULT_SECONDS,
        when: { stays: ["time"] },
      }),
    },
  });
  if (values)
    setScreenProperties({
      name: values.name,
      transition: values.transition,
      seconds: values.stays === "key" ? null : values.seconds,
    });
}
