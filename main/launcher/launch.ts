import { resolve } from "node:path";
import open from "open";
import { readUserFile } from "../files/disk.js";
import { hasDisplay, runDesktop } from "./electron.js";
import { serveEditor } from "./server.js";

/** Opens the editor: in Electron where there is one, and otherwise in a browser. */
export async function launchEditor(path: string | undefined, inBrowser: boolean): Promise<void> {
  const file = path === undefined ? undefined : await readUserFile(path);
  const failure = inBrowser ? undefined : await runDesktop(path === undefined ? [] : [resolve(path)]);
  if (!inBrowser && !failure) return;
  for (const line of failure?.details ?? []) process.stderr.write(`${line}\n`);
  const address = await serveEditor(file);
  process.stdout.write(
    `${failure ? `${failure.summary}, so ` : ""}KayPaint is running in browser mode. Open ${address} (Ctrl-C stops it).\n`,
  );
  // If no browser opens, the user still has the address.
  if (hasDisplay() && process.env.BROWSER !== "none") await open(address).catch(() => undefined);
}
