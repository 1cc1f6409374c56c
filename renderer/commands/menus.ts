// The registry as the plain data that a menu bar is built from.
import type { Menu, MenuEntry } from "../../shared/platform/platform.js";
import { onMac, platform } from "../platform/platform.js";
import { isAwaitingAnswer, useDialogs } from "../store/dialogs.js";
import { subscribeToEditor } from "../store/editor.js";
import { useLink } from "../store/link.js";
import { reportProblem } from "../store/notices.js";
import { usePlayback } from "../store/playback.js";
import { useSettings } from "../store/settings.js";
import { useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { type Command, isEnabled, labelOf, keysOf } from "./command.js";
import { MENUS } from "./registry.js";
import { fieldActionOf } from "./dispatch.js";

/** Rebuilding a native menu is slow, so it waits for a pause. */
const DEBOUNCE_MS = 80;

function entryOf(command: Command | "recentFiles"): MenuEntry {
  if (command === "recentFiles") return { kind: "recentFiles" };
  return {
    kind: "command",
    id: command.id,
    label: labelOf(command),
    keys: keysOf(command)[0] ?? null,
    // On a Mac a text field gets its editing keys only through the menu.
    enabled: command.inFields !== undefined || (isEnabled(command) && (command.overDialogs ?? !isAwaitingAnswer())),
    checked: command.checked?.() ?? null,
    fieldAction: onMac ? fieldActionOf(command) : undefined,
  };
}

export function currentMenus(): Menu[] {
  return MENUS.map(({ label, groups }) => ({
    label,
    entries: groups.flatMap((group): MenuEntry[] => [{ kind: "separator" }, ...group.map(entryOf)]).slice(1),
  }));
}

export function syncNativeMenus(): void {
  let sent = "";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const send = (): void => {
    const menus = currentMenus();
    if (JSON.stringify(menus) !== sent) platform.desktop?.setMenus(menus).catch(reportProblem);
    sent = JSON.stringify(menus);
  };
  const sendSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(send, DEBOUNCE_MS);
  };
  subscribeToEditor(sendSoon);
  for (const store of [useSettings, useToolbox, useView, useDialogs, usePlayback, useLink]) store.subscribe(sendSoon);
  if (onMac) for (const type of ["focusin", "focusout"]) addEventListener(type, sendSoon);
  send();
}
