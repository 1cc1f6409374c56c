import { Command, CommanderError, Help } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { messageOf, UsageError } from "../../shared/base/errors.js";
import type { CliCommand } from "./command.js";
import { printError } from "./console.js";

interface ListedCommand {
  /** Its name and arguments. */
  readonly usage: string;
  readonly summary: string;
  load(): Promise<CliCommand>;
}

const COMMANDS: readonly ListedCommand[] = [
  {
    usage: "convert <input> <output>",
    summary: "Convert a picture, text or document to another format",
    load: async () => (await import("./convert.js")).convertCommand,
  },
  {
    usage: "info <input>",
    summary: "Show a file's format, contents and layers, and its size and losses on each kind of machine",
    load: async () => (await import("./info.js")).infoCommand,
  },
  {
    usage: "chart <data> <output>",
    summary: "Draw a bar, line or pie chart from a CSV file",
    load: async () => (await import("./chart.js")).chartCommand,
  },
  {
    usage: "print <input> <output>",
    summary: "Print a picture as a PDF, or for a dot-matrix or daisy-wheel printer",
    load: async () => (await import("./print.js")).printCommand,
  },
  {
    usage: "disk <image> <files...>",
    summary: "Copy files onto a new or existing Kaypro floppy image (.hfe, .img or .imd)",
    load: async () => (await import("./disk.js")).diskCommand,
  },
  {
    usage: "send <file>",
    summary: "Send a file to the Kaypro over a serial cable",
    load: async () => (await import("./send.js")).sendCommand,
  },
  {
    usage: "link [file]",
    summary: "Show a picture on the Kaypro's own screen, over a serial cable",
    load: async () => (await import("./link.js")).linkCommand,
  },
];

const EXIT = { success: 0, badInput: 1, badUsage: 2 } as const;

/** Every listed command has options, although one that is not loaded does not know it. */
function subcommandTerm(command: Command): string {
  const listed = COMMANDS.find(({ usage }) => usage.startsWith(`${command.name()} `));
  return listed?.usage.replace(" ", " [options] ") ?? new Help().subcommandTerm(command);
}

/** Only a command that `args` names is loaded and given its flags, which keeps the start quick. */
export async function createProgram(args: readonly string[]): Promise<Command> {
  const program = new Command("kaypaint")
    .description(manifest.description)
    .version(manifest.version, "-V, --version", "Show the version")
    .helpOption("-h, --help", "Show this help")
    .helpCommand("help [command]", "Show a command's options")
    .configureHelp({ subcommandTerm })
    .enablePositionalOptions()
    .configureOutput({ outputError: (message) => printError(message.replace("error: ", "").trim().replace("\n", " ")) })
    .exitOverride();
  program
    .argument("[file]", "A file to open in the editor; with no command, kaypaint starts the editor")
    .option("--browser", "Open the editor in a web browser instead of its own window")
    .action(async (file: string | undefined, { browser = false }: { browser?: boolean }) => {
      const { exists } = await import("../files/disk.js");
      if (file !== undefined && /^[a-z]+$/.test(file) && !(await exists(file)))
        throw new UsageError(`${file} is neither a command nor a file; see kaypaint --help`);
      if (program.args.length > 1)
        throw new UsageError("give the editor one file, or start with a command such as convert; see kaypaint --help");
      await (await import("../launcher/launch.js")).launchEditor(file, browser);
    });
  for (const listed of COMMANDS) {
    const command = program.command(listed.usage).summary(listed.summary);
    if (args.includes(command.name())) (await import("./command.js")).defineCommand(command, await listed.load());
  }
  // Lets a misspelt command reach the check above. Set last, because subcommands would inherit it.
  return program.allowExcessArguments();
}

/** Runs a command line, and returns its exit code. */
export async function runCli(args: readonly string[]): Promise<number> {
  try {
    await (await createProgram(args)).parseAsync(args, { from: "user" });
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badUsage;
    printError(messageOf(error));
    return error instanceof UsageError ? EXIT.badUsage : EXIT.badInput;
  }
}
