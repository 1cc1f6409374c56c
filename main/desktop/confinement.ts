// What keeps a window inside the app: its own scheme, no network, no navigation, no new windows.
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { app, protocol, session } from "electron";
import { EDITOR_FOLDER, SECURITY_HEADERS } from "../files/editor-page.js";

const SCHEME = "kaypaint";
export const EDITOR_URL = `${SCHEME}://editor/index.html`;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};
const PERMISSIONS = ["clipboard-read", "clipboard-sanitized-write"];

/** Pages made by the main process, for printing, by their paths. */
const generatedPages = new Map<string, string>();

/** Serves `html` for as long as it takes `load` to load it. */
export async function withPage(html: string, load: (url: string) => Promise<void>): Promise<void> {
  const path = `/${randomUUID()}.html`;
  generatedPages.set(path, html);
  await load(`${SCHEME}://page${path}`).finally(() => generatedPages.delete(path));
}

async function serve(request: Request): Promise<Response> {
  // The URL parser has removed any "..", and nothing here decodes escapes, so the path stays in the folder.
  const { pathname } = new URL(request.url);
  const body = generatedPages.get(pathname) ?? (await readFile(join(EDITOR_FOLDER, pathname)).catch(() => undefined));
  if (!body) return new Response(null, { status: 404 });
  return new Response(body, {
    headers: { ...SECURITY_HEADERS, "Content-Type": CONTENT_TYPES[extname(pathname)] ?? "application/octet-stream" },
  });
}

/** Must be called before the app is ready. */
export function confineWindows(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on("web-contents-created", (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
    contents.on("will-navigate", (event) => event.preventDefault());
    contents.on("will-attach-webview", (event) => event.preventDefault());
  });
  app.once("ready", () => {
    const { defaultSession } = session;
    protocol.handle(SCHEME, serve);
    defaultSession.webRequest.onBeforeRequest(
      { urls: ["*://*/*", "ws://*/*", "wss://*/*", "file:///*"] },
      (_, answer) => answer({ cancel: true }),
    );
    defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(PERMISSIONS.includes(permission)));
    defaultSession.setPermissionCheckHandler((_, permission) => PERMISSIONS.includes(permission));
    // The spelling checker would download its dictionaries.
    defaultSession.setSpellCheckerLanguages([]);
    defaultSession.setSpellCheckerEnabled(false);
  });
}
