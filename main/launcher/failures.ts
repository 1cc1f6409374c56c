// Why there is no desktop window, and what the user can do about it.
import { readFileSync } from "node:fs";

export interface Failure {
  /** The start of a sentence. */
  readonly summary: string;
  /** The cause and the remedy, a line each. */
  readonly details: readonly string[];
}

const APPARMOR_RESTRICTION = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";
/** What Chromium says when it can have neither a user namespace nor its setuid helper. */
export const SANDBOX_REFUSED = /SUID sandbox helper|No usable sandbox|Failed to move to new namespace|credentials\.cc/;
const STACK_FRAME = /^\s+at /;
const MAX_LINES_SHOWN = 8;

export function downloadFailure(output: string): Failure {
  const said = output.split(/\r?\n/).filter((line) => line.trim() !== "" && !STACK_FRAME.test(line));
  const advice = "Check the connection, and start again. Behind a proxy, set ELECTRON_GET_USE_PROXY=1 and HTTPS_PROXY.";
  return {
    summary: "Electron could not be downloaded",
    details: [...[...new Set(said)].slice(0, MAX_LINES_SHOWN), advice],
  };
}

function isRestrictedByAppArmor(): boolean {
  try {
    return readFileSync(APPARMOR_RESTRICTION, "utf8").trim() === "1";
  } catch {
    return false;
  }
}

function quotedForShell(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function appArmorRemedy(binary: string): string[] {
  // AppArmor reads a path as a pattern.
  const pattern = binary.replace(/["\\*?[\]{}^]/g, "\\$&");
  const profile = `abi <abi/4.0>, profile kaypaint-electron "${pattern}" flags=(unconfined) { userns, }`;
  return [
    "AppArmor stops Electron's sandbox here, as on Ubuntu 24.04 and later, unless Electron has a profile.",
    "KayPaint's .deb package brings one. To give this copy one, run these two commands and start again:",
    `  printf '%s\\n' ${quotedForShell(profile)} | sudo tee /etc/apparmor.d/kaypaint-electron`,
    "  sudo apparmor_parser --replace /etc/apparmor.d/kaypaint-electron",
  ];
}

function remedyFor(binary: string, output: string): string[] {
  if (output.includes("error while loading shared libraries"))
    return ["Install the system's package that has the library named above, and start again."];
  if (!SANDBOX_REFUSED.test(output)) return [];
  if (isRestrictedByAppArmor()) return appArmorRemedy(binary);
  return ["This system does not allow the user namespaces that Electron's sandbox needs. Install KayPaint's .deb."];
}

/** `output` is what Electron wrote to standard error, which the user has seen. */
export function startFailure(binary: string, ending: string, output: string): Failure {
  return { summary: "Electron could not start", details: [`${binary} ${ending}.`, ...remedyFor(binary, output)] };
}
