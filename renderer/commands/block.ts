import { LIMITS } from "../../shared/base/limits.js";
import { numberOption, type NumberOption } from "../../shared/base/options.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, type AttributeName } from "../../shared/machine/screen/cell.js";
import { enlarge, shrink } from "../../shared/model/drawing/transforms.js";
import { deselect, invertSelection, selectAll, selectedBlock } from "../editing/selection.js";
import { chosenStamp, deleteStamp, flipStamp, makeStamp, renameStamp, turnStamp } from "../editing/stamps.js";
import {
  flipSelection,
  negateSelection,
  rotateSelection,
  setEffect,
  transformSelection,
} from "../editing/transforming.js";
import { shown } from "../store/editor.js";
import { PAINT_ON_LABELS, useToolbox } from "../store/toolbox.js";
import { askValues } from "../widgets/FormDialog.js";
import type { Command, CommandMenu } from "./command.js";

const MAX_TIMES = 8;

export const EFFECT_KEYWORDS: Readonly<Record<AttributeName, string>> = {
  inverse: "invert reverse highlight",
  dim: "half bright faint grey gray",
  blink: "flash",
  underline: "underscore",
};

export function hasSelection(): boolean {
  return shown().selection !== null;
}

function hasStamp(): boolean {
  return chosenStamp() !== undefined;
}

function transform(id: string, label: string, key: string, keywords: string, run: Command["run"]): Command {
  return { id, label, keys: [key], keywords: `selection transform ${keywords}`, activity: "use", run };
}

function holdsStamp(): boolean {
  return useToolbox.getState().toolId === "stamp" && hasStamp();
}

function flipInHand(way: "across" | "down"): void {
  if (holdsStamp()) flipStamp(way);
  else flipSelection(way);
}

function rotateInHand(turns: number): void {
  if (holdsStamp()) turnStamp(turns);
  else rotateSelection(turns);
}

function timesOption(label: string, help: string, room: number): NumberOption {
  const max = Math.max(1, Math.min(MAX_TIMES, Math.floor(room)));
  return numberOption({ label, help, min: 1, max, initial: Math.min(2, max) });
}

async function askAndEnlarge(): Promise<void> {
  const [{ width, height }, help] = [selectedBlock().piece, "How many times as large"];
  const values = await askValues({
    title: "Enlarge",
    description: "Pixels grow; text keeps its size, since the machine has only one.",
    action: "Enlarge",
    options: {
      across: timesOption("Across", help, LIMITS.layerSide / width),
      down: timesOption("Down", help, LIMITS.layerSide / height),
    },
  });
  if (values) transformSelection((piece) => enlarge(piece, values.across, values.down));
}

async function askAndShrink(): Promise<void> {
  const [{ width, height }, help] = [selectedBlock().piece, "How many pixels become one"];
  const values = await askValues({
    title: "Shrink",
    description: "Thin lines are kept; text keeps its size, since the machine has only one.",
    action: "Shrink",
    options: { across: timesOption("Across", help, width), down: timesOption("Down", help, height) },
  });
  if (values) transformSelection((piece) => shrink(piece, values.across, values.down));
}

function effectCommands(on: boolean): Command[] {
  return ATTRIBUTE_NAMES.map((name) => ({
    id: `${on ? "add" : "remove"}-${name}`,
    label: `${on ? "Add" : "Remove"} ${PAINT_ON_LABELS[name]}`,
    keywords: `selection effect attribute ${EFFECT_KEYWORDS[name]}`,
    activity: "use",
    run: () => setEffect(ATTRIBUTE_BITS[name], on),
  }));
}

export const blockMenu: CommandMenu = {
  label: "Block",
  groups: [
    [
      {
        id: "select-all",
        label: "Select All",
        keywords: "everything whole screen",
        activity: "settle",
        keys: ["Mod+A"],
        inFields: "selectAll",
        run: selectAll,
      },
      {
        id: "deselect",
        label: "Deselect",
        keywords: "select none drop land",
        activity: "use",
        keys: ["Mod+D"],
        enabled: hasSelection,
        run: deselect,
      },
      {
        id: "invert-selection",
        label: "Invert Selection",
        keywords: "select inverse opposite outside rest",
        activity: "settle",
        keys: ["Mod+Shift+A"],
        enabled: hasSelection,
        run: invertSelection,
      },
      {
        id: "make-stamp",
        label: "Make Stamp…",
        drafts: "warn",
        keywords: "new brush sprite from selection",
        activity: "use",
        keys: ["Mod+B"],
        enabled: hasSelection,
        run: makeStamp,
      },
      {
        id: "rename-stamp",
        label: "Rename Stamp…",
        keywords: "name",
        activity: "settle",
        enabled: hasStamp,
        run: renameStamp,
      },
      {
        id: "delete-stamp",
        label: "Delete Stamp",
        keywords: "remove",
        activity: "settle",
        enabled: hasStamp,
        run: deleteStamp,
      },
    ],
    [
      transform("flip-across", "Flip Left to Right", "Shift+H", "mirror horizontal", () => flipInHand("across")),
      transform("flip-down", "Flip Top to Bottom", "Shift+V", "mirror vertical", () => flipInHand("down")),
      transform("rotate-right", "Rotate Right", "Shift+R", "turn clockwise 90", () => rotateInHand(1)),
      transform("rotate-left", "Rotate Left", "Shift+L", "turn anticlockwise counterclockwise 90", () =>
        rotateInHand(-1),
      ),
      transform("enlarge", "Enlarge…", "Shift+E", "resize scale stretch bigger", askAndEnlarge),
      transform("shrink", "Shrink…", "Shift+O", "resize scale reduce smaller", askAndShrink),
      transform("negate", "Negate", "Shift+N", "invert negative reverse", negateSelection),
    ],
    effectCommands(true),
    effectCommands(false),
  ],
};
