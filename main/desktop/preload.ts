import { contextBridge, ipcRenderer, webUtils } from "electron";
import { checkFileSize } from "../../shared/base/limits.js";
import { type Channels, EVENT_CHANNEL, PLATFORM_GLOBAL, type Reply } from "../../shared/platform/channels.js";
import type { Platform, PlatformEvent } from "../../shared/platform/platform.js";

function ask<Name extends keyof Channels>(name: Name): Channels[Name] {
  const request = async (argument?: unknown): Promise<unknown> => {
    const reply = (await ipcRenderer.invoke(name, argument)) as Reply;
    if ("error" in reply) throw new Error(reply.error);
    return reply.value;
  };
  return request as Channels[Name];
}

const platform: Platform = {
  launch: ask("launch"),
  chooseFile: ask("chooseFile"),
  chooseDestination: ask("chooseDestination"),
  claimDocument: ask("claimDocument"),
  saveDocument: ask("saveDocument"),
  writeFiles: ask("writeFiles"),
  setDocumentStatus: ask("setDocumentStatus"),
  keepForRecovery: ask("keepForRecovery"),
  changeSettings: ask("changeSettings"),
  setFullScreen: ask("setFullScreen"),
  printout: ask("printout"),
  desktop: {
    openWindow: ask("openWindow"),
    answerClose: ask("answerClose"),
    quit: ask("quit"),
    setMenus: ask("setMenus"),
    editField: ask("editField"),
    readCopiedFiles: ask("readCopiedFiles"),
    recentFiles: ask("recentFiles"),
    openRecent: ask("openRecent"),
    printOnSystem: ask("printOnSystem"),
  },
  serial: {
    listPorts: ask("listPorts"),
    sendToPort: ask("sendToPort"),
    stopSending: ask("stopSending"),
    startLink: ask("startLink"),
    showOnLink: ask("showOnLink"),
    stopLink: ask("stopLink"),
    reservePort: ask("reservePort"),
  },
  async readDropped(file) {
    checkFileSize(file.name, file.size);
    const unreadable = new Error(`${file.name}: it cannot be read; it is a folder, or is no longer there`);
    const contents = await file.arrayBuffer().catch(() => Promise.reject(unreadable));
    const bytes = new Uint8Array(contents);
    const path = webUtils.getPathForFile(file as Parameters<typeof webUtils.getPathForFile>[0]);
    return { name: file.name, bytes, token: path ? await ask("claimDropped")({ path, bytes }) : null };
  },
  onEvent(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_, event: PlatformEvent) => listener(event));
  },
};

contextBridge.exposeInMainWorld(PLATFORM_GLOBAL, platform);
