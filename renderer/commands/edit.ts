import { deleteStrip, insertStrip, type Strip } from "../../shared/model/drawing/rows-and-columns.js";
import { columnOf, rowOf } from "../../shared/machine/screen/geometry.js";
import { copy, copyAsText, cut, paste } from "../editing/clipboard.js";
import { deleteSelection } from "../editing/selection.js";
import { centreLine, workingCell } from "../editing/typing.js";
import { editPlanes, redoStep, undoStep, useDocument } from "../store/document.js";
import { tell, warn } from "../store/notices.js";
import type { Command, CommandMenu } from "./command.js";
import { hasSelection } from "./block.js";

function stripCommands(
  strip: Strip,
  label: string,
  indexOf: (cell: number) => number,
  keys: [string, string],
): Command[] {
  const insert = (): void => {
    const index = indexOf(workingCell());
    if (editPlanes((planes) => insertStrip(planes, strip, index)))
      warn([`The last ${strip} was not empty, and has gone off the screen. Undo brings it back.`]);
    else tell(`Inserted ${strip} ${index}.`);
  };
  const remove = (): void => {
    editPlanes((planes) => deleteStrip(planes, strip, indexOf(workingCell())));
    tell(`Deleted ${strip} ${indexOf(workingCell())}.`);
  };
  return [
    { id: `insert-${strip}`, label: `Insert ${label} at Cursor`, keys: [keys[0]], run: insert },
    { id: `delete-${strip}`, label: `Delete ${label} at Cursor`, keys: [keys[1]], run: remove },
  ];
}

export const editMenu: CommandMenu = {
  label: "Edit",
  groups: [
    [
      {
        id: "undo",
        label: "Undo",
        keys: ["Mod+Z"],
        inFields: "undo",
        enabled: () => useDocument.getState().history.past !== null,
        run: undoStep,
      },
      {
        id: "redo",
        label: "Redo",
        keys: ["Mod+Shift+Z", "Mod+Y"],
        inFields: "redo",
        enabled: () => useDocument.getState().history.future !== null,
        run: redoStep,
      },
    ],
    [
      { id: "cut", label: "Cut", keys: ["Mod+X"], inFields: "cut", enabled: hasSelection, run: cut },
      { id: "copy", label: "Copy", keys: ["Mod+C"], inFields: "copy", run: copy },
      { id: "copy-as-text", label: "Copy as Unicode Text", keys: ["Mod+Shift+C"], run: copyAsText },
      { id: "paste", label: "Paste", keys: ["Mod+V"], inFields: "paste", run: () => paste(false) },
      {
        id: "paste-see-through",
        label: "Paste See-Through",
        keys: ["Mod+Shift+V"],
        inFields: "paste",
        run: () => paste(true),
      },
      {
        id: "delete",
        label: "Delete",
        keywords: "clear erase",
        keys: ["Delete", "Backspace"],
        enabled: hasSelection,
        run: deleteSelection,
      },
    ],
    [
      {
        id: "centre-line",
        label: "Centre Line of Text",
        keys: ["Mod+L"],
        run: centreLine,
      },
      ...stripCommands("row", "Row", rowOf, ["Alt+ArrowDown", "Alt+ArrowUp"]),
      ...stripCommands("column", "Column", columnOf, ["Alt+ArrowRight", "Alt+ArrowLeft"]),
    ],
  ],
};
