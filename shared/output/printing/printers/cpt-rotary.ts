import { upTo } from "../../../base/numbers.js";
import { choiceOption } from "../../../base/options.js";
import { SPACE } from "../../../machine/screen/cell.js";
import { CR, escape, repeated } from "../ascii.js";
import { type Line, STEPS, type Strike, wheelOptions, wheelPrintout, wheelProof, wheelSheet } from "../daisy-wheel.js";
import { definePrinter } from "../printer.js";

const RIGHT = "1";
const DOWN = "4";
const MAX_STEPS = 80;
const STEPS_BIAS = 31;
/** Past this the driver piles everything onto the last column. */
const LINE_CHARACTERS = 132;
/** Two short, so that even the advance after the last strike stays inside the line. */
const USABLE_CHARACTERS = LINE_CHARACTERS - 2;

function move(direction: string, steps: number): number[] {
  return upTo(Math.ceil(steps / MAX_STEPS)).flatMap((index) =>
    escape(direction, STEPS_BIAS + Math.min(MAX_STEPS, steps - index * MAX_STEPS)),
  );
}

function moveRight(steps: number, advance: number): number[] {
  const command = move(RIGHT, steps);
  return steps % advance === 0 && steps / advance < command.length ? repeated(SPACE, steps / advance) : command;
}

/** Strikes that lie whole characters apart, so that the carriage never has to step back. */
function encodePass(strikes: readonly Strike[], advance: number): number[] {
  const bytes = strikes.flatMap(({ x, character }, index) => [
    ...moveRight(index === 0 ? x : x - strikes[index - 1].x - advance, advance),
    character,
  ]);
  return bytes.length > 0 ? [...bytes, CR] : [];
}

/** Every strike advances the carriage by a character, so a line takes a pass for each step within one. */
function encodeLine({ feed, strikes }: Line, advance: number): number[] {
  const passes = upTo(advance).map((offset) => strikes.filter(({ x }) => x % advance === offset));
  return [...move(DOWN, feed), ...passes.flatMap((pass) => encodePass(pass, advance))];
}

export const cptRotaryPrinter = definePrinter({
  id: "cpt-rotary",
  label: "CPT Rotary IV or V",
  extension: "prn",
  period: true,
  options: {
    ...wheelOptions,
    pitch: choiceOption({
      label: "Pitch",
      help: "Characters per inch on the Rotary, which must match the setting in the CPT's CONFIG program",
      choices: { "10": "10 (pica)", "12": "12 (elite)", "15": "15" },
      initial: "10",
    }),
  },
  sheet: (paper, { widePaper, pitch }) => wheelSheet(paper, widePaper, USABLE_CHARACTERS / Number(pitch)),
  proof: (page, layout, { shading }) => wheelProof(page, layout, shading),
  print: (layout, { shading, pitch }) =>
    wheelPrintout(layout, shading, (lines) => lines.flatMap((line) => encodeLine(line, STEPS.across / Number(pitch)))),
});
