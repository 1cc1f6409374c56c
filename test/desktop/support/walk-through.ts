// Follows the numbered steps of a page of the manual, by their very words. In a step, everything in bold or in
// backticks must be part of one of the PHRASES, so the text cannot name a key or a button that was not tried.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { type Editor, expect, test } from "./editor.js";

const BOLD = String.raw`\*\*([^*]+)\*\*`;
const CODE = "`([^`]+)`";
const PLACE = String.raw`row (\d+), column (\d+)`;
const AT_THE_KAYPRO = "At the Kaypro";

const onOneLine = (text: string) => text.replace(/\s+/g, " ");
const middleOfCell = (row: string, column: string): [number, number] => [2 * Number(column), 4 * Number(row) + 1];

/** The manual leaves out the dots that end a name, and the extension that ends a format's. */
const withoutEnding = (label: string) => label.replace(/…$| \(\.\w+\)$/, "");

/** What a reader would take the name for: a control of the dialog, or else of the open settings, or else any. */
async function control({ page }: Editor, find: (within: Page | Locator) => Locator) {
  await find(page).first().waitFor();
  for (const within of [page.getByRole("dialog"), page.getByRole("region", { name: /settings$/ })])
    if (await find(within).count()) return find(within);
  return find(page);
}

const field = (editor: Editor, label: string) => control(editor, (within) => within.getByLabel(label, { exact: true }));

async function click(editor: Editor, label: string) {
  const name = new RegExp(`^${label}…?$`);
  const button = await control(editor, (within) =>
    within.getByRole("button", { name }).or(within.getByRole("radio", { name })),
  );
  await button.click();
}

async function chooseInField(editor: Editor, label: string, choice: string) {
  const chooser = await field(editor, label);
  const options = await chooser.locator("option").allTextContents();
  if (options.length === 0) return chooser.getByRole("radio", { name: choice, exact: true }).click();
  expect(options.map(withoutEnding)).toContain(choice);
  await chooser.selectOption({ index: options.map(withoutEnding).indexOf(choice) });
}

async function chooseInMenu(editor: Editor, path: string) {
  const listCommands = () =>
    editor.inMain(({ Menu }) =>
      Menu.getApplicationMenu()!.items.flatMap(({ label: menu, submenu }) =>
        submenu!.items.map(({ id, label }) => [`${menu.replace("&", "")} > ${label}`, id]),
      ),
    );
  const commands = async () => new Map((await listCommands()).map(([label, id]) => [withoutEnding(label), id]));
  await expect.poll(async () => [...(await commands()).keys()]).toContain(path);
  await editor.menu((await commands()).get(path)!);
  // This follows the command down the same channel, so that the next key cannot overtake it.
  await editor.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript("0"));
}

function press(editor: Editor, keys: string) {
  const chord = keys.replace("Ctrl", "Control").replace("Esc", "Escape");
  return editor.keys(chord.includes("Shift") ? chord : chord.replace(/\b[A-Z]$/, (letter) => letter.toLowerCase()));
}

/** Waits until the photo is finished and every size is known, as a reader who stops to look would. */
async function comeToRest({ page }: Editor) {
  const working = page.locator("[aria-busy=true]").or(page.getByRole("progressbar"));
  const unmeasured = page.getByRole("region", { name: "Screens" }).getByText("…", { exact: true });
  await expect(working.or(unmeasured)).toHaveCount(0, { timeout: 90_000 });
  await expect(page.locator(".live-size .size")).toHaveText(/^[\d,]+ bytes$/, { timeout: 90_000 });
}

/** Only `npm run screenshots` rewrites the manual's pictures. Test runs leave theirs with the test's results. */
export async function takePicture(editor: Editor, path: string) {
  // Across the canvas and off it, which takes the tool's preview away.
  await editor.moveTo([0, 0]);
  await editor.page.mouse.move(1, 1);
  await comeToRest(editor);
  await expect(editor.page.locator(".notice")).toHaveCount(0);
  const taken = test.info().outputPath(path);
  await ((await editor.dialog.count()) ? editor.dialog : editor.page).screenshot({ path: taken });
  if (process.env.KAYPAINT_SCREENSHOTS)
    execFileSync("pngquant", ["--force", "--nofs", "--strip", "--output", join("docs", path), "64", taken]);
}

type Action = (editor: Editor, ...words: string[]) => Promise<unknown>;

const PHRASES: [pattern: string, action: Action][] = [
  [`press ${BOLD}`, press],
  [`choose ${BOLD}`, chooseInMenu],
  [`click ${BOLD}`, click],
  [`tick ${BOLD}`, async (editor, label) => (await field(editor, label)).check()],
  [`set ${BOLD} to ${BOLD}`, chooseInField],
  [`set ${BOLD} to (?:about )?${CODE}`, async (editor, label, value) => (await field(editor, label)).fill(value)],
  [`type ${CODE}`, ({ page }, text) => page.keyboard.type(text)],
  ["```text\n(.*?)\n *```", ({ page }, lines) => page.keyboard.type(lines.replace(/^ +/gm, ""))],
  [`click at ${PLACE}`, (editor, row, column) => editor.drag(middleOfCell(row, column))],
  [
    `drag from ${PLACE} to ${PLACE}`,
    (editor, row, column, toRow, toColumn) => editor.drag(middleOfCell(row, column), middleOfCell(toRow, toColumn)),
  ],
  [`name the file ${CODE}`, (editor, name) => expect(editor.notices).toContainText(name, { timeout: 90_000 })],
  ["settings (?:are|appear) at the right", ({ page }) => page.getByRole("region", { name: /settings$/ }).waitFor()],
  [String.raw`!\[[^\]]*\]\((.*?)\)`, takePicture],
];

function actionsIn(step: string) {
  const patterns = PHRASES.map(([pattern]) => new RegExp(pattern.replace(/ (?!\*)/g, "\\s+"), "gis"));
  const unread = patterns.reduce((rest, pattern) => rest.replace(pattern, ""), step);
  expect(unread, "has words in bold or backticks that no phrase explains").not.toMatch(/\*\*|`/);
  return patterns
    .flatMap((pattern, at) => [...step.matchAll(pattern)].map((match) => ({ match, action: PHRASES[at][1] })))
    .sort((a, b) => a.match.index - b.match.index);
}

async function followStep(editor: Editor, step: string, ownFile: string | undefined) {
  const named = new RegExp(`name the file ${CODE}`).exec(onOneLine(step))?.[1];
  const picked = step.includes("pick your") ? ownFile : undefined;
  const answer = named ?? picked;
  if (answer) await editor.willChoose(editor.file(answer));
  for (const { match, action } of actionsIn(step)) await action(editor, ...match.slice(1));
}

export class WalkThrough {
  readonly #text: string;
  readonly #steps: string[];

  constructor(page: string) {
    this.#text = readFileSync(join("docs", page), "utf8");
    this.#steps = this.#text.match(/^\d+\. .*(?:\n+ {3}.*)*/gm) ?? [];
  }

  /** The picture at the top of the page shows the window just before it is saved. `ownFile` is what the reader picks. */
  async followInWindow(editor: Editor, ownFile?: string) {
    const topPicture = /^!\[.*\]\((.*)\)/m.exec(this.#text)?.[1];
    for (const step of this.#steps.filter((step) => !step.includes(AT_THE_KAYPRO)))
      await test.step(onOneLine(step), async () => {
        if (topPicture && step.includes("File > Save")) await takePicture(editor, topPicture);
        await followStep(editor, step, ownFile);
      });
  }

  /** What the steps have the reader type at the Kaypro, one text for each. */
  get kayproKeys() {
    return this.#steps
      .filter((step) => step.includes(AT_THE_KAYPRO))
      .map((step) => {
        if (step.includes("press **Ctrl-C**")) return "\x03";
        return `${new RegExp(`type ${CODE} and press Return`).exec(onOneLine(step))![1]}\r`;
      });
  }
}
