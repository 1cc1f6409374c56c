// Answers the windows' requests, once each has been checked.
import { app, ipcMain, type IpcMainInvokeEvent } from "electron";
import { messageOf } from "../../shared/base/errors.js";
import type { Channels, Reply } from "../../shared/platform/channels.js";
import { PortManager } from "../../shared/platform/port-manager.js";
import { listPorts, nodeDriver } from "../serial/driver.js";
import { grant, knownVersion, pathOf } from "./chosen-files.js";
import { EDITOR_URL } from "./confinement.js";
import { readCopiedFiles } from "./copied-files.js";
import { EditorWindow } from "./editor-window.js";
import { chooseDestination, chooseFile, claimDropped } from "./file-requests.js";
import { refreshMenu } from "./menu.js";
import { type ArgumentOf, MESSAGES } from "./messages.js";
import { claimDocument, openPath, openWindow } from "./opening.js";
import { mayUsePort } from "./port-approval.js";
import { printOnSystem, printout } from "./print-requests.js";
import { preferences, recovery } from "./stores.js";
import { saveDocument, writeFiles } from "./write-requests.js";

type Answer<Name extends keyof Channels> = ReturnType<Channels[Name]> | Awaited<ReturnType<Channels[Name]>>;
type Handlers = {
  readonly [Name in keyof Channels]: (editor: EditorWindow, argument: ArgumentOf<Name>) => Answer<Name>;
};

/** Set while a Quit waits for windows to answer about their unsaved work. */
let quitting = false;

const ports = new PortManager(nodeDriver, mayUsePort);

const HANDLERS: Handlers = {
  launch(editor) {
    editor.whenPageGoes(() => ports.freePortsOf(editor));
    return editor.takeLaunch();
  },
  chooseFile,
  chooseDestination,
  claimDocument,
  saveDocument,
  writeFiles,
  claimDropped,
  readCopiedFiles,
  printout,
  printOnSystem,
  listPorts,
  sendToPort: (editor, request) => ports.send(editor, request),
  stopSending: (editor) => ports.stopSending(editor),
  startLink: (editor, settings) => ports.startLink(editor, settings),
  showOnLink: (editor, screen) => ports.showOnLink(editor, screen),
  stopLink: (editor) => ports.stopLink(editor),
  reservePort: (editor, port) => ports.reserve(editor, port),
  setFullScreen: (editor, on) => editor.setFullScreen(on),
  setDocumentStatus(editor, { token, unsaved }) {
    Object.assign(editor, { token, unsaved });
    editor.window.setDocumentEdited(unsaved);
    editor.window.setRepresentedFilename(token === null ? "" : pathOf(token));
  },
  keepForRecovery({ recoveryId, token, unsaved }, work) {
    // A copy may still be on its way when the work is discarded.
    if (!work || !unsaved) return recovery.drop(recoveryId);
    return recovery.keep(recoveryId, {
      ...work,
      ...(token === null ? { path: null } : { path: pathOf(token), stamp: knownVersion(token) }),
    });
  },
  changeSettings(editor, patch) {
    preferences.change({ settings: { ...preferences.settings, ...patch } });
    for (const other of EditorWindow.all)
      if (other !== editor) other.sendEvent({ kind: "settings", settings: preferences.settings });
  },
  openWindow: (editor, transfer) => openWindow(transfer, ports.linkSettingsOf(editor)),
  async answerClose(editor, close) {
    quitting &&= close;
    if (close) await editor.discardAndClose();
    if (quitting) app.quit();
  },
  quit: () => app.quit(),
  setMenus(editor, menus) {
    editor.menus = menus;
    refreshMenu();
  },
  editField: ({ window }, action) => window.webContents[action](),
  recentFiles: () => preferences.recentFiles.map((path) => grant(path, undefined)),
  openRecent: (editor, token) => openPath(pathOf(token), editor),
};

async function answer<Name extends keyof Channels>(
  name: Name,
  event: IpcMainInvokeEvent,
  argument: unknown,
): Promise<Reply> {
  const editor = event.senderFrame?.url === EDITOR_URL ? EditorWindow.of(event.sender) : undefined;
  const message = MESSAGES[name].safeParse(argument);
  if (!editor || !message.success) return { error: `The request "${name}" is not valid.` };
  try {
    return { value: await HANDLERS[name](editor, message.data) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function answerRequests(): void {
  app.on("before-quit", () => (quitting = true));
  for (const name of Object.keys(HANDLERS) as (keyof Channels)[])
    ipcMain.handle(name, (event, argument: unknown) => answer(name, event, argument));
}
