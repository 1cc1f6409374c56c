import { once } from "node:events";
import { createInterface } from "node:readline";
import { InputError, UsageError } from "../../shared/base/errors.js";
import { resolveOptions } from "../../shared/base/options.js";
import { counted, grouped, someOf } from "../../shared/base/wording.js";
import { rawWarnings, whatToType } from "../../shared/output/serial/instructions.js";
import type { Progress } from "../../shared/output/serial/line.js";
import { sendOptions } from "../../shared/output/serial/send.js";
import { listPorts } from "../serial/port.js";
import { sendFile } from "../serial/send-file.js";
import { type CliCommand, textFlag } from "./command.js";
import { printLine, warn } from "./console.js";
import { ignoredFlagWarnings } from "./flags.js";
import { readInput } from "./input.js";

const ERASE_LINE = "\r\x1b[K";
const MAX_PORTS_LISTED = 8;

async function missingPortError(): Promise<UsageError> {
  const paths = (await listPorts().catch(() => [])).map(({ path }) => path);
  const found = paths.length > 0 ? `this computer has ${someOf(paths, MAX_PORTS_LISTED)}` : "none was found";
  return new UsageError(`--port must name a serial port; ${found}`);
}

/** One line that is rewritten in place, and so only for a terminal. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(ERASE_LINE + text);
}

function showProgress({ stage, sent, total, retries }: Progress): void {
  const retried = retries > 0 ? `, ${counted(retries, "retry", "retries")}` : "";
  showStatus(
    stage === "waiting"
      ? "Waiting for the Kaypro to start receiving"
      : `${grouped(sent)} of ${counted(total, "byte")}${retried}`,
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
  usage: "send <file>",
  summary: "Send a file to the Kaypro over a serial cable",
  details: "The file is not converted. Once the port is open, this prints what to type on the Kaypro.",
  groups: [
    {
      heading: "Options",
      flags: {
        "--port <path>": "The serial port, such as /dev/ttyUSB0 or COM3; leave it out to list this computer's ports",
      },
      sets: [{ options: sendOptions }],
    },
  ],
  async run([path], given) {
    const { protocol, baud } = resolveOptions(sendOptions, given);
    const port = textFlag(given, "port");
    if (!port) throw await missingPortError();
    const file = await readInput(path);
    const interrupt = new AbortController();
    // The instructions wait until the port is open, so that nobody types them in vain.
    const onOpen = async (): Promise<void> => {
      printLine("On the Kaypro:");
      for (const step of whatToType(protocol, file.name, baud)) printLine(`  ${step}`);
      warn(file.name, ignoredFlagWarnings({ options: sendOptions }, given));
      if (protocol === "raw") warn(file.name, rawWarnings(file.bytes, baud));
      if (protocol !== "xmodem" && process.stdin.isTTY) await waitForEnter(interrupt.signal);
    };
    const cancel = (): void => interrupt.abort(new InputError(`${file.name}: sending was cancelled`));
    process.once("SIGINT", cancel);
    const control = { onOpen, onProgress: showProgress, signal: interrupt.signal };
    const notices = await sendFile(port, file, given, control).finally(() => {
      process.off("SIGINT", cancel);
      showStatus("");
    });
    warn(file.name, notices);
    printLine(`Sent ${file.name}, ${counted(file.bytes.length, "byte")}.`);
  },
};
