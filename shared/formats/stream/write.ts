import { choiceOption, toggleOption } from "../../base/options.js";
import { compile, compileOptions } from "../../compiler/compile.js";
import { hintsOf } from "../../model/document/hints.js";
import { flatten } from "../../model/document/planes.js";
import { cpt8000 } from "../other-terminals/cpt8000.js";
import { encodeFor } from "../other-terminals/encode.js";
import { pcw } from "../other-terminals/pcw.js";
import { defineWriter } from "../writer.js";

const OTHER_TERMINALS = { pcw, cpt8000 };
const ON_KAYPROS = { target: Object.keys(compileOptions.target.choices) };

function isOtherTerminal(target: string): target is keyof typeof OTHER_TERMINALS {
  return target in OTHER_TERMINALS;
}

export const streamWriter = defineWriter({
  id: "stream",
  label: "File for CP/M's TYPE",
  help: "A small file that shows the picture on the Kaypro when you enter TYPE and its name",
  extensions: ["txt"],
  holds: "screen",
  forCpm: true,
  options: {
    ...compileOptions,
    target: choiceOption({
      ...compileOptions.target,
      choices: { ...compileOptions.target.choices, pcw: pcw.label, cpt8000: cpt8000.label },
    }),
    effort: { ...compileOptions.effort, when: ON_KAYPROS },
    prompt: { ...compileOptions.prompt, when: ON_KAYPROS },
    twoLines: toggleOption({
      label: "Double height",
      help: "On the CPT 8000's tall screen, use two lines for each row of a picture that has no text",
      initial: true,
      when: { target: [cpt8000.id] },
    }),
  },
  write({ screens: [drawing] }, { target, twoLines, ...values }) {
    if (isOtherTerminal(target)) {
      const { bytes, notices, screen } = encodeFor(OTHER_TERMINALS[target], flatten(drawing), twoLines);
      return { bytes, notices, foreign: screen };
    }
    const { bytes, notices, screen } = compile(flatten(drawing), { ...values, target }, hintsOf(drawing));
    return { bytes, notices, shown: screen };
  },
});
