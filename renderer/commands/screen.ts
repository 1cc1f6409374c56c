import { askScreenProperties } from "../dialogs/show/screen-properties.js";
import { playShow } from "../dialogs/show/ShowPlayer.js";
import { addScreens, deleteScreen, moveScreen, showScreen } from "../editing/screens.js";
import { drawingOf, present } from "../store/document.js";
import type { Command, CommandMenu } from "./command.js";

function towards(step: 1 | -1, run: (to: number) => void): Pick<Command, "enabled" | "run"> {
  return {
    enabled: () => present().index + step in present().document.screens,
    run: () => run(present().index + step),
  };
}

function moveCurrent(to: number): void {
  moveScreen(present().index, to);
}

export const screenMenu: CommandMenu = {
  label: "Screen",
  groups: [
    [
      { id: "add-screen", label: "Add Screen", keys: ["N"], run: () => addScreens() },
      { id: "duplicate-screen", label: "Duplicate Screen", keys: ["Shift+D"], run: () => addScreens([drawingOf()]) },
      {
        id: "delete-screen",
        label: "Delete Screen",
        enabled: () => present().document.screens.length > 1,
        run: deleteScreen,
      },
      { id: "screen-properties", label: "Name and Timing…", keys: ["P"], run: askScreenProperties },
    ],
    [
      { id: "previous-screen", label: "Previous Screen", keys: ["PageUp", ","], ...towards(-1, showScreen) },
      { id: "next-screen", label: "Next Screen", keys: ["PageDown", "."], ...towards(1, showScreen) },
      {
        id: "move-screen-earlier",
        label: "Move Screen Earlier",
        keys: ["Shift+PageUp", "<"],
        ...towards(-1, moveCurrent),
      },
      {
        id: "move-screen-later",
        label: "Move Screen Later",
        keys: ["Shift+PageDown", ">"],
        ...towards(1, moveCurrent),
      },
    ],
    [
      { id: "play", label: "Play Show", keys: ["Mod+Enter"], run: () => playShow(0) },
      {
        id: "play-from-here",
        label: "Play from This Screen",
        keys: ["Mod+Shift+Enter"],
        run: () => playShow(present().index),
      },
      { id: "play-in-a-loop", label: "Play in a Loop", run: () => playShow(0, true) },
    ],
  ],
};
