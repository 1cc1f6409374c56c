import { concatBytes } from "../base/bytes.js";
import { choiceOption, resolveOptions, type ValuesOf } from "../base/options.js";
import { differingCells, type Screen } from "../machine/screen/screen.js";
import { DEL, END_OF_FILE } from "../machine/terminal/codes.js";
import { typeFile } from "../machine/terminal/cpm.js";
import type { LineCommand } from "../machine/terminal/parser.js";
import { Terminal } from "../machine/terminal/terminal.js";
import { parkingFor, promptOption } from "./parking.js";
import { encodePlainly } from "./plain.js";
import { shortestStream } from "./still.js";
import { type FittedScreen, fitToTarget, targetOption } from "./targets.js";

export const compileOptions = {
  target: targetOption,
  effort: choiceOption({
    label: "Compression",
    help: "How long to search for the smallest file; the picture is the same either way",
    choices: { quick: "Quick", best: "Best (smallest file)" },
    initial: "best",
  }),
  prompt: promptOption,
};
export type CompileOptions = ValuesOf<typeof compileOptions>;

export interface Compiled extends FittedScreen {
  /** The file for TYPE, closing 1Ah included. */
  readonly bytes: Uint8Array;
  readonly promptRow: number;
}

const FALLBACK_NOTICE =
  "The compressed file failed its check, so a larger, uncompressed one was written. The picture is the same; please report this.";

/** The stream that shows a screen when it is TYPEd. `hints` are lines that may have drawn it, in order. */
export function compile(
  screen: Screen,
  options: Partial<CompileOptions> = {},
  hints: readonly LineCommand[] = [],
): Compiled {
  const { target, effort, prompt } = resolveOptions(compileOptions, options);
  const fitted = fitToTarget(screen, target);
  const parking = parkingFor(fitted.screen, prompt);
  const stream = shortestStream(fitted.screen, { portable: target === "any", parkingRow: parking.row }, effort, hints);
  const isValid = replaysAs(stream, fitted.screen, parking.row);
  return {
    ...fitted,
    bytes: concatBytes(isValid ? stream : encodePlainly(fitted.screen, parking.row), [END_OF_FILE]),
    promptRow: parking.promptRow,
    notices: [...fitted.notices, ...parking.notices, ...(isValid ? [] : [FALLBACK_NOTICE])],
  };
}

/** Whether a stream shows the screen over whatever was there, and leaves the terminal ready for the prompt. */
function replaysAs(stream: Uint8Array, screen: Screen, parkingRow: number): boolean {
  const terminal = new Terminal();
  terminal.screen.codes.fill(DEL);
  typeFile(stream, terminal);
  const hasDefaultModes =
    terminal.attributes === 0 && !terminal.videoMode && !terminal.inSequence && terminal.cursorVisible;
  const isParked = terminal.row === parkingRow && terminal.scrolls === 0;
  return hasDefaultModes && isParked && differingCells(terminal.screen, screen).length === 0;
}
