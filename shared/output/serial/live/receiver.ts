// KPLINK.COM, the program at the Kaypro's end of the live link.
import type { NamedBytes } from "../../../base/bytes.js";
import { choiceOption } from "../../../base/options.js";
import { code, symbols } from "../../../formats/player/receiver.z80";

/** What the speed port takes for each speed. */
const SPEED_CODES: Readonly<Record<string, number>> = {
  110: 0x02,
  300: 0x05,
  600: 0x06,
  1200: 0x07,
  2400: 0x0a,
  4800: 0x0c,
  9600: 0x0e,
  19200: 0x0f,
};
export const LINK_BAUD = "19200";

export const linkOptions = {
  baud: choiceOption({
    label: "Speed",
    help: "The speed in baud. KPLINK.COM sets the speed that it was made for, so give the same for both",
    choices: Object.fromEntries(Object.keys(SPEED_CODES).map((speed) => [speed, `${speed} baud`])),
    initial: LINK_BAUD,
  }),
};

export function receiverFile(baud: string): NamedBytes {
  const bytes = Uint8Array.from(code);
  bytes[symbols.speed - symbols.start] = SPEED_CODES[baud];
  return { name: "KPLINK.COM", bytes };
}

/** What to do at the Kaypro, as `whatToType` gives it. */
export function linkSteps(baud: number | string): string[] {
  const isSlower = Number(baud) < Number(LINK_BAUD);
  const speed = isSlower ? ` It must have been made for ${baud} baud.` : "";
  return [
    "Plug the cable into the Kaypro's serial data port.",
    `Start KayPaint's receiver, which sets the speed itself.${speed} Type: KPLINK`,
  ];
}

export function noReceiverMessage(waited: string, baud: number | string): string {
  return `KPLINK did not answer in ${waited}; check that it is running on the Kaypro, that it was made for ${baud} baud, and that the cable is in the serial data port`;
}
