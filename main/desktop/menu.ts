// The native menu bar, built from what the frontmost window's command registry says.
import { Menu as NativeMenu, type MenuItemConstructorOptions as Item } from "electron";
import type { MenuEntry } from "../../shared/platform/platform.js";
import { EditorWindow } from "./editor-window.js";
import { openPath } from "./opening.js";
import { preferences } from "./stores.js";

const onMac = process.platform === "darwin";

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
    refreshMenu();
  };
  return {
    label: "Open Recent",
    enabled: files.length > 0,
    submenu: [...files, { type: "separator" }, { label: "Clear Recent Files", click: clear }],
  };
}

function itemOf(entry: MenuEntry, editor: EditorWindow): Item {
  if (entry.kind !== "command") return entry.kind === "separator" ? { type: "separator" } : recentItem(editor);
  const { id, label, keys, enabled, checked } = entry;
  // The window handles its own keys, and the menu only shows them. macOS cannot show one without taking it.
  const shown = keys !== null && (!onMac || keys.includes("Mod+"));
  return {
    id,
    label: literal(label),
    enabled,
    ...(checked !== null && { type: "checkbox", checked }),
    ...(shown && { accelerator: keys.replace("Mod", "CmdOrCtrl").replace("Arrow", ""), registerAccelerator: false }),
    click(): void {
      editor.sendEvent({ kind: "command", id });
      // A click flips the tick by itself, whatever the command makes of it.
      if (checked !== null) refreshMenu();
    },
  };
}

export function refreshMenu(): void {
  const editor = EditorWindow.frontmost();
  const menus: Item[] = editor
    ? editor.menus.map(({ label, entries }) => ({
        label: onMac ? label : `&${label}`,
        submenu: entries.map((entry) => itemOf(entry, editor)),
      }))
    : [
        {
          label: "File",
          submenu: [
            { label: "New", accelerator: "CmdOrCtrl+N", click: () => new EditorWindow() },
            recentItem(undefined),
          ],
        },
      ];
  NativeMenu.setApplicationMenu(
    NativeMenu.buildFromTemplate(onMac ? [{ role: "appMenu" }, ...menus, { role: "windowMenu" }] : menus),
  );
}
