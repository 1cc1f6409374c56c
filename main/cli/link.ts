import { once } from "node:events";
import { type NamedBytes, sameBytes } from "../../shared/base/bytes.js";
import { InputError, messageOf, UsageError } from "../../shared/base/errors.js";
import { extensionOf } from "../../shared/base/file-names.js";
import { type GivenValues, resolveOptions } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import { cpmNameNotices } from "../../shared/formats/export.js";
import { WRITERS } from "../../shared/formats/registry.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { flatten } from "../../shared/model/document/planes.js";
import { LiveLink } from "../../shared/output/serial/live/live-link.js";
import type { LinkState } from "../../shared/output/serial/live/mirror.js";
import { linkOptions, linkSteps, noReceiverMessage, receiverFile } from "../../shared/output/serial/live/receiver.js";
import { sendOptions } from "../../shared/output/serial/send.js";
import { exists } from "../files/disk.js";
import { watch } from "../files/watch.js";
import { nodeDriver } from "../serial/driver.js";
import { type CliCommand, textFlag } from "./command.js";
import { printError, printLine, STDIO_PATH, warn } from "./console.js";
import { INPUT_FLAGS, openInput, readInput } from "./input.js";
import { resolveOutput, writeOutput } from "./output.js";
import { PORT_FLAG, portOf, printSteps } from "./serial.js";

const options = {
  ...linkOptions,
  wait: { ...sendOptions.wait, help: "How many seconds to wait for the receiver; with --watch there is no limit" },
};

/** A receiver that is running answers sooner, and then nobody needs to be told to start it. */
const STEPS_MILLISECONDS = 1000;
/** A file that is still being written cannot be read either, and that is not worth a warning. */
const SAVING_MILLISECONDS = 500;

interface Picture {
  readonly file: NamedBytes;
  readonly screen: Screen;
  readonly warnings: readonly string[];
}

interface Job {
  readonly path: string;
  readonly given: GivenValues;
  readonly port: string;
  readonly baud: string;
  readonly picture: Picture;
}

async function pictureIn(path: string, given: GivenValues): Promise<Picture> {
  const { file, document, warnings } = await openInput(path, given, { whole: false, frames: false });
  const count = document.screens.length;
  const others = count > 1 ? [`This is the first of ${counted(count, "screen")}; --screen picks another.`] : [];
  return { file, screen: flatten(document.screens[0]), warnings: [...warnings, ...others] };
}

function printStepsSoon(baud: string): NodeJS.Timeout {
  return setTimeout(() => printSteps(linkSteps(baud), "No answer yet. On the Kaypro:"), STEPS_MILLISECONDS).unref();
}

async function showOnce({ port, baud, picture }: Job, waitSeconds: number): Promise<void> {
  let timers: NodeJS.Timeout[] = [];
  let finish: (isShown: boolean) => void = () => undefined;
  const finished = new Promise<boolean>((resolve) => (finish = resolve));
  const link = await LiveLink.open(nodeDriver, port, baud, (state) => {
    if (state === "shown") finish(true);
    if (state === "sending" || state === "shown") timers.splice(0).forEach(clearTimeout);
    else if (timers.length === 0) timers = [printStepsSoon(baud), setTimeout(() => finish(false), waitSeconds * 1000)];
  });
  link.show(picture.screen);
  const isShown = await finished;
  await link.close();
  if (!isShown) throw new InputError(`${port}: ${noReceiverMessage(counted(waitSeconds, "second"), baud)}`);
  warn(picture.file.name, picture.warnings);
  printLine(`${picture.file.name} is on the Kaypro's screen.`);
}

/** Says how the link is whenever that changes, but not for each packet. */
function stateReporter({ port, baud, picture }: Job): (state: LinkState) => void {
  let reported: LinkState | undefined;
  let stepsTimer: NodeJS.Timeout | undefined;
  return (state) => {
    clearTimeout(stepsTimer);
    if (state === "sending" || state === reported) return;
    reported = state;
    if (state === "shown") printLine(`${picture.file.name} is on the Kaypro's screen, which follows it. Ctrl-C stops.`);
    else if (state === "no port") printLine(`${port} has gone. Waiting for it to be plugged in again.`);
    else stepsTimer = printStepsSoon(baud);
  };
}

async function showAndWatch(job: Job): Promise<void> {
  const { path, given, port, baud, picture } = job;
  const link = await LiveLink.open(nodeDriver, port, baud, stateReporter(job));
  const warned = new Set<string>();
  let shown = picture;
  const show = (newest: Picture): void => {
    shown = newest;
    link.show(shown.screen);
    const fresh = shown.warnings.filter((warning) => !warned.has(warning));
    for (const warning of fresh) warned.add(warning);
    warn(shown.file.name, fresh);
  };
  show(picture);
  let errorTimer: NodeJS.Timeout | undefined;
  const stopWatching = watch(path, async () => {
    clearTimeout(errorTimer);
    try {
      // A photo takes seconds to open.
      if (!sameBytes((await readInput(path)).bytes, shown.file.bytes)) show(await pictureIn(path, given));
    } catch (error) {
      const message = `warning: ${messageOf(error)}. The Kaypro keeps the last picture.`;
      errorTimer = setTimeout(() => printError(message), SAVING_MILLISECONDS).unref();
    }
  });
  await once(process, "SIGINT");
  stopWatching();
  await link.close();
}

async function writeReceiver(path: string, baud: string): Promise<void> {
  const output = await resolveOutput(path);
  const extension = extensionOf(output.name);
  // A picture or a floppy image that is named here by mistake must not be lost.
  const isOtherKind = WRITERS.some(({ extensions }) => extensions.includes(extension)) || (await exists(path));
  if (output.isFile && extension !== "com" && isOtherKind)
    throw new UsageError(
      `${output.name}: the receiver is a program, so name it KPLINK.COM; kaypaint disk or send then carries it across`,
    );
  await writeOutput(output, receiverFile(baud).bytes);
  if (output.isFile) warn(output.name, cpmNameNotices(output.name));
}

export const linkCommand: CliCommand = {
  details:
    "The Kaypro must be running the receiver, KPLINK.COM. Make it with --write-receiver, and carry it across once with kaypaint send or kaypaint disk.",
  groups: [
    {
      heading: "Options",
      flags: {
        ...PORT_FLAG,
        "--watch": "Keep running, and show the file again whenever it is saved",
        "--write-receiver <file>": "Only write the receiver, as KPLINK.COM",
      },
      sets: [{ options }],
    },
    INPUT_FLAGS,
  ],
  async run([path], given) {
    const { baud, wait } = resolveOptions(options, given);
    const receiverPath = textFlag(given, "writeReceiver");
    if (receiverPath !== undefined) {
      if (path !== undefined || given.port !== undefined || given.watch)
        throw new UsageError("--write-receiver only writes a file; show a picture with a command of its own");
      return writeReceiver(receiverPath, baud);
    }
    if (path === undefined) throw new UsageError("give a file to show, or --write-receiver KPLINK.COM");
    if (path === STDIO_PATH && given.watch) throw new UsageError("standard input (-) cannot be watched");
    const job = { path, given, baud, port: await portOf(given), picture: await pictureIn(path, given) };
    await (given.watch ? showAndWatch(job) : showOnce(job, wait));
  },
};
