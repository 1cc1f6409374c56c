// The native menu bar, built from what the frontmost window's command registry says.
import { app, dialog, Menu as NativeMenu, type MenuItemConstructorOptions as Item } from "electron";
import type { MenuEntry } from "../../shared/platform/platform.js";
import { EditorWindow } from "./editor-window.js";
import { openPath } from "./opening.js";
import { preferences } from "./stores.js";

/** A Mac has these commands in the app's own menu. */
const IN_APP_MENU = ["about", "quit"];
const SEPARATOR: Item = { type: "separator" };

const onMac = (): boolean => process.platform === "darwin";

/** In a native label a lone "&" marks a mnemonic. */
function literal(label: string): string {
  return label.replaceAll("&", "&&");
}

function recentItem(editor: EditorWindow | undefined): Item {
  const files = preferences.recentFiles.map((path): Item => ({
    label: literal(path),
    click: () => void openPath(path, editor),
  }));
  const clear = (): void => {
    preferences.change({ recentFiles: [] });
    app.clearRecentDocuments();
    refreshMenu();
  };
  return {
    label: "Open Recent",
    enabled: files.length > 0,
    submenu: [...files, SEPARATOR, { label: "Clear Recent Files", click: clear }],
  };
}

function itemOf(entry: MenuEntry, editor: EditorWindow): Item {
  if (entry.kind !== "command") return entry.kind === "separator" ? SEPARATOR : recentItem(editor);
  const { id, label, keys, enabled, checked, fieldAction } = entry;
  // The window handles its own keys, and the menu only shows them. macOS cannot show one without taking it.
  const shown = keys !== null && (!onMac() || keys.includes("Mod+"));
  const item: Item = {
    id,
    label: literal(label),
    ...(shown && { accelerator: keys.replace("Mod", "CmdOrCtrl").replace("Arrow", ""), registerAccelerator: false }),
  };
  // On a Mac a text field gets its editing keys only from items that have these roles.
  if (onMac() && fieldAction) return { ...item, role: fieldAction };
  return {
    ...item,
    enabled,
    ...(checked !== null && { type: "checkbox", checked }),
    click(): void {
      // A Mac's menu bar stays when its window is in the Dock.
      if (editor.window.isMinimized()) editor.bringForward();
      editor.sendEvent({ kind: "command", id });
      // A click flips the tick by itself, whatever the command makes of it.
      if (checked !== null) refreshMenu();
    },
  };
}

function menusOf(editor: EditorWindow, leftOut: readonly string[] = []): Item[] {
  return editor.menus.map(({ label, entries }) => ({
    label: onMac() ? label : `&${label}`,
    submenu: entries
      .filter((entry) => entry.kind !== "command" || !leftOut.includes(entry.id))
      .map((entry) => itemOf(entry, editor)),
  }));
}

async function chooseAndOpen(): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog({ properties: ["openFile"] });
  for (const path of filePaths) await openPath(path);
}

function fileMenuWithoutWindow(): Item {
  return {
    label: "File",
    submenu: [
      { label: "New", accelerator: "CmdOrCtrl+N", click: () => new EditorWindow() },
      { label: "Open…", accelerator: "CmdOrCtrl+O", click: () => void chooseAndOpen() },
      recentItem(undefined),
    ],
  };
}

function macMenus(editor: EditorWindow | undefined): Item[] {
  // A sheet, such as the Save dialog, has text fields of the system's own, and no command may act behind it.
  if (!editor || editor.hasSheet)
    return [
      { role: "appMenu" },
      ...(editor ? [] : [fileMenuWithoutWindow()]),
      { role: "editMenu" },
      { role: "windowMenu" },
    ];
  const about = editor.menus.flatMap(({ entries }) => entries).find((entry) => "id" in entry && entry.id === "about");
  const appMenu: Item[] = [
    about ? itemOf(about, editor) : { role: "about" },
    SEPARATOR,
    { role: "services" },
    SEPARATOR,
    { role: "hide" },
    { role: "hideOthers" },
    { role: "unhide" },
    SEPARATOR,
    { role: "quit" },
  ];
  const menus = menusOf(editor, IN_APP_MENU);
  const help = menus.splice(-1).map((menu): Item => ({ ...menu, role: "help" }));
  return [{ label: app.name, submenu: appMenu }, ...menus, { role: "windowMenu" }, ...help];
}

export function refreshMenu(): void {
  const editor = EditorWindow.frontmost();
  const menus = onMac() ? macMenus(editor) : editor && menusOf(editor);
  NativeMenu.setApplicationMenu(NativeMenu.buildFromTemplate(menus ?? []));
}
