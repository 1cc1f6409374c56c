// The web build on a plain web server, which sends no policy and has nothing outside one subfolder.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { type BrowserContext, chromium } from "@playwright/test";
import { test as base, Canvas, expect, watchForErrors } from "./editor.js";

const FOLDER = "/~owner/kay%20paint/";
/** The browsers take this name for 127.0.0.1, and yet do not trust it, as with any other site on plain HTTP. */
export const UNTRUSTED_HOST = "kaypro-club.test";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

async function serveSite() {
  const missed: string[] = [];
  const server = createServer(async ({ url = "" }, response) => {
    const path = url.startsWith(FOLDER) ? url.slice(FOLDER.length) || "index.html" : "";
    const body = await readFile(`out/web/${path}`).catch(() => void missed.push(url));
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(path)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const stop = () => void server.close().closeAllConnections();
  return { missed, stop, addressOn: (host: string) => `http://${host}:${port}${FOLDER}` };
}

/** Runs in the page. */
export async function countRecoveryCopies() {
  const done = <Result>(request: IDBRequest<Result>) =>
    new Promise<Result>((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await done(indexedDB.open("kaypaint"));
  return done(database.transaction("recovery").objectStore("recovery").count());
}

export class Tab extends Canvas {
  constructor(
    page: Canvas["page"],
    readonly folder: string,
  ) {
    super(page);
  }

  async menu(menu: string, item: string | RegExp) {
    await this.page.getByRole("menuitem", { name: menu, exact: true }).click();
    await this.page.getByRole("menu").getByText(item).click();
  }

  /** The path of the file that `action` downloads. */
  async download(action: () => Promise<unknown>) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), action()]);
    const path = `${this.folder}/downloads/${file.suggestedFilename()}`;
    await file.saveAs(path);
    return path;
  }

  async upload(path: string) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.menu("File", "Open…")]);
    await chooser.setFiles(path);
  }

  recoveryCopies() {
    return this.page.evaluate(countRecoveryCopies);
  }
}

export const test = base.extend<
  {
    browserCommand: string;
    host: string;
    site: Awaited<ReturnType<typeof serveSite>>;
    windows: BrowserContext;
    /** Opens a tab, and leaves the welcome view unless there is work to recover. */
    visit: (options?: { recovering?: boolean }) => Promise<Tab>;
  },
  { built: undefined }
>({
  browserCommand: ["/usr/bin/chromium", { option: true }],
  host: ["localhost", { option: true }],
  built: [
    // eslint-disable-next-line no-empty-pattern
    ({}, use) => use(void execFileSync("npm", ["run", "build:web"])),
    { scope: "worker", auto: true },
  ],
  // eslint-disable-next-line no-empty-pattern
  async site({}, use) {
    const site = await serveSite();
    await use(site);
    site.stop();
    expect(site.missed).toEqual([]);
  },
  async windows({ browserCommand, pageErrors }, use) {
    const args = [`--host-resolver-rules=MAP ${UNTRUSTED_HOST} 127.0.0.1`, "--no-proxy-server"];
    const browser = await chromium.launch({ executablePath: browserCommand, args });
    const context = await browser.newContext();
    await watchForErrors(context, pageErrors);
    // Nothing can answer the system's file pickers, so files go up and down as in the browsers that have none.
    await context.addInitScript(() => {
      Object.assign(window, { showOpenFilePicker: undefined, showSaveFilePicker: undefined });
      addEventListener("securitypolicyviolation", (event) =>
        console.error(`PolicyError: ${event.violatedDirective} stopped ${event.blockedURI}`),
      );
    });
    await use(context);
    await browser.close();
  },
  async visit({ windows, site, host, folder }, use) {
    await use(async ({ recovering = false } = {}) => {
      const tab = new Tab(await windows.newPage(), folder);
      await tab.page.goto(site.addressOn(host));
      if (recovering) await expect(tab.notices).toContainText("recovered");
      else await tab.button("Start Drawing").click();
      return tab;
    });
  },
});

export { expect };
