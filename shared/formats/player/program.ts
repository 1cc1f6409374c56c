// The .COM that shows itself: the player, its settings and the packed screens.
import { concatBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { toggleOption, type ValuesOf } from "../../base/options.js";
import { counted, grouped } from "../../base/wording.js";
import { parkingFor, promptOption } from "../../compiler/parking.js";
import { COORDINATE_BIAS } from "../../machine/terminal/codes.js";
import type { Drawing } from "../../model/document/document.js";
import { flatten } from "../../model/document/planes.js";
import { packPicture, pictureOf, word } from "./pack.js";
import { code, symbols } from "./player.z80";

/** Memory from address 0 that the program may count on, for itself and for unpacking. */
const PROGRAM_AREA_KB = 48;
const TENTHS_IN_SECOND = 10;
/** Only a splash is still up when the prompt returns. Any other program clears the screen first. */
const NO_SPLASH_ADVICE = "turn Splash screen off (--no-splash); the program then shows it without a prompt";

export const programOptions = {
  splash: toggleOption({
    label: "Splash screen",
    help: "Leave the last picture on the screen and return to CP/M without waiting for a key",
    initial: false,
  }),
  loop: toggleOption({ label: "Loop", help: "Start again after the last screen", initial: false }),
  prompt: { ...promptOption, when: { splash: [true] } },
};

export interface Program {
  readonly bytes: Uint8Array;
  readonly notices: readonly string[];
}

function tenthsOf({ seconds }: Drawing): number {
  return seconds === null ? symbols.until_key : Math.max(1, Math.round(seconds * TENTHS_IN_SECOND));
}

/** Stops at the first screen that does not fit, so that a long show is refused as quickly as a short one. */
export function buildProgram(
  drawings: readonly Drawing[],
  { splash, loop, prompt }: ValuesOf<typeof programOptions>,
): Program {
  const room = PROGRAM_AREA_KB * 1024 - symbols.screens - symbols.work_bytes;
  const show: number[] = [];
  const notices: string[] = [];
  let before: Uint8Array | undefined;
  for (const [index, drawing] of drawings.entries()) {
    const screen = flatten(drawing);
    const picture = pictureOf(screen);
    const parking = parkingFor(screen, prompt, NO_SPLASH_ADVICE);
    const staysUp = splash && !loop && index === drawings.length - 1;
    if (staysUp) notices.push(...parking.notices);
    show.push(
      symbols[drawing.transition],
      ...word(staysUp ? symbols.no_wait : tenthsOf(drawing)),
      parking.row + COORDINATE_BIAS,
      ...packPicture(picture, before),
    );
    if (show.length >= room)
      throw new InputError(
        `the show is too large for a program's ${PROGRAM_AREA_KB} KB of memory: the first ${counted(index, "screen")} of ${grouped(drawings.length)} would fit`,
      );
    before = picture;
  }

  const bytes = concatBytes(code, show, [symbols.end_of_show]);
  bytes[symbols.looping - symbols.start] = Number(loop);
  bytes[symbols.splash - symbols.start] = Number(splash);
  bytes.set(word(symbols.start + bytes.length), symbols.picture - symbols.start);
  return { bytes, notices };
}
