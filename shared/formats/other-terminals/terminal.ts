import { SPACE } from "../../machine/screen/cell.js";
import { COORDINATE_BIAS, TAB } from "../../machine/terminal/codes.js";
import { bdosColumnAfter, TAB_WIDTH, typedPart } from "../../machine/terminal/cpm.js";
import { Display } from "./display.js";

/** A generator that is given the stream's next byte at each `yield`. */
export type ByteConsumer<Result = void> = Generator<void, Result, number>;

export interface OtherTerminal {
  /** Its name after --target and --from. */
  readonly id: string;
  readonly label: string;
  /** As a notice calls it: "the PCW". */
  readonly name: string;
  readonly columns: number;
  readonly rows: number;
  /** Each attribute that it has, with the commands that switch it. */
  readonly switches: readonly { readonly bit: number; readonly on: string; readonly off: string }[];
  /** ASCII characters that it shows as something else, each with the character to send in its place. */
  readonly substitutes: Readonly<Record<string, string>>;
  /** Clears the screen and homes the cursor, from any mode that the last program left. */
  readonly clear: string;
  /** Followed by the row and the column, each plus 32. */
  readonly move: string;
  /** Its model: a function that acts on one command, given its first byte. */
  powerOn(display: Display): (first: number) => ByteConsumer;
}

/** A row, a column or a size. */
export function* coordinate(): ByteConsumer<number> {
  return (yield) - COORDINATE_BIAS;
}

/** The display as `TYPE file` leaves it, once the BDOS has turned tabs into spaces. */
export function typeOn(terminal: OtherTerminal, file: Uint8Array): { display: Display; cutShort: boolean } {
  const display = new Display(terminal.columns, terminal.rows);
  const execute = terminal.powerOn(display);
  let command: ByteConsumer | undefined;
  let column = 0;
  for (const typed of typedPart(file)) {
    const byte = typed === TAB ? SPACE : typed;
    do {
      column = bdosColumnAfter(column, byte);
      command ??= execute(byte);
      if (command.next(byte).done) command = undefined;
    } while (typed === TAB && column % TAB_WIDTH !== 0);
  }
  return { display, cutShort: command !== undefined };
}
