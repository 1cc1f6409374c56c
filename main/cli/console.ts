// Names and text from files pass through here, so that they cannot act on the user's terminal.
import { printable } from "../../shared/base/wording.js";

/** In place of a file's name: standard input or output. */
export const STDIO_PATH = "-";

export function printLine(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`kaypaint: ${printable(message)}\n`);
}

export function warn(name: string, notices: readonly string[]): void {
  for (const notice of notices) printError(`warning: ${name}: ${notice}`);
}
