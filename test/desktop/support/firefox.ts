// The web build in an ordinary Firefox. Playwright drives only a Firefox of its own, so this uses Puppeteer.
import { existsSync, mkdirSync, statSync } from "node:fs";
import { launch, type KeyInput, type Page } from "puppeteer-core";
import { test as base, expect, UNTRUSTED_HOST } from "./site.js";

type Pixel = [x: number, y: number];

export class FirefoxTab {
  constructor(
    readonly page: Page,
    readonly downloads: string,
  ) {}

  /** By a button's or a menu item's own text, or the start of its label. */
  async click(name: string) {
    const named = `@aria-label="${name}" or .//text()[normalize-space()="${name}"]`;
    await this.page.locator(`::-p-xpath(//*[self::button or starts-with(@role, "menuitem")][${named}])`).click();
  }

  async withControl(key: KeyInput) {
    await this.page.keyboard.down("Control");
    await this.page.keyboard.press(key);
    await this.page.keyboard.up("Control");
  }

  async draw(tool: string, from: Pixel, to: Pixel = from) {
    await this.click(tool);
    const box = (await (await this.page.$(".tube .screen"))!.boundingBox())!;
    const moveTo = ([x, y]: Pixel) =>
      this.page.mouse.move(box.x + ((x + 0.5) * box.width) / 160, box.y + ((y + 0.5) * box.height) / 100);
    await moveTo(from);
    await this.page.mouse.down();
    await moveTo(to);
    await this.page.mouse.up();
  }

  expectLit(pixel: Pixel, isLit = true) {
    const read = (canvas: HTMLCanvasElement, pixel: Pixel) => {
      const [x, y] = pixel.map((at) => Math.floor(((at + 0.5) * canvas.width) / 160));
      return canvas.getContext("2d")!.getImageData(x, y, 1, 1).data[1] > 0;
    };
    return expect.poll(() => this.page.$eval("canvas.picture", read, pixel)).toBe(isLit);
  }

  expectNotice(text: string) {
    return expect.poll(() => this.page.$eval("[role=log]", (log) => log.textContent)).toContain(text);
  }

  /** Firefox cancels its file dialog at once when it is driven, so the page's input is kept from opening one. */
  async upload(path: string) {
    await this.page.evaluate(() => {
      HTMLInputElement.prototype.click = function () {
        document.head.append(this);
      };
    });
    await this.withControl("o");
    await (await this.page.waitForSelector("head > input"))!.uploadFile(path);
  }

  /** Firefox makes an empty file first, and then swaps the whole one in. */
  async downloaded(name: string) {
    const path = `${this.downloads}/${name}`;
    await expect.poll(() => existsSync(path) && statSync(path).size > 0).toBe(true);
    await this.page.bringToFront();
    return path;
  }
}

export const test = base.extend<{ openTab: () => Promise<FirefoxTab> }>({
  async openTab({ site, host, folder, pageErrors }, use) {
    const downloads = `${folder}/downloads`;
    mkdirSync(downloads);
    const browser = await launch({
      browser: "firefox",
      executablePath: "/usr/bin/firefox-esr",
      defaultViewport: { width: 1280, height: 720 },
      timeout: 120_000,
      extraPrefsFirefox: {
        "network.dns.localDomains": UNTRUSTED_HOST,
        "network.proxy.type": 0,
        "browser.download.folderList": 2,
        "browser.download.dir": downloads,
        "browser.download.alwaysOpenPanel": false,
      },
    });
    await use(async () => {
      const page = await browser.newPage();
      page.on("pageerror", (error) => void pageErrors.push(String(error)));
      await page.goto(site.addressOn(host));
      await page.waitForSelector(".tube");
      return new FirefoxTab(page, downloads);
    });
    await browser.close();
  },
});
