import { numberOption } from "../../shared/base/options.js";
import { enlarge, flip, rotate, type Transformed } from "../../shared/model/drawing/transforms.js";
import type { Planes } from "../../shared/model/document/planes.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES } from "../../shared/machine/screen/cell.js";
import { HEIGHT, WIDTH } from "../../shared/machine/screen/geometry.js";
import { askValues } from "../widgets/FormDialog.js";
import {
  deselect,
  negateSelection,
  selectAll,
  selectedPiece,
  setEffect,
  transformSelection,
} from "../editing/selection.js";
import { makeStamp } from "../editing/stamps.js";
import { present } from "../store/document.js";
import { LAYER_LABELS } from "../store/toolbox.js";
import type { Command, CommandMenu } from "./command.js";

const MAX_TIMES = 8;
/** How many screens wide or tall an enlarged piece may grow. */
const MAX_SCREENS = 4;

export function hasSelection(): boolean {
  return present().selection !== null;
}

function transform(id: string, label: string, key: string, change: (piece: Planes) => Transformed): Command {
  return { id, label, keys: [key], run: () => transformSelection(change) };
}

async function askAndEnlarge(): Promise<void> {
  const { width, height } = selectedPiece();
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
    label: `${on ? "Add" : "Remove"} ${LAYER_LABELS[name]}`,
    run: () => setEffect(ATTRIBUTE_BITS[name], on),
  }));
}

export const blockMenu: CommandMenu = {
  label: "Block",
  groups: [
    [
      { id: "select-all", label: "Select All", keys: ["Mod+A"], inFields: "selectAll", run: selectAll },
      { id: "deselect", label: "Deselect", keys: ["Mod+D"], enabled: hasSelection, run: deselect },
      { id: "make-stamp", label: "Make Stamp…", keys: ["Mod+B"], enabled: hasSelection, run: makeStamp },
    ],
    [
      transform("flip-across", "Flip Left to Right", "Shift+H", (piece) => flip(piece, "across")),
      transform("flip-down", "Flip Top to Bottom", "Shift+V", (piece) => flip(piece, "down")),
      transform("rotate-right", "Rotate Right", "Shift+R", (piece) => rotate(piece, "clockwise")),
      transform("rotate-left", "Rotate Left", "Shift+L", (piece) => rotate(piece, "anticlockwise")),
      { id: "enlarge", label: "Enlarge…", keys: ["Shift+E"], run: askAndEnlarge },
      { id: "negate", label: "Negate", keys: ["Shift+N"], run: negateSelection },
    ],
    effectCommands(true),
    effectCommands(false),
  ],
};
