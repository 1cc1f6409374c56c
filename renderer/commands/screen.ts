import { askAndAnimateLayer } from "../dialogs/show/animate-layer.js";
import { askScreenProperties } from "../dialogs/show/screen-properties.js";
import { playShow } from "../dialogs/show/ShowPlayer.js";
import { togglePlayback } from "../editing/playback.js";
import { hasSeveralScreens, selectAllScreens, selectScreensTo, showScreen } from "../editing/screen-selection.js";
import {
  addEmptyScreen,
  canMoveScreens,
  clearScreen,
  deleteScreens,
  moveScreensBy,
  reverseScreens,
} from "../editing/screens.js";
import { askAndDuplicateScreen, duplicateScreens } from "../editing/sharing.js";
import { shown, shownDocument } from "../store/editor.js";
import { isPlaying, usePlayback } from "../store/playback.js";
import type { Command, CommandMenu } from "./command.js";

function towards(step: 1 | -1, run: (to: number) => void): Pick<Command, "enabled" | "run"> {
  return {
    enabled: () => shown().index + step in shownDocument().screens,
    run: () => run(shown().index + step),
  };
}

function moving(step: 1 | -1): Pick<Command, "enabled" | "run"> {
  return { enabled: () => canMoveScreens(step), run: () => moveScreensBy(step) };
}

function hasOtherScreens(): boolean {
  return shownDocument().screens.length > 1;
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
        run: addEmptyScreen,
      },
      {
        id: "duplicate-screen",
        label: "Duplicate Screen",
        keywords: "copy frame animation",
        activity: "settle",
        keys: ["Shift+D"],
        run: duplicateScreens,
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
        keys: ["Shift+Delete"],
        enabled: hasOtherScreens,
        run: deleteScreens,
      },
      {
        id: "screen-properties",
        label: "Name and Timing…",
        keywords: "rename title speed duration delay seconds transition animation frame rate fps time",
        activity: "settle",
        keys: ["P"],
        run: askScreenProperties,
      },
      {
        id: "animate-layer",
        label: "Animate Layer…",
        keywords: "tween inbetween in-between motion move slide pan scroll easing sprite animation frames",
        activity: "settle",
        keys: ["Shift+U"],
        run: askAndAnimateLayer,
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
        id: "first-screen",
        label: "First Screen",
        keywords: "start beginning rewind frame",
        activity: "settle",
        keys: ["Home"],
        enabled: hasOtherScreens,
        run: () => showScreen(0),
      },
      {
        id: "last-screen",
        label: "Last Screen",
        keywords: "end frame",
        activity: "settle",
        keys: ["End"],
        enabled: hasOtherScreens,
        run: () => showScreen(shownDocument().screens.length - 1),
      },
    ],
    [
      {
        id: "select-all-screens",
        label: "Select All Screens",
        keywords: "frames range timeline every",
        activity: "settle",
        keys: ["Mod+Alt+A"],
        enabled: hasOtherScreens,
        run: selectAllScreens,
      },
      {
        id: "select-to-previous-screen",
        label: "Select to Previous Screen",
        keywords: "extend frames range several timeline",
        activity: "settle",
        keys: ["Alt+PageUp", "Alt+,"],
        ...towards(-1, selectScreensTo),
      },
      {
        id: "select-to-next-screen",
        label: "Select to Next Screen",
        keywords: "extend frames range several timeline",
        activity: "settle",
        keys: ["Alt+PageDown", "Alt+."],
        ...towards(1, selectScreensTo),
      },
      {
        id: "move-screen-earlier",
        label: "Move Screen Earlier",
        keywords: "reorder frame left",
        activity: "settle",
        keys: ["Shift+PageUp", "<"],
        ...moving(-1),
      },
      {
        id: "move-screen-later",
        label: "Move Screen Later",
        keywords: "reorder frame right",
        activity: "settle",
        keys: ["Shift+PageDown", ">"],
        ...moving(1),
      },
      {
        id: "reverse-screens",
        label: "Reverse Selected Screens",
        keywords: "frames backwards order ping-pong",
        activity: "settle",
        keys: ["Shift+B"],
        enabled: hasSeveralScreens,
        run: reverseScreens,
      },
    ],
    [
      {
        id: "play-in-canvas",
        label: "Play in the Canvas",
        keywords: "animation preview loop pause stop timeline",
        activity: "settle",
        keys: ["/"],
        enabled: hasOtherScreens,
        checked: isPlaying,
        run: togglePlayback,
      },
      {
        id: "kaypro-speed",
        label: "Play at the Kaypro's Speed",
        keywords: "animation preview real true late slow type movie",
        activity: "keep",
        checked: () => usePlayback.getState().atKayproSpeed,
        run: () => usePlayback.setState(({ atKayproSpeed }) => ({ atKayproSpeed: !atKayproSpeed })),
      },
      {
        id: "play",
        label: "Play Show",
        keywords: "animation slideshow preview run full screen",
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
