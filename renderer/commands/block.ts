import { numberOption } from "../../shared/base/options.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, type AttributeName } from "../../shared/machine/screen/cell.js";
import { HEIGHT, WIDTH } from "../../shared/machine/screen/geometry.js";
import { enlarge, flip } from "../../shared/model/drawing/transforms.js";
import {
  deselect,
  negateSelection,
  rotateSelection,
  selectAll,
  selectedBlock,
  setEffect,
  transformSelection,
} from "../editing/selection.js";
import { chosenStamp, deleteStamp, makeStamp, renameStamp } from "../editing/stamps.js";
import { shown } from "../store/editor.js";
import { PAINT_ON_LABELS } from "../store/toolbox.js";
import { askValues } from "../widgets/FormDialog.js";
import type { Command, CommandMenu } from "./command.js";

const MAX_TIMES = 8;
/** How many screens wide or tall an enlarged piece may grow. */
const MAX_SCREENS = 4;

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

function flipSelection(way: "across" | "down"): void {
  transformSelection((piece) => flip(piece, way));
}

async function askAndEnlarge(): Promise<void> {
  const { width, height } = selectedBlock().piece;
  const times = (label: string, room: number): ReturnType<typeof numberOption> => {
    const max = Math.max(1, Math.min(MAX_TIMES, Math.floor(MAX_SCREENS * room)));
    return numberOption({ label, help: "How many times as large", min: 1, max, initial: Math.min(2, max) });
  };
  const values = await askValues({
    title: "Enlarge",
    description: "Pixels grow; text keeps its size, since the machine has only one.",
    action: "Enlarge",
    options: { across: times("Across", WIDTH / width), down: times("Down", HEIGHT / height) },
  });
  if (values) transformSelection((piece) => enlarge(piece, values.across, values.down));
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
        id: "make-stamp",
        label: "Make Stamp…",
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
      transform("flip-across", "Flip Left to Right", "Shift+H", "mirror horizontal", () => flipSelection("across")),
      transform("flip-down", "Flip Top to Bottom", "Shift+V", "mirror vertical", () => flipSelection("down")),
      transform("rotate-right", "Rotate Right", "Shift+R", "turn clockwise 90", () => rotateSelection(1)),
      transform("rotate-left", "Rotate Left", "Shift+L", "turn anticlockwise counterclockwise 90", () =>
        rotateSelection(-1),
      ),
      transform("enlarge", "Enlarge…", "Shift+E", "resize scale stretch bigger", askAndEnlarge),
      transform("negate", "Negate", "Shift+N", "invert negative reverse", negateSelection),
    ],
    effectCommands(true),
    effectCommands(false),
  ],
};
