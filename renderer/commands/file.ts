import { WRITERS } from "../../shared/formats/registry.js";
import { showExportDialog } from "../dialogs/export/ExportDialog.js";
import { typeWriterFor } from "../dialogs/export/first-format.js";
import { showFloppyDialog } from "../dialogs/export/FloppyDialog.js";
import { showSendDialog } from "../dialogs/export/SendDialog.js";
import { chooseAndOpen, chooseAndOpenAs } from "../dialogs/open/open-file.js";
import { showPrintDialog } from "../dialogs/print/PrintDialog.js";
import { addToDocument } from "../files/opened.js";
import { closeWindow, save, saveAs } from "../files/save.js";
import { startNew } from "../files/windows.js";
import { platform } from "../platform/platform.js";
import { shownDocument } from "../store/editor.js";
import type { CommandMenu } from "./command.js";

export const fileMenu: CommandMenu = {
  label: "File",
  groups: [
    [
      {
        id: "new",
        label: "New",
        keywords: "document window blank",
        activity: "settle",
        keys: ["Mod+N"],
        run: startNew,
      },
      {
        id: "open",
        label: "Open…",
        keywords: "load file ddraw artie",
        activity: "settle",
        keys: ["Mod+O"],
        run: () => chooseAndOpen("Open"),
      },
      {
        id: "open-as",
        label: "Open As…",
        keywords: "load format",
        activity: "settle",
        keys: ["Mod+Shift+O"],
        run: chooseAndOpenAs,
      },
      "recentFiles",
      {
        id: "import",
        label: "Import Picture, Screens or Stamps…",
        activity: "settle",
        keys: ["Mod+I"],
        keywords: "photo image png jpeg gif bmp webp rle animation dither tracing",
        run: () => chooseAndOpen("Import", addToDocument),
      },
    ],
    [
      { id: "save", label: "Save", keywords: "write", activity: "settle", keys: ["Mod+S"], run: save },
      {
        id: "save-as",
        label: "Save As…",
        keywords: "rename copy write",
        activity: "settle",
        keys: ["Mod+Shift+S"],
        run: saveAs,
      },
    ],
    [
      {
        id: "export-for-kaypro",
        label: "Export for the Kaypro…",
        keywords: "txt type movie animation film",
        activity: "settle",
        drafts: "wait",
        run: () => showExportDialog("current", typeWriterFor(shownDocument())),
      },
      {
        id: "export",
        label: "Export…",
        activity: "settle",
        drafts: "wait",
        keys: ["Mod+E"],
        keywords: WRITERS.map(({ label, extensions }) => `${label} .${extensions[0]}`).join(" "),
        run: () => showExportDialog("current"),
      },
      {
        id: "export-all",
        label: "Export All Screens…",
        keywords: "frames animation numbered files",
        activity: "settle",
        drafts: "wait",
        keys: ["Mod+Shift+E"],
        enabled: () => shownDocument().screens.length > 1,
        run: () => showExportDialog("all"),
      },
      {
        id: "add-to-floppy",
        label: "Add to Floppy Image…",
        keywords: "disk gotek hxc hfe img imd",
        activity: "settle",
        drafts: "wait",
        run: showFloppyDialog,
      },
      {
        id: "send",
        label: "Send by Serial Cable…",
        keywords: "transfer xmodem port baud speed",
        activity: "settle",
        drafts: "wait",
        needs: "serial",
        run: showSendDialog,
      },
      {
        id: "print",
        label: "Print…",
        activity: "settle",
        drafts: "wait",
        keys: ["Mod+P"],
        keywords: "pdf paper poster banner",
        run: showPrintDialog,
      },
    ],
    [
      {
        id: "close",
        label: "Close Window",
        keywords: "exit",
        activity: "settle",
        keys: ["Mod+W"],
        needs: "desktop",
        overDialogs: true,
        run: closeWindow,
      },
      {
        id: "quit",
        label: "Quit",
        keywords: "exit",
        activity: "settle",
        keys: ["Mod+Q"],
        needs: "desktop",
        overDialogs: true,
        run: () => platform.desktop?.quit(),
      },
    ],
  ],
};
