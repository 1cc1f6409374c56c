#!/usr/bin/env node
import { codeOf } from "../files/disk.js";
import { printError } from "./console.js";
import { runCli } from "./program.js";

// A pipe that closes early, as with `head`, is not an error.
process.stdout.on("error", (error: Error) => {
  if (codeOf(error) !== "EPIPE") printError(`standard output: cannot be written: ${error.message}`);
  process.exit(codeOf(error) === "EPIPE" ? 0 : 1);
});
process.exitCode = await runCli(process.argv.slice(2));
