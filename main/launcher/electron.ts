import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "../../shared/base/errors.js";
import { codeOf } from "../files/disk.js";
import { downloadFailure, type Failure, SANDBOX_REFUSED, startFailure } from "./failures.js";

const APP_FOLDER = resolve(fileURLToPath(new URL(/* @vite-ignore */ "../..", import.meta.url)));
const DOWNLOAD_TIMEOUT_MINUTES = 10;
/** An Electron that fails sooner than this never opened a window. */
const STARTUP_MS = 5000;
/** How long the last words of an Electron that failed may take to arrive. */
const LAST_WORDS_MS = 500;
const MAX_OUTPUT_KEPT = 64 * 1024;
/** Electron's installer says only "fetch failed", so this makes Node itself say what became of the connection. */
const REPORT_CONNECTION_ERRORS = `data:text/javascript,${encodeURIComponent(`
  import { subscribe } from "node:diagnostics_channel";
  subscribe("undici:client:connectError", ({ connectParams, error }) =>
    console.error("Cannot connect to " + connectParams.hostname + ": " + (error.message || error.code)));
`)}`;
const BINARY_NAMES: Partial<Record<NodeJS.Platform, string>> = {
  win32: "electron.exe",
  darwin: "Electron.app/Contents/MacOS/Electron",
};

export function hasDisplay(): boolean {
  return (
    process.platform === "darwin" ||
    process.platform === "win32" ||
    Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** Found without importing the package, which would start a download. */
function packageFolder(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve("electron/package.json"));
  } catch {
    return undefined;
  }
}

function download(folder: string): Failure | undefined {
  process.stderr.write("Downloading Electron, which KayPaint needs for its window (first run only)...\n");
  const args = ["--import", REPORT_CONNECTION_ERRORS, join(folder, "install.js")];
  const { status, error, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    timeout: DOWNLOAD_TIMEOUT_MINUTES * 60_000,
  });
  if (codeOf(error) === "ETIMEDOUT") return downloadFailure(`It took more than ${DOWNLOAD_TIMEOUT_MINUTES} minutes.`);
  return status === 0 ? undefined : downloadFailure(error ? messageOf(error) : stderr);
}

/** The path of Electron's binary, which is downloaded if need be. `folder` is that of the electron package. */
export function findElectron(folder: string | undefined): string | Failure {
  const name = BINARY_NAMES[process.platform] ?? "electron";
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) {
    const binary = resolve(override, name);
    const details = [`ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${binary}.`];
    return existsSync(binary) ? binary : { summary: "Electron was not found", details };
  }
  if (!folder) return { summary: "Electron is not installed", details: [] };
  const binary = join(folder, "dist", name);
  // path.txt is written last, so a download that was cut short has none.
  return existsSync(binary) && existsSync(join(folder, "path.txt")) ? binary : (download(folder) ?? binary);
}

async function runElectron(binary: string, args: readonly string[]): Promise<Failure | undefined> {
  // Chromium refuses to start its sandbox as root.
  const flags = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const started = Date.now();
  let output = "";
  try {
    const child = spawn(binary, [...args, ...flags], {
      stdio: ["inherit", "inherit", "pipe"],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    });
    child.stderr.on("data", (chunk: Buffer) => {
      process.stderr.write(chunk);
      if (output.length < MAX_OUTPUT_KEPT) output += chunk.toString();
    });
    // A helper process may keep the pipe open after Electron has gone.
    child.once("exit", () => setTimeout(() => child.stderr.destroy(), LAST_WORDS_MS).unref());
    const [code, signal] = (await once(child, "close")) as [number | null, string | null];
    if (code === 0) return undefined;
    const ending = signal ? `was stopped by ${signal}` : `ended with exit code ${code}`;
    // Ubuntu may take many seconds over its report of a crash.
    if (Date.now() - started < STARTUP_MS || SANDBOX_REFUSED.test(output)) return startFailure(binary, ending, output);
    process.stderr.write(`Electron ${ending}. Unsaved work comes back when KayPaint next starts.\n`);
    process.exitCode = 1;
    return undefined;
  } catch (error) {
    return startFailure(binary, `cannot be run (${codeOf(error) || messageOf(error)})`, "");
  }
}

/** Runs the desktop app until it closes. Returns why it could not be run, if it could not. */
export async function runDesktop(files: readonly string[]): Promise<Failure | undefined> {
  if (!hasDisplay()) return { summary: "There is no display", details: [] };
  // In the .deb the command line is run by the app's own binary.
  if (process.versions.electron) return runElectron(process.execPath, files);
  const found = findElectron(packageFolder());
  return typeof found === "string" ? runElectron(found, [APP_FOLDER, ...files]) : found;
}
