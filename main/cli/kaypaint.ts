#!/usr/bin/env node
import { cacheCompiledCode } from "./code-cache.js";
import { printError } from "./console.js";
import { runCli } from "./program.js";

const args = process.argv.slice(2);
// The cache keeps what its first run compiled, and showing the help compiles next to nothing.
if (!args.some((argument) => ["help", "--help", "-h"].includes(argument))) cacheCompiledCode();

// A pipe that closes early, as with `head`, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") printError(`standard output: cannot be written: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});
void runCli(args).then((code) => (process.exitCode = code));
