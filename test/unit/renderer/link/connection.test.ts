import { expect, it, vi } from "vitest";
import { isEnabled, labelOf } from "../../../../renderer/commands/command.js";
import { commandNamed } from "../../../../renderer/commands/registry.js";
import { sendAsking } from "../../../../renderer/dialogs/export/send-asking.js";
import { firstSerialChoices, withSpeed } from "../../../../renderer/dialogs/export/serial-choices.js";
import { connect, disconnect, noteLinkState, noteLinkTaken } from "../../../../renderer/link/connection.js";
import { platform } from "../../../../renderer/platform/platform.js";
import { useDialogs } from "../../../../renderer/store/dialogs.js";
import { isLinkOn, useLink } from "../../../../renderer/store/link.js";
import { useNotices } from "../../../../renderer/store/notices.js";
import { command, keys, nextTask, noticeTexts } from "../../../support/editor-driver.js";
import { noteProgress, useTransfer } from "../../../../renderer/store/transfer.js";
import { serial, USB0 } from "../../../support/fake-link.js";
import { answerDialog } from "../../../support/fake-platform.js";

const status = () => useLink.getState()?.status;
const openDialogs = () => useDialogs.getState().open.map(({ content }) => (content as { props: object }).props);

async function useOnce(settings = USB0) {
  await connect(settings);
  noteLinkState("shown");
  disconnect();
  serial.startLink.mockClear();
}

it("in a browser the command is disabled, and says why", () => {
  Object.assign(platform, { serial: null });
  const link = commandNamed("link");
  expect([isEnabled(link), labelOf(link)]).toEqual([
    false,
    "Show on the Kaypro (needs the desktop app, or a browser with Web Serial)",
  ]);
});

it("the dialog comes up until the Kaypro has once answered", async () => {
  command("link");
  expect([openDialogs().length, isLinkOn()]).toEqual([1, false]);
  useDialogs.setState({ open: [] });
  await connect(USB0);
  noteLinkState("no answer");
  command("link", "link");
  expect([openDialogs().length, isLinkOn()]).toEqual([1, false]);
});

it("later uses connect at once, at the remembered port and speed", async () => {
  await useOnce({ port: "USB1", baud: "9600" });
  keys("Control+Shift+K");
  expect(serial.startLink.mock.calls).toEqual([[{ port: "USB1", baud: "9600" }]]);
  await nextTask();
  expect([openDialogs(), commandNamed("link").checked?.()]).toEqual([[], true]);
});

it("a remembered port that fails brings up the dialog, with the cause", async () => {
  await useOnce();
  serial.startLink.mockRejectedValue(new Error("USB0: there is no such port"));
  command("link");
  await nextTask();
  expect([isLinkOn(), openDialogs()]).toMatchObject([false, [{ firstProblem: "USB0: there is no such port" }]]);
});

it("declining the port leaves the link off", async () => {
  serial.startLink.mockResolvedValue(false);
  expect([await connect(USB0), isLinkOn()]).toEqual([false, false]);
});

it("the end of an attempt that was given up does not touch the next one", async () => {
  await useOnce();
  serial.startLink.mockResolvedValueOnce(false).mockRejectedValueOnce(new Error("Too late"));
  command("link", "link", "link", "link", "link");
  await nextTask();
  expect([isLinkOn(), openDialogs(), noticeTexts()]).toEqual([true, [], []]);
});

it("states that pass at once are never told, and those that last are", async () => {
  await connect(USB0);
  const told: unknown[] = [];
  const stop = useLink.subscribe(() => told.push(status()));
  for (const state of ["no answer", "sending", "shown", "sending", "shown", "sending", "shown"] as const) {
    noteLinkState(state);
    vi.advanceTimersByTime(100);
  }
  vi.advanceTimersByTime(5000);
  noteLinkState("sending");
  vi.advanceTimersByTime(5000);
  noteLinkState("no answer");
  stop();
  expect(told).toEqual(["sending", "shown", "sending", "no answer"]);
});

it("a state that comes after turning off does not turn it on", async () => {
  await connect(USB0);
  noteLinkState("no answer");
  disconnect();
  noteLinkState("shown");
  vi.advanceTimersByTime(5000);
  expect(isLinkOn()).toBe(false);
});

it("a window whose link was taken says so, and can take it back", async () => {
  await connect(USB0);
  noteLinkTaken();
  expect([isLinkOn(), noticeTexts()]).toEqual([false, [expect.stringContaining("Another window")]]);
  await useNotices.getState().notices[0].action?.run();
  expect([isLinkOn(), noticeTexts()]).toEqual([true, []]);
});

it("while the link is on, Send starts with it; and choosing it brings the receiver's speed", async () => {
  expect(firstSerialChoices("kaypro", "")).toEqual({});
  expect(withSpeed({ protocol: "link" }, { protocol: "xmodem" })).toEqual({ protocol: "link", baud: "19200" });
  expect(withSpeed({ protocol: "hex" }, { protocol: "link" })).toEqual({ protocol: "hex", baud: "1200" });
  expect(withSpeed({ protocol: "hex" }, { protocol: "xmodem" })).toEqual({ protocol: "hex" });
  await connect({ port: "USB1", baud: "9600" });
  expect(firstSerialChoices("kaypro", "")).toEqual({ protocol: "link", port: "USB1", baud: "9600" });
  expect(firstSerialChoices("printer", "")).toEqual({});
  disconnect();
  expect(withSpeed({ protocol: "link" }, { protocol: "raw" })).toEqual({ protocol: "link", baud: "9600" });
});

it("shows progress during a transfer, and not a report that comes after its end", async () => {
  const progress = { stage: "sending", sent: 1, total: 1, retries: 0 } as const;
  serial.sendToPort.mockResolvedValue({ kind: "sent", notices: [] });
  const sending = sendAsking("USB0", { name: "A.TXT", bytes: Uint8Array.of(65) }, {});
  noteProgress(progress);
  expect(useTransfer.getState().progress).toEqual(progress);
  await sending;
  noteProgress(progress);
  expect(useTransfer.getState().progress).toBeNull();
});

it.each([
  ["Replace", "sent", [false, true]],
  ["Keep It", "exists", [false]],
  [undefined, "exists", [false]],
])("answering %s about a file that exists ends as %s", async (answer, kind, replaces) => {
  serial.sendToPort.mockImplementation(async ({ values }) =>
    values.replace ? { kind: "sent", notices: [] } : { kind: "exists" },
  );
  const outcome = sendAsking("USB0", { name: "A.TXT", bytes: Uint8Array.of(65) }, { protocol: "link", replace: true });
  await answerDialog(answer);
  expect(await outcome).toMatchObject({ kind });
  expect(serial.sendToPort.mock.calls.map(([{ values }]) => values.replace)).toEqual(replaces);
});
