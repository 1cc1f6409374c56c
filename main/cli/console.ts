// Names and text from files pass through here, so that their control characters cannot reach the terminal.
import { printable } from "../../shared/base/wording.js";

/** The path that means standard input or output. */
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
