// Makes a fresh clone ready, with nothing but Node: `ensure.mjs` installs what is missing, `ensure.mjs build` also builds.
// Written for old Node too, so that it can say that it is too old.
import { spawnSync } from "child_process";
import { createHash } from "crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "fs";
import { join } from "path";
import { fileURLToPath } from "url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BUILD_INPUTS = [
  "main",
  "renderer",
  "shared",
  "assets",
  "docs",
  "README.md",
  "LICENSE",
  "package.json",
  "package-lock.json",
  "vite.config.ts",
];

/** @returns {void} */
function checkNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  console.error(`KayPaint needs Node 20.19, or 22.12 and later; this is Node ${process.versions.node}.`);
  process.exit(1);
}

/**
 * Runs npm here. Its output goes to standard error, since `npm pack` prints its result on standard output.
 * @param {string} command
 * @returns {void}
 */
function npm(command) {
  // A global install runs this as `prepare`, with settings that would send our own install elsewhere.
  const env = {
    ...process.env,
    npm_config_global: "false",
    npm_config_location: "project",
    npm_config_prefix: undefined,
    npm_config_dry_run: "false",
  };
  const { status } = spawnSync(`npm ${command}`, { cwd: ROOT, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status || 1);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

/**
 * Does `work` unless the stamp shows that it was done for these very inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 * @returns {void}
 */
function whenChanged(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesIn(join(ROOT, input)))) hash.update(readFileSync(file));
  const [path, digest] = [join(ROOT, stamp), hash.digest("hex")];
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  work();
  writeFileSync(path, digest);
}

checkNode();
whenChanged("node_modules/.installed", ["package-lock.json"], () => {
  // `npm ci` and `npm install` come here as `prepare`, when they have just done the work.
  const justInstalled = process.env.npm_lifecycle_event === "prepare" && existsSync(join(ROOT, "node_modules/vite"));
  if (!justInstalled) npm("ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error");
});
if (process.argv[2] === "build") whenChanged("out/.built", BUILD_INPUTS, () => npm("run --silent build"));
