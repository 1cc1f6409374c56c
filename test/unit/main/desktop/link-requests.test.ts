import { symlinkSync, writeFileSync } from "node:fs";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { EditorWindow } from "../../../../main/desktop/editor-window.js";
import { LiveLink } from "../../../../shared/output/serial/live/live-link.js";
import { sendFile } from "../../../../shared/output/serial/send-file.js";
import { InputError } from "../../../../shared/base/errors.js";
import { blankScreen, type Screen } from "../../../../shared/machine/screen/screen.js";
import type { LinkState } from "../../../../shared/output/serial/live/mirror.js";
import { FileExistsError } from "../../../../shared/output/serial/live/save-file.js";
import { dialog } from "../../../support/fake-electron.js";
import { inFolder, request } from "../../../support/main-process.js";

vi.mock("electron", () => import("../../../support/fake-electron.js"));
vi.mock("../../../../shared/output/serial/live/live-link.js");
vi.mock("../../../../shared/output/serial/send-file.js");
vi.mock("../../../../main/serial/driver.js", async (original) => ({
  ...(await original()),
  listPorts: async () => ["USB0", "USB1"].map((path) => ({ path, label: path })),
}));

const USB0 = { port: "USB0", baud: "19200" };
const SEND = { port: "USB0", file: { name: "A.TXT", bytes: Uint8Array.of(65) }, values: {} };

/** The ports that links have open. As with real ones, opening and closing take time, and each has one user. */
const open = new Map<string, { screen?: Screen; onState: (state: LinkState) => void }>();
let isUnplugged = false;

const aMoment = () => new Promise(setImmediate);
const screenOf = (code: number) => ({ ...blankScreen(), codes: blankScreen().codes.fill(code) });
const eventsOf = ({ window }: EditorWindow) => vi.mocked(window.webContents.send).mock.calls.map(([, event]) => event);

async function launched() {
  const editor = new EditorWindow();
  await request(editor, "launch");
  return editor;
}

async function linked(settings = USB0) {
  const editor = await launched();
  expect(await request(editor, "startLink", settings)).toBe(true);
  return editor;
}

beforeEach(() => {
  isUnplugged = false;
  vi.mocked(sendFile).mockReset().mockResolvedValue([]);
  vi.mocked(LiveLink.open)
    .mockReset()
    .mockImplementation(async (_driver, port, _baud, onState) => {
      await aMoment();
      if (isUnplugged || open.has(port)) throw new InputError(`${port}: it cannot be opened`);
      open.set(port, { onState });
      const show = (screen: Screen) => void (open.get(port)!.screen = screen);
      return { show, close: () => aMoment().then(() => void open.delete(port)) } as LiveLink;
    });
});

afterEach(async () => {
  vi.useRealTimers();
  for (const { window } of EditorWindow.all) window.close();
  await vi.waitUntil(() => open.size === 0);
});

it("a screen that is given while the port opens is shown, and the link's states reach the window", async () => {
  const editor = await launched();
  await Promise.all([request(editor, "startLink", USB0), request(editor, "showOnLink", screenOf(65))]);
  expect(open.get("USB0")!.screen).toEqual(screenOf(65));
  open.get("USB0")!.onState("shown");
  expect(eventsOf(editor).at(-1)).toEqual({ kind: "link", state: "shown" });
});

it("a screen of the wrong size, or a speed that the receiver lacks, is refused", async () => {
  const editor = await linked();
  const short = { ...blankScreen(), codes: new Uint8Array(1999) };
  await expect(request(editor, "showOnLink", short)).rejects.toThrow("not valid");
  await expect(request(editor, "startLink", { ...USB0, baud: "7" })).rejects.toThrow("not valid");
});

it("a port that the system does not list is opened only if the user agrees, and takes nothing from another window", async () => {
  const [first, second] = [await linked(), await launched()];
  expect(await request(second, "startLink", { ...USB0, port: inFolder("emulator") })).toBe(false);
  await request(second, "reservePort", null);
  expect([[...open.keys()], eventsOf(first)]).toEqual([["USB0"], expect.not.arrayContaining([{ kind: "linkTaken" }])]);
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  expect(await request(second, "startLink", { ...USB0, port: inFolder("emulator") })).toBe(true);
});

it("a port that cannot be opened is named, and is not tried again", async () => {
  const editor = await launched();
  isUnplugged = true;
  await expect(request(editor, "startLink", USB0)).rejects.toThrow("USB0: it cannot be opened");
  isUnplugged = false;
  await request(editor, "reservePort", null);
  expect(open.size).toBe(0);
});

it.each([0, 1, 2, 3])("toggling %i moments after the last toggle ends as the last one asked", async (moments) => {
  const editor = await launched();
  const toggle = async (count: number) => {
    const answers = [];
    for (let at = 0; at < count; at++) {
      answers.push(at % 2 ? request(editor, "stopLink") : request(editor, "startLink", USB0));
      for (let moment = 0; moment < moments; moment++) await aMoment();
    }
    return (await Promise.all(answers)).at(-1);
  };
  await toggle(6);
  expect(open.size).toBe(0);
  expect([await toggle(7), open.size]).toEqual([true, 1]);
});

it("a second window takes the port over, and the first is told and no longer shown", async () => {
  const [first, second] = [await linked(), await linked()];
  await request(second, "showOnLink", screenOf(66));
  await request(first, "showOnLink", screenOf(65));
  await request(first, "stopLink");
  expect(eventsOf(first).at(-1)).toEqual({ kind: "linkTaken" });
  expect(open.get("USB0")!.screen).toEqual(screenOf(66));
});

it("a port is the same port by another name, and two ports serve two windows", async () => {
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  writeFileSync(inFolder("port"), "");
  symlinkSync(inFolder("port"), inFolder("by-id"));
  for (const port of ["USB1", inFolder("port"), inFolder("by-id")]) await linked({ ...USB0, port });
  expect([...open.keys()]).toEqual(["USB1", inFolder("by-id")]);
});

it("a file that is opened from a linked window is given its link, and a new window is not", async () => {
  const editor = await linked();
  const transfer = { name: "a", document: new Uint8Array(), token: null, stream: null, unsaved: false, notices: [] };
  await request(editor, "openWindow", transfer);
  await request(editor, "openWindow", null);
  expect([...EditorWindow.all].slice(1).map((opened) => opened.takeLaunch().link)).toEqual([USB0, undefined]);
});

it.each(["destroyed", "render-process-gone", "did-navigate"])("the port is freed after %s", async (event) => {
  const editor = await linked();
  await request(editor, "reservePort", "USB1");
  editor.window.webContents.emit(event);
  await linked({ ...USB0, port: "USB1" });
  expect([...open.keys()]).toEqual(["USB1"]);
});

it("a hidden window goes on animating only while its link is on", async () => {
  const editor = await linked();
  await request(editor, "stopLink");
  expect(vi.mocked(editor.window.webContents.setBackgroundThrottling).mock.calls).toEqual([[false], [true]]);
});

it.each(["succeeds", "fails"])("a transfer from any window that %s pauses the link on its port", async (end) => {
  const [editor, sender] = [await linked(), await launched()];
  vi.mocked(sendFile).mockImplementation(async () => {
    await request(editor, "showOnLink", screenOf(67));
    if (end === "fails") throw new InputError(`${open.size} open`);
    return [`${open.size} open`];
  });
  const outcome = await request(sender, "sendToPort", SEND).catch(({ message }) => ({ notices: [message] }));
  expect(outcome).toMatchObject({ notices: ["0 open"] });
  expect(eventsOf(editor)).toContainEqual({ kind: "link", state: "paused" });
  await vi.waitFor(() => expect(open.get("USB0")?.screen).toEqual(screenOf(67)));
});

it("a transfer on another port leaves the link alone", async () => {
  await request(await linked(), "sendToPort", { ...SEND, port: "USB1" });
  expect([open.size, vi.mocked(LiveLink.open).mock.calls.length]).toEqual([1, 1]);
});

it("a transfer waits for a link that is still closing", async () => {
  const editor = await linked();
  vi.mocked(sendFile).mockImplementation(async () => [`${open.size} open`]);
  const [, outcome] = await Promise.all([request(editor, "stopLink"), request(editor, "sendToPort", SEND)]);
  expect(outcome).toEqual({ kind: "sent", notices: ["0 open"] });
});

it("a link that is turned on while its port is reserved starts when that ends", async () => {
  const other = await launched();
  await request(other, "reservePort", "USB0");
  const editor = await linked();
  expect([open.size, eventsOf(editor)]).toEqual([0, [{ kind: "link", state: "paused" }]]);
  await request(other, "reservePort", null);
  expect(open.size).toBe(1);
});

it("an adapter that was unplugged during a pause is opened when it is back", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const editor = await linked();
  await request(editor, "reservePort", "USB0");
  isUnplugged = true;
  await request(editor, "reservePort", null);
  expect(eventsOf(editor).at(-1)).toEqual({ kind: "link", state: "no port" });
  isUnplugged = false;
  await vi.runAllTimersAsync();
  await vi.waitUntil(() => open.size === 1);
});

it("a file that the Kaypro has already is an outcome, so that the window can ask", async () => {
  vi.mocked(sendFile).mockRejectedValue(new FileExistsError("A.TXT"));
  expect(await request(await launched(), "sendToPort", SEND)).toEqual({ kind: "exists" });
});
