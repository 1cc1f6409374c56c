import { resolve } from "node:path";
import open from "open";
import { readUserFile } from "../files/disk.js";
import { hasDisplay, runDesktop } from "./electron.js";
import { serveEditor } from "./server.js";

/** Opens the editor: in Electron where there is one, and otherwise in a browser. */
export async function launchEditor(path: string | undefined, inBrowser: boolean): Promise<void> {
  const file = path === undefined ? undefined : await readUserFile(path);
  const desktopError = inBrowser ? "" : await runDesktop(path === undefined ? [] : [resolve(path)]);
  if (desktopError === undefined) return;
  const address = await serveEditor(file);
  process.stdout.write(
    `${desktopError && `${desktopError}, so `}KayPaint is served for your browser at ${address} (Ctrl-C stops it).\n`,
  );
  // The address is on the screen, so a browser that fails to open needs no more words.
  if (hasDisplay() && process.env.BROWSER !== "none") await open(address).catch(() => undefined);
}
