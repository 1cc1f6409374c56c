import type { NamedBytes } from "../../base/bytes.js";
import { InputError, namingFile } from "../../base/errors.js";
import {
  choiceOption,
  type GivenValues,
  numberOption,
  resolveOptions,
  toggleOption,
  type ValuesOf,
} from "../../base/options.js";
import type { SerialLine, ProgressListener } from "./line.js";
import { LINK_BAUD } from "./live/receiver.js";
import { checkLinkName, DRIVES, saveOnKaypro } from "./live/save-file.js";
import { hexTextOf, sendHex, sendRaw } from "./one-way.js";
import { sendXmodem } from "./xmodem.js";

/** The speeds that Kaypro's BAUDM and BAUDP offer, in the order of their menu. */
export const KAYPRO_SPEEDS = ["110", "300", "600", "1200", "2400", "4800", "9600", "19200"];
const EMULATOR_SPEEDS = ["38400", "57600", "115200"];

export const sendOptions = {
  baud: choiceOption({
    label: "Speed",
    help: "The speed in baud, which must be the same at both ends; for the link protocol, the default is 19200",
    choices: Object.fromEntries([
      ...KAYPRO_SPEEDS.map((speed) => [speed, `${speed} baud`] as const),
      ...EMULATOR_SPEEDS.map((speed) => [speed, `${speed} baud (too fast for a Kaypro)`] as const),
    ]),
    initial: "1200",
  }),
  protocol: choiceOption({
    label: "Protocol",
    help: "How to send: XMODEM needs a modem program on the Kaypro, hex needs only CP/M's PIP and LOAD, raw suits plain text or a printer, and link needs KPLINK.COM",
    choices: {
      xmodem: "XMODEM",
      hex: "Intel HEX, for PIP and LOAD",
      raw: "Raw bytes",
      link: "Link, to KPLINK",
    },
    initial: "xmodem",
  }),
  wait: numberOption({
    label: "Wait (seconds)",
    help: "How many seconds to wait for the receiver to start",
    min: 1,
    max: 600,
    initial: 60,
    when: { protocol: ["xmodem", "link"] },
  }),
  drive: choiceOption({
    label: "Drive",
    help: "Which of the Kaypro's drives the file goes on",
    choices: DRIVES,
    suffix: ":",
    initial: "current",
    when: { protocol: ["link"] },
  }),
  replace: toggleOption({
    label: "Replace a file of this name",
    help: "Replace a file of the same name on the Kaypro's disk",
    initial: false,
    when: { protocol: ["link"] },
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

export function usualBaud(protocol: Protocol): string {
  return protocol === "link" ? LINK_BAUD : sendOptions.baud.initial;
}

/** Checks what was given, and fills in the rest. */
export function sendSettingsOf(given: GivenValues): SendSettings {
  const { protocol } = resolveOptions(sendOptions, given);
  return resolveOptions(sendOptions, { ...given, baud: given.baud ?? usualBaud(protocol) });
}

/**
 * What travels for a file. It is worked out first, so that a file that cannot go is refused before a port is opened.
 */
export function payloadOf(file: NamedBytes, protocol: Protocol): NamedBytes {
  if (file.bytes.length === 0) throw new InputError(`${file.name}: the file is empty, so there is nothing to send`);
  if (protocol === "link") checkLinkName(file.name);
  return protocol === "hex" ? { ...file, bytes: namingFile(file.name, () => hexTextOf(file)) } : file;
}

/** Sends a payload over an open line. Returns any warnings. */
export async function sendOver(
  line: SerialLine,
  payload: NamedBytes,
  settings: SendSettings,
  onProgress: ProgressListener,
): Promise<string[]> {
  const { protocol, baud, wait } = settings;
  if (protocol === "link") return saveOnKaypro(line, payload, settings, onProgress);
  if (protocol === "xmodem") return sendXmodem(line, payload.bytes, wait, onProgress, Number(baud));
  if (protocol === "hex") await sendHex(line, payload.bytes, Number(baud), onProgress);
  else await sendRaw(line, payload.bytes, Number(baud), onProgress);
  return [];
}
