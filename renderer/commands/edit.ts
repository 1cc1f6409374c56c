import { columnOf, rowOf } from "../../shared/machine/screen/geometry.js";
import { deleteStrip, insertStrip, type Strip } from "../../shared/model/drawing/rows-and-columns.js";
import { importPicture } from "../dialogs/insert/pictures.js";
import { copy, copyAsText, cut, paste } from "../editing/clipboard.js";
import { deleteSelection } from "../editing/selection.js";
import { centreLine, editAtCursor } from "../editing/typing.js";
import { canRedo, canUndo, redoStep, undoStep } from "../store/editor.js";
import { showInfo, warnOfLoss } from "../store/notices.js";
import { hasSelection } from "./block.js";
import type { Command, CommandMenu } from "./command.js";

function stripCommands(
  strip: Strip,
  label: string,
  indexOf: (cell: number) => number,
  keys: [string, string],
): Command[] {
  const insert = (): void =>
    editAtCursor((planes, cell) => {
      if (insertStrip(planes, strip, indexOf(cell)))
        warnOfLoss(`The last ${strip} was not empty, and has gone off the screen. Undo brings it back.`);
      else showInfo(`Inserted ${strip} ${indexOf(cell)}.`);
      return cell;
    });
  const remove = (): void =>
    editAtCursor((planes, cell) => {
      deleteStrip(planes, strip, indexOf(cell));
      showInfo(`Deleted ${strip} ${indexOf(cell)}.`);
      return cell;
    });
  return [
    {
      id: `insert-${strip}`,
      label: `Insert ${label} at Cursor`,
      keywords: "add line shift",
      activity: "settle",
      keys: [keys[0]],
      run: insert,
    },
    {
      id: `delete-${strip}`,
      label: `Delete ${label} at Cursor`,
      keywords: "remove line shift",
      activity: "settle",
      keys: [keys[1]],
      run: remove,
    },
  ];
}

export const editMenu: CommandMenu = {
  label: "Edit",
  groups: [
    [
      {
        id: "undo",
        label: "Undo",
        keywords: "back revert history",
        activity: "use",
        keys: ["Mod+Z"],
        inFields: "undo",
        enabled: canUndo,
        run: undoStep,
      },
      {
        id: "redo",
        label: "Redo",
        keywords: "again forward history",
        activity: "use",
        keys: ["Mod+Shift+Z", "Mod+Y"],
        inFields: "redo",
        enabled: canRedo,
        run: redoStep,
      },
    ],
    [
      {
        id: "cut",
        label: "Cut",
        keywords: "clipboard",
        activity: "use",
        keys: ["Mod+X"],
        inFields: "cut",
        enabled: hasSelection,
        run: cut,
      },
      {
        id: "copy",
        label: "Copy",
        keywords: "clipboard",
        activity: "use",
        keys: ["Mod+C"],
        inFields: "copy",
        run: copy,
      },
      {
        id: "copy-as-text",
        label: "Copy as Unicode Text",
        keywords: "clipboard ascii",
        activity: "use",
        keys: ["Mod+Shift+C"],
        run: copyAsText,
      },
      {
        id: "paste",
        label: "Paste",
        keywords: "clipboard",
        activity: "settle",
        keys: ["Mod+V"],
        inFields: "paste",
        run: () => paste(false, importPicture),
      },
      {
        id: "paste-see-through",
        label: "Paste See-Through",
        keywords: "clipboard transparent",
        activity: "settle",
        keys: ["Mod+Shift+V"],
        inFields: "paste",
        run: () => paste(true, importPicture),
      },
      {
        id: "delete",
        label: "Delete",
        activity: "use",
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
        keywords: "center align middle justify",
        activity: "settle",
        keys: ["Mod+L"],
        run: centreLine,
      },
      ...stripCommands("row", "Row", rowOf, ["Alt+ArrowDown", "Alt+ArrowUp"]),
      ...stripCommands("column", "Column", columnOf, ["Alt+ArrowRight", "Alt+ArrowLeft"]),
    ],
  ],
};
