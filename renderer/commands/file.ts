import { WRITERS } from "../../shared/formats/registry.js";
import { showExportDialog } from "../dialogs/export/ExportDialog.js";
import { showFloppyDialog } from "../dialogs/export/FloppyDialog.js";
import { showPrintDialog } from "../dialogs/print/PrintDialog.js";
import { showSendDialog } from "../dialogs/export/SendDialog.js";
import { addToDocument, chooseAndOpen, chooseAndOpenAs } from "../dialogs/open/open-file.js";
import { closeWindow, save, saveAs } from "../files/save.js";
import { startNew } from "../files/windows.js";
import { platform } from "../platform/platform.js";
import { present } from "../store/document.js";
import type { CommandMenu } from "./command.js";

export const fileMenu: CommandMenu = {
  label: "File",
  groups: [
    [
      { id: "new", label: "New", keys: ["Mod+N"], run: startNew },
      { id: "open", label: "Open…", keys: ["Mod+O"], run: () => chooseAndOpen("Open") },
      { id: "open-as", label: "Open As…", keys: ["Mod+Shift+O"], run: chooseAndOpenAs },
      "recentFiles",
      {
        id: "import",
        label: "Import Picture, Screens or Stamps…",
        keys: ["Mod+I"],
        keywords: "photo image png jpeg gif dither tracing",
        run: () => chooseAndOpen("Import", addToDocument),
      },
    ],
    [
      { id: "save", label: "Save", keys: ["Mod+S"], run: save },
      { id: "save-as", label: "Save As…", keys: ["Mod+Shift+S"], run: saveAs },
    ],
    [
      {
        id: "export",
        label: "Export…",
        keys: ["Mod+E"],
        keywords: WRITERS.map(({ label, extensions }) => `${label} .${extensions[0]}`).join(" "),
        run: () => showExportDialog("current"),
      },
      {
        id: "export-all",
        label: "Export All Screens…",
        keys: ["Mod+Shift+E"],
        enabled: () => present().document.screens.length > 1,
        run: () => showExportDialog("all"),
      },
      { id: "add-to-floppy", label: "Add to Floppy Image…", run: showFloppyDialog },
      { id: "send", label: "Send by Serial Cable…", needsDesktop: true, run: showSendDialog },
      { id: "print", label: "Print…", keys: ["Mod+P"], keywords: "pdf paper poster banner", run: showPrintDialog },
    ],
    [
      { id: "close", label: "Close Window", keys: ["Mod+W"], needsDesktop: true, overDialogs: true, run: closeWindow },
      {
        id: "quit",
        label: "Quit",
        keys: ["Mod+Q"],
        needsDesktop: true,
        overDialogs: true,
        run: () => platform.desktop?.quit(),
      },
    ],
  ],
};
