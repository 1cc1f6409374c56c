import { askScreenProperties } from "../dialogs/show/screen-properties.js";
import { playShow } from "../dialogs/show/ShowPlayer.js";
import { addScreens, clearScreen, deleteScreen, moveScreen } from "../editing/screens.js";
import { askAndDuplicateScreen, duplicateScreen } from "../editing/sharing.js";
import { shown, shownDocument, showScreen } from "../store/editor.js";
import type { Command, CommandMenu } from "./command.js";

function towards(step: 1 | -1, run: (to: number) => void): Pick<Command, "enabled" | "run"> {
  return {
    enabled: () => shown().index + step in shownDocument().screens,
    run: () => run(shown().index + step),
  };
}

function moveCurrent(to: number): void {
  moveScreen(shown().index, to);
}

export const screenMenu: CommandMenu = {
  label: "Screen",
  groups: [
    [
      {
        id: "add-screen",
        label: "Add Screen",
        keywords: "new frame page animation",
        activity: "settle",
        keys: ["N"],
        run: () => addScreens(),
      },
      {
        id: "duplicate-screen",
        label: "Duplicate Screen",
        keywords: "copy frame animation",
        activity: "settle",
        keys: ["Shift+D"],
        run: () => duplicateScreen(),
      },
      {
        id: "duplicate-screen-sharing",
        label: "Duplicate Screen, Sharing Layers…",
        keywords: "copy frame animation link linked cel background",
        activity: "settle",
        keys: ["Mod+Shift+D"],
        run: askAndDuplicateScreen,
      },
      {
        id: "clear-screen",
        label: "Clear Screen",
        keywords: "erase wipe blank empty",
        activity: "settle",
        run: clearScreen,
      },
      {
        id: "delete-screen",
        label: "Delete Screen",
        keywords: "remove frame",
        activity: "settle",
        enabled: () => shownDocument().screens.length > 1,
        run: deleteScreen,
      },
      {
        id: "screen-properties",
        label: "Name and Timing…",
        keywords: "rename title speed duration delay seconds transition animation frame",
        activity: "settle",
        keys: ["P"],
        run: askScreenProperties,
      },
    ],
    [
      {
        id: "previous-screen",
        label: "Previous Screen",
        keywords: "back frame",
        activity: "settle",
        keys: ["PageUp", ","],
        ...towards(-1, showScreen),
      },
      {
        id: "next-screen",
        label: "Next Screen",
        keywords: "forward frame",
        activity: "settle",
        keys: ["PageDown", "."],
        ...towards(1, showScreen),
      },
      {
        id: "move-screen-earlier",
        label: "Move Screen Earlier",
        keywords: "reorder frame left",
        activity: "settle",
        keys: ["Shift+PageUp", "<"],
        ...towards(-1, moveCurrent),
      },
      {
        id: "move-screen-later",
        label: "Move Screen Later",
        keywords: "reorder frame right",
        activity: "settle",
        keys: ["Shift+PageDown", ">"],
        ...towards(1, moveCurrent),
      },
    ],
    [
      {
        id: "play",
        label: "Play Show",
        keywords: "animation slideshow preview run",
        activity: "settle",
        keys: ["Mod+Enter"],
        run: () => playShow(0),
      },
      {
        id: "play-from-here",
        label: "Play from This Screen",
        keywords: "animation slideshow preview",
        activity: "settle",
        keys: ["Mod+Shift+Enter"],
        run: () => playShow(shown().index),
      },
      {
        id: "play-in-a-loop",
        label: "Play in a Loop",
        keywords: "animation slideshow repeat",
        activity: "settle",
        run: () => playShow(0, true),
      },
    ],
  ],
};
