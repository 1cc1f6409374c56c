import { showAbout } from "../dialogs/about/AboutDialog.js";
import { showManual } from "../dialogs/manual/show-manual.js";
import { showWelcome } from "../dialogs/open/WelcomeDialog.js";
import type { CommandMenu } from "./command.js";
import { showCommandPalette } from "./CommandPalette.js";
import { showShortcutSheet } from "./ShortcutSheet.js";

/** Its commands list all the others, which it is given so that the registry need not be imported from within. */
export function helpMenu(sections: () => readonly CommandMenu[]): CommandMenu {
  return {
    label: "Help",
    groups: [
      [
        {
          id: "manual",
          label: "Manual",
          keywords: "guide instructions documentation tutorial",
          activity: "keep",
          keys: ["Mod+Shift+H"],
          overDialogs: true,
          run: showManual,
        },
        {
          id: "palette",
          label: "Find a Command…",
          keywords: "search palette",
          activity: "keep",
          keys: ["Mod+K", "Mod+Shift+P"],
          run: () => showCommandPalette(sections()),
        },
        {
          id: "shortcuts",
          label: "Keyboard Shortcuts",
          keywords: "keys hotkeys",
          activity: "keep",
          keys: ["?", "Mod+/"],
          run: () => showShortcutSheet(sections()),
        },
        {
          id: "welcome",
          label: "Welcome and Examples",
          keywords: "start samples",
          activity: "settle",
          run: () => showWelcome(),
        },
      ],
      [
        {
          id: "about",
          label: "About KayPaint",
          keywords: "version licence license third-party notices credits copyright",
          activity: "keep",
          run: showAbout,
        },
      ],
    ],
  };
}
