#!/usr/bin/env node
import module from "node:module";
import { printError } from "./console.js";
import { runCli } from "./program.js";

// From Node 22 on, the commands that are loaded later need not be compiled at every start.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A pipe that closes early, as with `head`, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") printError(`standard output: cannot be written: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});
void runCli(process.argv.slice(2)).then((code) => (process.exitCode = code));
