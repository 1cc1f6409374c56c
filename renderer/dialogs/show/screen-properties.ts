import { LIMITS } from "../../../shared/base/limits.js";
import { choiceOption, numberOption, textOption } from "../../../shared/base/options.js";
import { MAX_SECONDS, MIN_SECONDS, type Transition } from "../../../shared/model/document/document.js";
import { describeScreen } from "../../editing/screens.js";
import { drawingOf, present } from "../../store/document.js";
import { askValues } from "../../widgets/FormDialog.js";

const USUAL_SECONDS = 3;

export async function askScreenProperties(): Promise<void> {
  const { name, seconds, transition } = drawingOf();
  const values = await askValues({
    title: `Screen ${present().index + 1}`,
    action: "OK",
    options: {
      name: textOption({ label: "Name", help: "Shown in the filmstrip", maxLength: LIMITS.nameLength, initial: name }),
      transition: choiceOption<Transition>({
        label: "Comes in by",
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
        step: 0.1,
        initial: seconds ?? USUAL_SECONDS,
        when: { stays: ["time"] },
      }),
    },
  });
  if (values)
    describeScreen({
      name: values.name,
      transition: values.transition,
      seconds: values.stays === "key" ? null : values.seconds,
    });
}
