import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { messageOf, UsageError } from "../../shared/base/errors.js";
import { exists } from "../files/disk.js";
import { chartCommand } from "./chart.js";
import { addCommand, type CliCommand } from "./command.js";
import { printError } from "./console.js";
import { convertCommand } from "./convert.js";
import { diskCommand } from "./disk.js";
import { infoCommand } from "./info.js";
import { linkCommand } from "./link.js";
import { printCommand } from "./print.js";
import { sendCommand } from "./send.js";

const COMMANDS: readonly CliCommand[] = [
  convertCommand,
  infoCommand,
  chartCommand,
  printCommand,
  diskCommand,
  sendCommand,
  linkCommand,
];

const EXIT = { success: 0, badInput: 1, badUsage: 2 } as const;

export function createProgram(): Command {
  const program = new Command("kaypaint")
    .description(manifest.description)
    .version(manifest.version, "-V, --version", "Show the version")
    .helpOption("-h, --help", "Show this help")
    .helpCommand("help [command]", "Show a command's options")
    .enablePositionalOptions()
    .configureOutput({ outputError: (message) => printError(message.replace("error: ", "").trim().replace("\n", " ")) })
    .exitOverride();
  program
    .argument("[file]", "A file to open in the editor; with no command, kaypaint starts the editor")
    .option("--browser", "Open the editor in a web browser instead of its own window")
    .action(async (file: string | undefined, { browser = false }: { browser?: boolean }) => {
      if (file !== undefined && /^[a-z]+$/.test(file) && !(await exists(file)))
        throw new UsageError(`${file} is neither a command nor a file; see kaypaint --help`);
      if (program.args.length > 1)
        throw new UsageError("give the editor one file, or start with a command such as convert; see kaypaint --help");
      await (await import("../launcher/launch.js")).launchEditor(file, browser);
    });
  for (const command of COMMANDS) addCommand(program, command);
  // Lets a misspelt command reach the check above. Set last, because subcommands would inherit it.
  return program.allowExcessArguments();
}

/** Runs a command line, and returns its exit code. */
export async function runCli(args: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badUsage;
    printError(messageOf(error));
    return error instanceof UsageError ? EXIT.badUsage : EXIT.badInput;
  }
}
