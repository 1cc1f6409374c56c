import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../..", import.meta.url));
const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
/** An Electron that fails sooner than this never opened a window. */
const STARTUP_MS = 5000;

export function hasDisplay(): boolean {
  return (
    process.platform === "darwin" ||
    process.platform === "win32" ||
    Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

function packageFolder(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve("electron/package.json"));
  } catch {
    return undefined;
  }
}

/** Found without importing the package, which would start a download. */
function installedBinary(folder: string | undefined): string | undefined {
  const pathFile = folder && join(folder, "path.txt");
  const name = pathFile && existsSync(pathFile) ? readFileSync(pathFile, "utf8").trim() : "electron";
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? (folder && join(folder, "dist"));
  return dist && existsSync(join(dist, name)) ? join(dist, name) : undefined;
}

/** Runs the desktop app until it closes. Returns why it could not be run, if it could not. */
export async function runDesktop(files: readonly string[]): Promise<string | undefined> {
  if (!hasDisplay()) return "There is no display";
  const folder = packageFolder();
  if (folder && !installedBinary(folder)) {
    process.stderr.write("Downloading Electron, which KayPaint needs for its window (first run only)...\n");
    spawnSync(process.execPath, [join(folder, "install.js")], { stdio: "ignore", timeout: DOWNLOAD_TIMEOUT_MS });
  }
  const binary = installedBinary(folder);
  if (!binary) return folder ? "Electron could not be downloaded" : "Electron is not installed";

  // Chromium refuses to start its sandbox as root.
  const flags = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const started = Date.now();
  const child = spawn(binary, [APP_FOLDER, ...flags, ...files], {
    stdio: "inherit",
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  const [code] = (await once(child, "exit").catch(() => [1])) as [number | null];
  return code !== 0 && Date.now() - started < STARTUP_MS ? "Electron could not start" : undefined;
}
