import type { NamedBytes } from "../../base/bytes.js";
import { InputError, namingFile } from "../../base/errors.js";
import { choiceOption, numberOption, type ValuesOf } from "../../base/options.js";
import type { SerialLine, ProgressListener } from "./line.js";
import { hexTextOf, sendHex, sendRaw } from "./one-way.js";
import { sendXmodem } from "./xmodem.js";

/** The speeds that Kaypro's BAUDM and BAUDP offer, in the order of their menu. */
export const KAYPRO_SPEEDS = ["110", "300", "600", "1200", "2400", "4800", "9600", "19200"];
const EMULATOR_SPEEDS = ["38400", "57600", "115200"];

export const sendOptions = {
  baud: choiceOption({
    label: "Speed",
    help: "The speed in baud, which must be the same at both ends",
    choices: Object.fromEntries([
      ...KAYPRO_SPEEDS.map((speed) => [speed, `${speed} baud`] as const),
      ...EMULATOR_SPEEDS.map((speed) => [speed, `${speed} baud (too fast for a Kaypro)`] as const),
    ]),
    initial: "1200",
  }),
  protocol: choiceOption({
    label: "Protocol",
    help: "How to send: XMODEM needs a modem program on the Kaypro, hex needs only CP/M's PIP and LOAD, and raw suits plain text or a printer",
    choices: { xmodem: "XMODEM", hex: "Intel HEX, for PIP and LOAD", raw: "Raw bytes" },
    initial: "xmodem",
  }),
  wait: numberOption({
    label: "Wait (seconds)",
    help: "How many seconds to wait for an XMODEM receiver to start",
    min: 1,
    max: 600,
    initial: 60,
    when: { protocol: ["xmodem"] },
  }),
  flowControl: choiceOption({
    label: "Flow control",
    help: "How a serial printer asks the computer to pause",
    choices: { none: "None", "xon-xoff": "XON/XOFF", "rts-cts": "RTS/CTS" },
    initial: "none",
    when: { protocol: ["raw"] },
  }),
};
export type SendSettings = ValuesOf<typeof sendOptions>;
export type Protocol = SendSettings["protocol"];

/**
 * What travels for a file. It is worked out first, so that a file that cannot go is refused before a port is opened.
 */
export function payloadOf(file: NamedBytes, protocol: Protocol): Uint8Array {
  if (file.bytes.length === 0) throw new InputError(`${file.name}: the file is empty, so there is nothing to send`);
  return protocol === "hex" ? namingFile(file.name, () => hexTextOf(file)) : file.bytes;
}

/** Sends a payload over an open line. Returns any warnings. */
export async function sendOver(
  line: SerialLine,
  payload: Uint8Array,
  { protocol, baud, wait }: SendSettings,
  onProgress: ProgressListener,
): Promise<string[]> {
  if (protocol === "xmodem") return sendXmodem(line, payload, wait, onProgress);
  if (protocol === "hex") await sendHex(line, payload, Number(baud), onProgress);
  else await sendRaw(line, payload, Number(baud), onProgress);
  return [];
}
