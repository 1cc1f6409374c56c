// Decides who has a serial port: a transfer before a live link, and of two windows' links the later.
import { Queue } from "../../shared/base/queue.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import type { LinkSettings } from "../../shared/platform/platform.js";
import { isSameFile } from "../files/disk.js";
import type { EditorWindow } from "./editor-window.js";
import { mayUsePort } from "./port-approval.js";
import { WindowLink } from "./window-link.js";

const REOPEN_MILLISECONDS = 1000;

const links = new Map<EditorWindow, WindowLink>();
/** The ports that links must leave alone, each by the transfer or the window that needs it. */
const reservedPorts = new Map<object, string>();
/** Opening and closing take turns, since a port that is still closing cannot be opened. */
const turns = new Queue();

function linksOn(port: string): WindowLink[] {
  return [...links.values()].filter(({ isApproved, settings }) => isApproved && isSameFile(settings.port, port));
}

/** Opens the link's port, or closes it if it is reserved. */
function openOrPause(link: WindowLink): Promise<void> {
  return turns.run(async () => {
    if (![...reservedPorts.values()].some((port) => isSameFile(port, link.settings.port))) return link.open();
    await link.close();
    link.report("paused");
  });
}

/** The adapter may have been unplugged during a pause, so a link that was on keeps trying. */
async function update(link: WindowLink): Promise<void> {
  await openOrPause(link).catch(() => {
    link.report("no port");
    clearTimeout(link.reopenTimer);
    link.reopenTimer = setTimeout(() => void update(link), REOPEN_MILLISECONDS);
  });
}

/** Pauses a link on this port until `holder` reserves another, or null. Resolves once the port is free. */
export async function reservePort(holder: object, port: string | null): Promise<void> {
  if (port === null) reservedPorts.delete(holder);
  else reservedPorts.set(holder, port);
  const updates = [...links.values()].filter(({ isApproved }) => isApproved).map(update);
  // A link that has just been turned off may still be closing.
  await turns.run(() => Promise.resolve());
  await Promise.all(updates);
}

export async function stopLink(editor: EditorWindow): Promise<void> {
  const link = links.get(editor);
  if (!link) return;
  links.delete(editor);
  link.ended.abort();
  clearTimeout(link.reopenTimer);
  editor.keepAnimating(false);
  await turns.run(() => link.close());
}

export async function startLink(editor: EditorWindow, settings: LinkSettings): Promise<boolean> {
  void stopLink(editor);
  const link = new WindowLink(editor, settings);
  const { signal } = link.ended;
  links.set(editor, link);
  let isOn = false;
  try {
    if (!(await mayUsePort(editor, settings.port, signal)) || signal.aborted) return false;
    for (const other of linksOn(settings.port)) {
      other.editor.sendEvent({ kind: "linkTaken" });
      void stopLink(other.editor);
    }
    link.isApproved = true;
    editor.keepAnimating(true);
    await openOrPause(link);
    isOn = !signal.aborted;
    return isOn;
  } finally {
    if (!isOn && !signal.aborted) await stopLink(editor);
  }
}

export function showOnLink(editor: EditorWindow, screen: Screen): void {
  links.get(editor)?.show(screen);
}

export function linkSettingsOf(editor: EditorWindow): LinkSettings | undefined {
  const link = links.get(editor);
  return link?.isApproved ? link.settings : undefined;
}
