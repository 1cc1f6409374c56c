// Drawing without a mouse. These commands are in no menu.
import { upTo } from "../../shared/base/numbers.js";
import { PALETTE_SLOTS } from "../../shared/model/document/document.js";
import { stopTyping } from "../editing/caret.js";
import { nudgeLayer } from "../editing/moving.js";
import { stopPlayback } from "../editing/playback.js";
import { hasSeveralScreens, selectOnlyScreen } from "../editing/screen-selection.js";
import { arrowsMoveSelection, deselect, nudge } from "../editing/selection.js";
import { blockOf, caretOf, gestureOf, shapeOf } from "../store/activity.js";
import { cancelGesture, settle, shown } from "../store/editor.js";
import { dismissAll } from "../store/notices.js";
import { isPlaying } from "../store/playback.js";
import { closeRecipePanel, isRecipePanelOpen } from "../store/recipe-panel.js";
import { chooseSlot } from "../tools/choices.js";
import { currentTool, grabNextHandle, stepCursor, togglePen } from "../tools/gestures.js";
import { moveTool } from "../tools/move.js";
import type { Command, CommandMenu } from "./command.js";

const LEAP = 8;

const DIRECTIONS: readonly (readonly [name: string, across: number, down: number, keys: readonly string[]])[] = [
  ["Left", -1, 0, ["ArrowLeft", "Numpad4"]],
  ["Right", 1, 0, ["ArrowRight", "Numpad6"]],
  ["Up", 0, -1, ["ArrowUp", "Numpad8"]],
  ["Down", 0, 1, ["ArrowDown", "Numpad2"]],
  ["Up and Left", -1, -1, ["Q", "Numpad7"]],
  ["Up and Right", 1, -1, ["W", "Numpad9"]],
  ["Down and Left", -1, 1, ["A", "Numpad1"]],
  ["Down and Right", 1, 1, ["Z", "Numpad3"]],
];

function move(across: number, down: number): void {
  if (gestureOf(shown())) stepCursor(across, down);
  else if (currentTool() === moveTool) (shown().selection ? nudge : nudgeLayer)(across, down);
  else if (arrowsMoveSelection(shown())) nudge(across, down);
  else stepCursor(across, down);
}

function penOrLand(): void {
  if (blockOf(shown())) deselect();
  else togglePen(false);
}

function cancel(): void {
  if (isPlaying()) stopPlayback();
  else if (gestureOf(shown())) cancelGesture();
  else if (shapeOf(shown())) settle();
  else if (caretOf(shown())) stopTyping();
  else if (isRecipePanelOpen(shown())) closeRecipePanel();
  else if (shown().selection) deselect();
  else if (hasSeveralScreens()) selectOnlyScreen(shown().index);
  else dismissAll();
}

function moves(verb: string, modifier: string, distance: number): Command[] {
  return DIRECTIONS.map(([name, across, down, keys]) => ({
    id: `${verb} ${name}`.toLowerCase().replaceAll(" ", "-"),
    label: `${verb} ${name}`,
    keywords: "move nudge cursor keyboard",
    activity: "use",
    keys: keys.map((key) => modifier + key),
    run: () => move(across * distance, down * distance),
  }));
}

export const canvasKeys: CommandMenu = {
  label: "On the canvas",
  groups: [
    [
      {
        id: "pen",
        label: "Pen Down to Draw, or Up",
        keywords: "click keyboard",
        activity: "use",
        keys: ["Enter", "Numpad5"],
        run: penOrLand,
      },
      {
        id: "erasing-pen",
        label: "Pen Down to Erase, or Up",
        keywords: "right click keyboard",
        activity: "use",
        keys: ["Shift+Enter", "Numpad0"],
        run: () => togglePen(true),
      },
      {
        id: "grab-handle",
        label: "Take Up the Next Handle",
        keywords: "adjust resize crop shape keyboard",
        activity: "use",
        keys: ["H"],
        run: grabNextHandle,
      },
      {
        id: "cancel",
        label: "Cancel, or Deselect",
        keywords: "escape stop",
        activity: "use",
        keys: ["Escape"],
        run: cancel,
      },
    ],
    moves("Step", "", 1),
    moves("Leap", "Shift+", LEAP),
    upTo(PALETTE_SLOTS).map((slot) => ({
      id: `slot-${slot + 1}`,
      label: `Paint with Glyph Slot ${(slot + 1) % PALETTE_SLOTS}`,
      keywords: "character palette",
      activity: "settle",
      keys: [String((slot + 1) % PALETTE_SLOTS)],
      run: () => chooseSlot(slot),
    })),
  ],
};
