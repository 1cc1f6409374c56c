import { once } from "node:events";
import { createInterface } from "node:readline";
import { InputError } from "../../shared/base/errors.js";
import { counted, grouped } from "../../shared/base/wording.js";
import { rawWarnings, whatToType } from "../../shared/output/serial/instructions.js";
import type { Progress } from "../../shared/output/serial/line.js";
import { sendOptions, sendSettingsOf } from "../../shared/output/serial/send.js";
import { sendFile } from "../../shared/output/serial/send-file.js";
import { nodeDriver } from "../serial/driver.js";
import type { CliCommand } from "./command.js";
import { printLine, warn } from "./console.js";
import { ignoredFlagWarnings } from "./flags.js";
import { readInput } from "./input.js";
import { PORT_FLAG, portOf, printSteps } from "./serial.js";

const ERASE_LINE = "\r\x1b[K";

/** One line that is rewritten in place, and so only for a terminal. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(ERASE_LINE + text);
}

function showProgress({ stage, sent, total, retries }: Progress): void {
  const retried = retries > 0 ? `, ${counted(retries, "retry", "retries")}` : "";
  showStatus(
    stage === "waiting" ? "Waiting for the Kaypro" : `${grouped(sent)} of ${counted(total, "byte")}${retried}`,
  );
}

/** CP/M's PIP gives no sign that it is ready, so ask the user. */
async function waitForEnter(signal: AbortSignal): Promise<void> {
  const keyboard = createInterface({ input: process.stdin, terminal: false });
  process.stderr.write("Press Enter when the Kaypro is ready to receive. ");
  // Ctrl-D counts as Enter.
  await Promise.race([once(keyboard, "line", { signal }), once(keyboard, "close", { signal })]).catch(() => undefined);
  keyboard.close();
  signal.throwIfAborted();
}

export const sendCommand: CliCommand = {
  details: "The file is not converted. Once the port is open, this prints what to type on the Kaypro.",
  groups: [
    {
      heading: "Options",
      flags: PORT_FLAG,
      sets: [{ options: sendOptions }],
    },
  ],
  async run([path], given) {
    const { protocol, baud } = sendSettingsOf(given);
    const port = await portOf(given);
    const file = await readInput(path);
    const interrupt = new AbortController();
    // The instructions wait until the port is open, so that nobody types them in vain.
    const onOpen = async (): Promise<void> => {
      printSteps(whatToType(protocol, file.name, baud));
      warn(file.name, ignoredFlagWarnings({ options: sendOptions }, given));
      if (protocol === "raw") warn(file.name, rawWarnings(file.bytes, baud));
      if ((protocol === "hex" || protocol === "raw") && process.stdin.isTTY) await waitForEnter(interrupt.signal);
    };
    const cancel = (): void => interrupt.abort(new InputError(`${file.name}: sending was cancelled`));
    process.once("SIGINT", cancel);
    const control = { onOpen, onProgress: showProgress, signal: interrupt.signal };
    const notices = await sendFile(nodeDriver, port, file, given, control).finally(() => {
      process.off("SIGINT", cancel);
      showStatus("");
    });
    warn(file.name, notices);
    printLine(`Sent ${file.name}, ${counted(file.bytes.length, "byte")}.`);
  },
};
