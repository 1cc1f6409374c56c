#!/usr/bin/env node
import { cacheCompiledCode } from "./code-cache.js";
import { printError } from "./console.js";
import { runCli } from "./program.js";

cacheCompiledCode();

// A pipe that closes early, as with `head`, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") printError(`standard output: cannot be written: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});
void runCli(process.argv.slice(2)).then((code) => (process.exitCode = code));
