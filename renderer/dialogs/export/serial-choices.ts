// What each dialog that uses a serial port offers, and what it starts with.
import type { GivenValues, Options } from "../../../shared/base/options.js";
import { sendOptions, type SendSettings, usualBaud } from "../../../shared/output/serial/send.js";
import { rememberedLink } from "../../link/connection.js";
import { useLink } from "../../store/link.js";

/** Sending a picture to the Kaypro, sending it the live link's receiver, or printing. */
export type SerialUse = "kaypro" | "receiver" | "printer";

const { protocol, baud, wait, flowControl, drive } = sendOptions;

export const SERIAL_OPTIONS: Readonly<Record<SerialUse, Options>> = {
  // Replacing a file is a question, asked when there is one.
  kaypro: { protocol, baud, wait, flowControl, drive },
  // Raw bytes would spoil a program, and the link needs this very one.
  receiver: {
    protocol: { ...protocol, choices: { xmodem: protocol.choices.xmodem, hex: protocol.choices.hex } },
    baud,
    wait,
  },
  printer: { baud, flowControl },
};

/** What comes before the remembered choices. While the live link is on, a picture goes through it. */
export function firstSerialChoices(use: SerialUse, port: string): GivenValues {
  const link = useLink.getState();
  if (link && use === "kaypro") return { protocol: "link", port: link.port, baud: link.baud };
  return port === "" ? {} : { port };
}

/** A change to or from the link brings its speed along, since the receiver sets its own. */
export function withSpeed(change: GivenValues, before: Pick<SendSettings, "protocol">): GivenValues {
  if (change.protocol === "link") return { ...change, baud: (useLink.getState() ?? rememberedLink()).baud };
  return change.protocol !== undefined && before.protocol === "link"
    ? { ...change, baud: usualBaud("xmodem") }
    : change;
}
