import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../support/cli.js";
import { installed } from "../../support/tools.js";

const git = (args: string[], input = "") => execFileSync("git", args, { input, encoding: "utf8" }).trim().split("\n");

/** The files whose bytes in a checkout with Windows line ends are not those that Git has stored. */
function changedByCheckout() {
  const path = scratch();
  git(["-c", "core.autocrlf=true", "-c", "core.eol=crlf", "checkout-index", "--all", `--prefix=${path()}/`]);
  const stored = git(["ls-files", "--stage"]).map((line) => line.split(/[ \t]/));
  const paths = stored.map(([, , , name]) => path(name));
  const hashes = git(["hash-object", "--no-filters", "--stdin-paths"], paths.join("\n"));
  return stored.filter(([, hash], at) => hash !== hashes[at]).map(([, , , name]) => name);
}

test.skipIf(!installed("git") || !existsSync(".git"))("a checkout with Windows line ends changes no file", () => {
  expect(changedByCheckout()).toEqual([]);
});
