// Drives the packaged app as a user would. Only the system's own file dialogs are stood in for.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import {
  _electron,
  test as base,
  type BrowserContext,
  chromium,
  type ConsoleMessage,
  type ElectronApplication,
  expect,
  type Page,
} from "@playwright/test";
import { TESTED_APP } from "./runtime.mjs";

type Pixel = [x: number, y: number];

export const CLI = resolve("out/node/kaypaint.js");

export function kaypaint(...args: string[]) {
  return execFileSync(process.execPath, [CLI, ...args], { stdio: "pipe" });
}

/** The editor's page, in Electron or in a browser. */
export class Canvas {
  constructor(readonly page: Page) {}

  get dialog() {
    return this.page.getByRole("dialog").last();
  }

  get notices() {
    return this.page.getByRole("log");
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Until a window has been painted, Chromium drops some of its input. */
  async appeared() {
    await this.page.locator(".tube").waitFor();
    await this.page.evaluate(async () => {
      do await new Promise(requestAnimationFrame);
      while (performance.getEntriesByName("first-contentful-paint").length === 0);
    });
  }

  async keys(...presses: string[]) {
    for (const press of presses) await this.page.keyboard.press(press);
  }

  /** A pixel of the screen, or one outside it while a whole layer is shown. */
  async moveTo([x, y]: Pixel) {
    const box = await this.page.locator(".tube .screen").boundingBox();
    if (!box) throw new Error("The canvas is not showing");
    await this.page.mouse.move(box.x + ((x + 0.5) * box.width) / 160, box.y + ((y + 0.5) * box.height) / 100);
  }

  async drag(from: Pixel, to: Pixel = from, button: "left" | "right" = "left") {
    await this.moveTo(from);
    await this.page.mouse.down({ button });
    await this.moveTo(to);
    await this.page.mouse.up({ button });
  }

  async draw(tool: string, from: Pixel, to: Pixel = from) {
    await this.page.getByRole("region", { name: "Tools" }).getByRole("button", { name: tool }).click();
    await this.drag(from, to);
  }

  /** The colour on the canvas in the middle of a pixel. */
  colourAt([x, y]: Pixel) {
    return this.page.locator("canvas.picture").evaluate(
      (canvas: HTMLCanvasElement, pixel) => {
        const [x, y] = pixel.map((at) => Math.floor(((at + 0.5) * canvas.width) / 160));
        return [...canvas.getContext("2d")!.getImageData(x, y, 1, 1).data].slice(0, 3);
      },
      [x, y],
    );
  }

  async isLit(pixel: Pixel) {
    return (await this.colourAt(pixel)).some((channel) => channel > 0);
  }

  async expectLit(lit: Pixel[], dark: Pixel[] = []) {
    const all = [...lit, ...dark];
    const litOnes = async () =>
      (await Promise.all(all.map((pixel) => this.isLit(pixel)))).flatMap((is, at) => (is ? [all[at]] : []));
    await expect.poll(litOnes).toEqual(lit);
  }

  async closeDialog() {
    await this.dialog.getByRole("button", { name: "Close", exact: true }).click();
    await expect(this.page.getByRole("dialog")).toHaveCount(0);
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode(true).analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(" | ")}`)).toEqual(
      [],
    );
  }
}

export class Editor extends Canvas {
  readonly #process;

  constructor(
    readonly app: ElectronApplication,
    page: Page,
    readonly file: (name: string) => string,
  ) {
    super(page);
    this.#process = app.process();
  }

  /** Runs in the main process, in a task of its own: a call that interrupts other code there can lose its answer. */
  inMain<Result, Argument>(
    work: (electron: typeof import("electron"), argument: Argument) => Result,
    argument?: Argument,
  ) {
    return this.app.evaluate(
      (electron, [source, argument]) =>
        new Promise((later) => setTimeout(later)).then(() => (0, eval)(source)(electron, argument)),
      [`(${work})`, argument] as const,
    ) as Promise<Awaited<Result>>;
  }

  async menu(id: string) {
    await this.page.bringToFront();
    const click = () =>
      this.inMain(({ Menu }, id) => {
        const item = Menu.getApplicationMenu()?.getMenuItemById(id);
        if (item?.enabled) item.click();
        return item?.enabled;
      }, id);
    await expect.poll(click).toBe(true);
  }

  /** What the next file dialogs answer; null cancels them. */
  async willChoose(path: string | null) {
    await this.inMain(({ dialog }, path) => {
      const answer = async (_: unknown, options: object) => {
        Object.assign(globalThis, { lastDialog: options });
        return { canceled: path === null, filePath: path, filePaths: [path] };
      };
      Object.assign(dialog, { showOpenDialog: answer, showSaveDialog: answer });
    }, path);
  }

  proposedPath() {
    return this.inMain(() => (globalThis as { lastDialog?: { defaultPath: string } }).lastDialog?.defaultPath);
  }

  /** Answers the system's message boxes with their first button or with Cancel. Returns what has been asked. */
  async willAnswer(agrees: boolean) {
    await this.inMain(({ dialog }, response) => {
      const asked: string[] = [];
      const showMessageBox = async (_: unknown, { message, detail }: { message: string; detail: string }) => {
        asked.push(`${message} ${detail}`);
        return { response };
      };
      Object.assign(globalThis, { asked });
      Object.assign(dialog, { showMessageBox });
    }, Number(!agrees));
    return () => this.inMain((): string[] => Reflect.get(globalThis, "asked"));
  }

  async open(path: string) {
    await this.willChoose(path);
    await this.menu("open");
  }

  async saveAs(name: string) {
    await this.willChoose(this.file(name));
    await this.menu("save-as");
    await expect(this.notices).toContainText(`Saved ${name}`);
    return this.file(name);
  }

  /** The document as its file holds it. */
  async saved() {
    return JSON.parse(readFileSync(await this.saveAs(`${crypto.randomUUID()}.kaypaint`), "utf8"));
  }

  /** The first screen as lines of text. */
  async text() {
    const path = await this.saveAs(`${crypto.randomUUID()}.kaypaint`);
    return kaypaint("convert", path, "-", "--to", "unicode", "--screen", "1").toString().split(/\r?\n/);
  }

  async export(format: string, name: string, command = "export") {
    await this.willChoose(this.file(name));
    await this.menu(command);
    await this.dialog.getByLabel("Format", { exact: true }).selectOption(format);
    await this.dialog.getByRole("button", { name: "Export…" }).click();
    await expect(this.dialog).toHaveCount(0);
    return this.file(name);
  }

  /** The window that `action` opens. */
  async nextWindow(action: () => Promise<unknown>) {
    const [page] = await Promise.all([this.app.waitForEvent("window"), action()]);
    const editor = new Editor(this.app, page, this.file);
    await editor.appeared();
    return editor;
  }

  async resize(width: number, height: number) {
    await this.inMain(({ BrowserWindow }, bounds) => BrowserWindow.getAllWindows()[0].setBounds(bounds), {
      x: 0,
      y: 0,
      width,
      height,
    });
  }

  async kill() {
    const child = this.#process;
    if (child.exitCode !== null || child.signalCode !== null) return;
    const exited = new Promise((done) => child.once("exit", done));
    process.kill(-child.pid!, "SIGKILL");
    await exited;
  }
}

export interface LaunchOptions {
  args?: string[];
  binary?: string;
  /** Leaves the welcome view up. */
  welcome?: boolean;
}

export function appFlags(folder: string) {
  return [
    "--disable-background-networking",
    "--disable-component-update",
    `--user-data-dir=${join(folder, "profile")}`,
  ];
}

export async function launchEditor(folder: string, { args = [], binary = TESTED_APP, welcome }: LaunchOptions = {}) {
  const settings = join(folder, "profile/settings.json");
  if (!welcome && !existsSync(settings)) {
    mkdirSync(dirname(settings), { recursive: true });
    writeFileSync(settings, JSON.stringify({ settings: { showWelcome: false } }));
  }
  const app = await _electron.launch({ executablePath: binary, args: [...appFlags(folder), ...args] });
  const editor = new Editor(app, await app.firstWindow(), (name) => join(folder, name));
  await editor.appeared();
  return editor;
}

/** Collects uncaught errors from every window, and those that an error boundary caught, which React logs. */
export async function watchForErrors(context: BrowserContext, errors: string[]) {
  const noteLogged = (message: ConsoleMessage) =>
    message.type() === "error" && /^\w*Error: /.test(message.text()) && errors.push(message.text());
  context.on("weberror", (error) => errors.push(String(error.error())));
  context.on("console", noteLogged);
  for (const page of context.pages()) {
    errors.push(...(await page.pageErrors()).map(String));
    (await page.consoleMessages()).forEach(noteLogged);
  }
}

export const test = base.extend<{
  folder: string;
  /** Any that are left in it fail the test. */
  pageErrors: string[];
  launch: (options?: LaunchOptions) => Promise<Editor>;
  editor: Editor;
  /** A plain browser, for the editor without Electron. */
  tabs: BrowserContext;
}>({
  // eslint-disable-next-line no-empty-pattern
  async folder({}, use) {
    const folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  // eslint-disable-next-line no-empty-pattern
  async pageErrors({}, use) {
    const errors: string[] = [];
    await use(errors);
    expect(errors).toEqual([]);
  },
  async launch({ folder, pageErrors }, use) {
    const editors: Editor[] = [];
    await use(async (options) => {
      const editor = await launchEditor(folder, options);
      editors.push(editor);
      await watchForErrors(editor.app.context(), pageErrors);
      return editor;
    });
    for (const editor of editors) await editor.kill();
  },
  async tabs({ pageErrors }, use) {
    const browser = await chromium.launch({ executablePath: "/usr/bin/chromium" });
    const context = await browser.newContext();
    await watchForErrors(context, pageErrors);
    await use(context);
    await browser.close();
  },
  editor: async ({ launch }, use) => use(await launch()),
});

export { expect };
