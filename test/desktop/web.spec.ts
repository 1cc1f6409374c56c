import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Route } from "@playwright/test";
import { kaypaint } from "./support/editor";
import { expect, Tab, test, UNTRUSTED_HOST } from "./support/site";

const textOf = (path: string) => kaypaint("convert", path, "-", "--to", "unicode").toString();

for (const host of ["localhost", UNTRUSTED_HOST])
  test.describe(`in Chromium, from a subfolder of ${host}`, () => {
    test.use({ host });

    test("it opens, draws, saves, exports and prints to PDF", async ({ visit, folder }) => {
      const tab = await visit();
      expect(await tab.page.evaluate(() => isSecureContext)).toBe(host === "localhost");
      writeFileSync(`${folder}/LINE.TXT`, "\x1bL   \x7f\x1a");
      await tab.upload(`${folder}/LINE.TXT`);
      await tab.expectLit([[50, 0]]);
      await tab.draw("Rectangle", [10, 10], [30, 30]);
      await tab.draw("Text", [60, 40]);
      await tab.page.keyboard.type("Hello, web");

      const document = await tab.download(() => tab.keys("Control+s"));
      await expect(tab.page).toHaveTitle("LINE.kaypaint – KayPaint");
      expect(textOf(document)).toContain("Hello, web");
      await tab.keys("Control+e");
      const stream = await tab.download(() => tab.button("Export…").click());
      expect(readFileSync(stream).equals(kaypaint("convert", document, "-", "--to", "stream"))).toBe(true);
      await expect(tab.dialog).toHaveCount(0);
      await tab.keys("Control+p");
      const pdf = await tab.download(() => tab.button("Print…").click());
      expect(execFileSync("pdfinfo", [pdf]).toString()).toMatch(/Title: +LINE\n.*Pages: +1\n/s);

      await tab.menu("File", /^New$/);
      await tab.expectLit([], [[10, 20]]);
      await tab.upload(document);
      await tab.expectLit([[10, 20]]);
    });

    test("each tab that was closed unsaved comes back once, and a living tab keeps its own", async ({ visit }) => {
      const tabs = [];
      for (const x of [10, 20, 30]) {
        tabs.push(await visit());
        await tabs.at(-1)!.drag([x, 10]);
        await expect.poll(() => tabs[0].recoveryCopies()).toBe(tabs.length);
      }
      for (const tab of tabs.slice(1)) await tab.page.close();
      const recovered = [await visit({ recovering: true }), await visit({ recovering: true })];
      await expect(recovered[0].notices).toContainText("1 more drawing");
      const lit = [];
      for (const tab of recovered) for (const x of [10, 20, 30]) if (await tab.isLit([x, 10])) lit.push(x);
      expect(lit.sort()).toEqual([20, 30]);
      await recovered[1].download(() => recovered[1].keys("Control+s"));
      await expect.poll(() => tabs[0].recoveryCopies()).toBe(2);
      await visit();
    });

    test("a reload keeps the very last stroke and the settings", async ({ visit }) => {
      const tab = await visit();
      await tab.menu("View", "Amber");
      await tab.drag([10, 10]);
      const amber = await tab.colourAt([10, 10]);
      expect(amber[0]).toBeGreaterThan(amber[1]);
      tab.page.on("dialog", (leaving) => leaving.accept());
      await tab.page.reload();
      await expect(tab.notices).toContainText("recovered");
      await expect.poll(() => tab.colourAt([10, 10])).toEqual(amber);
    });

    test("a copy reaches another tab whole, in its place", async ({ visit }) => {
      const first = await visit();
      await first.draw("Line", [41, 21], [60, 21]);
      await first.draw("Select", [36, 16], [70, 30]);
      await first.keys("Control+c");
      await expect(first.notices).toContainText("Copied.");
      const second = await visit();
      await second.keys("Control+v");
      await second.expectLit([[41, 21]], [[40, 21]]);
    });
  });

test("the page's own policy keeps it from loading or sending anything elsewhere", async ({
  visit,
  site,
  pageErrors,
}) => {
  const { page } = await visit();
  const send = (url: string) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "stopped",
    );
  expect(await page.evaluate(send, site.addressOn("localhost"))).toBe("sent");
  expect(await page.evaluate(send, site.addressOn("127.0.0.1"))).toBe("stopped");
  await expect(page.addScriptTag({ content: "window.ran = true" })).rejects.toThrow("Content Security Policy");
  await expect.poll(() => pageErrors.length).toBe(2);
  pageErrors.length = 0;
});

test("with no file picker, Save As asks for a name, and exports take it", async ({ visit }) => {
  const tab = await visit();
  await tab.drag([10, 10]);
  tab.page.once("dialog", (question) => question.dismiss());
  await tab.keys("Control+Shift+s");
  await expect(tab.page).toHaveTitle("• Untitled – KayPaint");
  tab.page.once("dialog", (question) => question.accept("menu"));
  expect(await tab.download(() => tab.keys("Control+Shift+s"))).toMatch(/\/menu\.kaypaint$/);
  await tab.keys("Control+e");
  expect(await tab.download(() => tab.button("Export…").click())).toMatch(/\/MENU\.TXT$/);
});

test("when the site can no longer be reached, it says so, and still saves", async ({ visit, site }) => {
  const tab = await visit();
  await tab.drag([0, 0]);
  site.stop();
  await tab.keys("Control+p");
  await tab.button("Print…").click();
  await expect(tab.dialog.getByRole("alert").last()).toContainText("check your connection, save your work");
  await tab.closeDialog();
  expect(textOf(await tab.download(() => tab.keys("Control+s"))).trim()).not.toBe("");
});

test("many screens come as one ZIP, since a browser drops some of a long run of downloads", async ({ visit }) => {
  const tab = await visit();
  await tab.drag([10, 10]);
  await tab.keys(..."nnnnnnnnnnn", "Control+Shift+e");
  await tab.dialog.getByLabel("Format", { exact: true }).selectOption("vram");
  await expect(tab.dialog).toContainText("one ZIP file");
  const zip = await tab.download(() => tab.button("Export…").click());
  expect(execFileSync("unzip", ["-Z1", zip]).toString().trim().split("\n")).toHaveLength(12);
});

test("a page that the browser keeps for its Back button gives up its unsaved work", async ({ visit }) => {
  const tab = await visit();
  await tab.drag([10, 10]);
  await expect.poll(() => tab.recoveryCopies()).toBe(1);
  // Playwright turns that cache off, so the page is only told that it has gone there.
  await tab.page.evaluate(() => dispatchEvent(new PageTransitionEvent("pagehide", { persisted: true })));
  await (await visit({ recovering: true })).expectLit([[10, 10]]);
});

test("a show ends when the browser leaves the full screen", async ({ visit }) => {
  const tab = await visit();
  await tab.keys("Control+Enter");
  await expect(tab.page.locator(".show")).toBeVisible();
  await tab.page.waitForFunction(() => document.fullscreenElement);
  await tab.page.evaluate(() => document.exitFullscreen());
  await expect(tab.page.locator(".show")).toHaveCount(0);
});

test("a welcome view that loads late leaves alone somebody who has begun", async ({ windows, site, folder }) => {
  const tab = new Tab(await windows.newPage(), folder);
  const held = new Promise<Route>((resolve) => void tab.page.route("**/example-files-*", resolve));
  await tab.page.goto(site.addressOn("localhost"));
  const examples = await held;
  await tab.drag([10, 10]);
  await examples.continue();
  await tab.page.evaluate((address) => import(address).then(() => undefined), examples.request().url());
  await tab.drag([20, 10]);
  await tab.expectLit([[20, 10]]);
  await expect(tab.dialog).toHaveCount(0);
});

test("opened from the disk, the page says that it needs a web server", async ({ windows }) => {
  const page = await windows.newPage();
  await page.goto(pathToFileURL("out/web/index.html").href);
  await expect(page.getByText("must come from a web server")).toBeVisible();
});

test("with what older Safari lacks taken away, it still copies and pastes", async ({ visit, windows }) => {
  await windows.addInitScript(() => {
    if (isSecureContext) Reflect.deleteProperty(ClipboardItem, "supports");
    Reflect.deleteProperty(Navigator.prototype, "serial");
  });
  const tab = await visit();
  await tab.draw("Line", [41, 21], [60, 21]);
  await tab.draw("Select", [36, 16], [70, 30]);
  await tab.keys("Control+x");
  await tab.expectLit([], [[41, 21]]);
  await tab.keys("Control+v");
  await tab.expectLit([[41, 21]]);
  await tab.page.getByRole("menuitem", { name: "File" }).click();
  await expect(tab.page.getByRole("menuitem", { name: /Send by Serial.*browser with Web Serial/ })).toBeDisabled();

  const sheets = readdirSync("out/web/assets").filter((name) => name.endsWith(".css"));
  const css = sheets.map((name) => readFileSync(`out/web/assets/${name}`, "utf8")).join("");
  expect(css.match(/-webkit-user-select:/g)?.length).toBe(css.match(/[{;]user-select:/g)!.length);
});

test("where the browser allows no storage, it draws and saves, and says that nothing can be recovered", async ({
  visit,
  windows,
}) => {
  await windows.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    IDBFactory.prototype.open = refuse;
    if (isSecureContext) LockManager.prototype.request = LockManager.prototype.query = async () => refuse();
  });
  const tab = await visit();
  await tab.drag([0, 0]);
  await expect(tab.notices).toContainText("No recovery copy can be kept");
  expect(textOf(await tab.download(() => tab.keys("Control+s"))).trim()).not.toBe("");
});

test.describe("on the first release's address", () => {
  test.use({ host: "127.0.0.1" });

  test("its settings and recovery copy come back", async ({ visit, folder }) => {
    writeFileSync(`${folder}/LINE.TXT`, "\x1bL   \x7f\x1a");
    const old = await visit();
    await old.page.evaluate(
      async (text) => {
        localStorage.clear();
        localStorage.setItem("settings", '{"phosphor":"amber"}');
        const copy = new Response(text, { headers: { "X-Name": "My%20line" } });
        await (await caches.open("recovery")).put(`${location.origin}/recovery/1`, copy);
      },
      kaypaint("convert", `${folder}/LINE.TXT`, "-", "--to", "kaypaint").toString(),
    );
    const tab = await visit({ recovering: true });
    await expect(tab.page).toHaveTitle("• My line – KayPaint");
    await tab.expectLit([[50, 0]]);
    const [red, green] = await tab.colourAt([50, 0]);
    expect(red).toBeGreaterThan(green);
    await visit();
  });
});
