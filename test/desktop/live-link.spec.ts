import { readFileSync, writeFileSync } from "node:fs";
import { filesOn } from "../firmware/rig/floppy.js";
import { pseudoTerminalAt } from "../support/pseudo-terminal";
import { installed } from "../support/tools";
import { test as base, type Editor, expect, kaypaint } from "./support/editor";
import { connectTo, type Kaypro, kayproRunning, kayproWithReceiver, linkStatus, plugIn } from "./support/kaypro";

const SHOWN = "Shown on the Kaypro";

/** `plug` joins a machine to the editor's port, until it is unplugged or the test ends. */
const test = base.extend<{ plug: (machine: Kaypro) => Promise<() => void>; kaypro: Kaypro }>({
  async plug({ editor }, use) {
    const unplugs: (() => void)[] = [];
    await use(async (machine) => (unplugs.push(await plugIn(machine, editor.file("port"))), unplugs.at(-1)!));
    unplugs.forEach((unplug) => unplug());
  },
  async kaypro({ editor, plug }, use) {
    const machine = kayproWithReceiver(editor);
    await plug(machine);
    await connectTo(editor, editor.file("port"));
    await use(machine);
  },
});

test.skip(!installed("socat"), "needs socat");

/** The rows of the tube that have something on them, and how many cells of each. */
function rowsOn(machine: Kaypro) {
  const { codes } = machine.screen();
  const counts = Array.from({ length: 25 }, (_, row) =>
    codes.subarray(80 * row, 80 * row + 80).filter((code) => code !== 0x20 && code !== 0x80),
  );
  return Object.fromEntries(counts.flatMap(({ length }, row) => (length > 0 ? [[row, length]] : [])));
}

function expectRows(machine: Kaypro, rows: Record<number, number>) {
  return expect.poll(() => rowsOn(machine), { intervals: [20] }).toEqual(rows);
}

/** Draws across ten cells of a row. */
function strokeOn(editor: Editor, row: number) {
  return editor.draw("Pencil", [20, 4 * row], [39, 4 * row]);
}

test("a stroke is on the tube as it is drawn, and so are undo, another screen, playback and the show", async ({
  editor,
  kaypro,
}) => {
  await editor.moveTo([20, 8]);
  await editor.page.mouse.down();
  await editor.moveTo([39, 8]);
  await expectRows(kaypro, { 2: 10 });
  await editor.page.mouse.up();
  await editor.draw("Ellipse", [60, 20], [150, 99]);
  await expect.poll(() => Object.keys(rowsOn(kaypro))).toContain("24");
  const vram = readFileSync(await editor.export("vram", "SCREEN.vram"));
  await expect.poll(() => Buffer.concat([kaypro.screen().codes, kaypro.screen().attributes]).equals(vram)).toBe(true);

  await editor.keys("Control+z");
  await expectRows(kaypro, { 2: 10 });
  await editor.keys("n");
  await expectRows(kaypro, {});
  await strokeOn(editor, 7);
  await expectRows(kaypro, { 7: 10 });
  await editor.keys("PageUp");
  await expectRows(kaypro, { 2: 10 });

  await editor.keys("Control+Enter");
  await expect(editor.page.locator(".show")).toBeVisible();
  await editor.keys("Space");
  await expectRows(kaypro, { 7: 10 });
  await editor.keys("Escape");
  await expectRows(kaypro, { 2: 10 });

  await editor.keys("/");
  await editor.button("Make It 0.2 s").click();
  await editor.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
  for (const row of [7, 2, 7, 2]) await expectRows(kaypro, { [row]: 10 });
});

test("a newcomer gets the receiver, sees the Kaypro answer, and is connected at once next time", async ({
  editor,
  plug,
  launch,
}) => {
  await editor.resize(960, 600);
  await editor.willAnswer(true);
  await editor.button("Show on the Kaypro").click();
  await expect(editor.dialog).toContainText("null-modem");
  await editor.willChoose(editor.file("KPLINK.COM"));
  await editor.button("Save as a File…").click();
  await expect(editor.dialog).toContainText("Saved KPLINK.COM");
  const receiver = readFileSync(editor.file("KPLINK.COM"));
  await editor.willChoose(editor.file("new.img"));
  await editor.button("Make a New Floppy Image…").click();
  await expect(editor.dialog).toContainText("Put KPLINK.COM on new.img");
  const onDisk = (filesOn(readFileSync(editor.file("new.img"))) as Record<string, Uint8Array>)["KPLINK.COM"];
  expect(Buffer.from(onDisk).subarray(0, receiver.length)).toEqual(receiver);
  await editor.button("Add to a Floppy Image…").click();
  await expect(editor.dialog.getByRole("alert")).toContainText("KPLINK.COM");

  await editor.dialog.getByLabel("Port").fill(editor.file("port"));
  await editor.keys("Enter");
  await expect(editor.dialog).toContainText("there is no such port");
  const silent = await pseudoTerminalAt(editor.file("port"));
  await editor.keys("Enter");
  await expect(editor.dialog).toContainText("Nothing answers");
  await editor.expectAccessible();
  silent.unplug();
  await expect(editor.dialog).toContainText("Plug the adapter in again");
  const kaypro = kayproRunning(Uint8Array.from(onDisk));
  await plug(kaypro);
  await expect(editor.dialog).toContainText("The Kaypro answers");
  await editor.button("Done").click();
  await strokeOn(editor, 3);
  await expectRows(kaypro, { 3: 10 });

  await linkStatus(editor).focus();
  await editor.keys("Enter");
  await editor.expectAccessible();
  await editor.keys("Tab", "Enter");
  await expect(linkStatus(editor)).toHaveCount(0);
  await editor.saveAs("first.kaypaint");
  await editor.page.close();
  const later = await launch();
  await later.willAnswer(true);
  await later.keys("Control+Shift+K");
  await expectRows(kaypro, {});
  await expect(later.dialog).toHaveCount(0);
});

test("the link is silent while the receiver is sent as hex, and calls again afterwards", async ({ editor }) => {
  const far = await pseudoTerminalAt(editor.file("port"));
  let heard = "";
  far.incoming.on("data", (bytes: Buffer) => (heard += bytes.toString("latin1")));
  try {
    await editor.willAnswer(true);
    await editor.menu("link");
    await editor.dialog.getByLabel("Port").fill(far.port);
    await editor.button("Connect").click();
    await expect(linkStatus(editor)).toHaveText("No answer: run KPLINK");
    await editor.button("Send by Serial Cable…").click();
    await expect(linkStatus(editor)).toHaveText("Link paused");
    await editor.dialog.getByLabel("Protocol").selectOption("hex");
    await editor.dialog.getByLabel("Speed").selectOption("4800");
    await expect(editor.dialog).toContainText("LOAD KPLINK");
    heard = "";
    await editor.button("Send").click();
    await expect(editor.dialog).toContainText("Sent KPLINK.COM");
    expect(heard.replace("\x1a", "")).toMatch(/^(:[0-9A-F]+\r\n){20,}$/);
    heard = "";
    await editor.dialog.getByRole("button", { name: "Done" }).click();
    await expect.poll(() => heard).not.toBe("");
  } finally {
    far.unplug();
  }
});

test("a printer on the link's port gets only the printout, and the link goes off", async ({ editor }) => {
  const far = await pseudoTerminalAt(editor.file("port"));
  let heard = "";
  far.incoming.on("data", (bytes: Buffer) => (heard += bytes.toString("latin1")));
  try {
    await strokeOn(editor, 1);
    await editor.willAnswer(true);
    await editor.menu("link");
    await editor.dialog.getByLabel("Port").fill(far.port);
    await editor.button("Connect").click();
    await editor.button("Done").click();
    await editor.menu("print");
    await editor.dialog.getByLabel("Printer").selectOption("epson");
    await editor.dialog.getByLabel("Send to").selectOption("port");
    await editor.dialog.getByLabel("Port", { exact: true }).fill(far.port);
    await expect(linkStatus(editor)).toHaveText("Link paused");
    await editor.dialog.getByLabel("Speed").selectOption("19200");
    heard = "";
    await editor.keys("Enter");
    await expect(editor.notices).toContainText("now leads to a printer");
    await expect(editor.dialog).toHaveCount(0);
    await expect(linkStatus(editor)).toHaveCount(0);
    expect(heard.slice(0, 2)).toBe("\x1b@");
  } finally {
    far.unplug();
  }
});

test("Send goes through the link that is on, asks before it replaces, and the link carries on", async ({
  editor,
  kaypro,
}) => {
  await strokeOn(editor, 5);
  await editor.menu("send");
  await expect(editor.dialog.getByLabel("Protocol")).toHaveValue("link");
  await expect(editor.dialog.getByLabel("Speed")).toHaveValue("19200");
  await expect(editor.dialog).toContainText("KPLINK is running");
  await editor.button("Send").click();
  await expect(editor.dialog).toContainText("Sent UNTITLED.TXT");
  await editor.button("Send").click();
  await editor.button("Keep It").click();
  await expect(editor.dialog).toContainText("The Kaypro keeps its UNTITLED.TXT");
  await editor.button("Send").click();
  await editor.button("Replace").click();
  await expect(editor.dialog).toContainText("Sent UNTITLED.TXT");
  await editor.closeDialog();
  await strokeOn(editor, 6);
  await expectRows(kaypro, { 5: 10, 6: 10 });
});

test("an opened file takes the link over, and closing or reloading a window frees the port", async ({
  editor,
  kaypro,
}) => {
  await strokeOn(editor, 5);
  writeFileSync(editor.file("HELLO.TXT"), "Hello");
  const second = await editor.nextWindow(() => editor.open(editor.file("HELLO.TXT")));
  await expectRows(kaypro, { 0: 5 });
  await expect(editor.notices).toContainText("Another window took over the Kaypro");
  await expect(linkStatus(editor)).toHaveCount(0);
  await second.page.close();
  await editor.button("Show This One").click();
  await expectRows(kaypro, { 5: 10 });
  await expect(linkStatus(editor)).toHaveText(SHOWN);

  await editor.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.reload());
  await expect(editor.button("Show on the Kaypro")).toBeVisible();
  // Another program can have the port only if the window has let go of it.
  kaypaint("send", editor.file("HELLO.TXT"), "--port", editor.file("port"), "--protocol", "raw");
});
