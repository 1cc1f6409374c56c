import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES } from "../../shared/machine/screen/cell.js";
import type { Strip } from "../../shared/model/drawing/rows-and-columns.js";
import { importPicture } from "../dialogs/insert/pictures.js";
import { nextPasteEvent, pasteFiles } from "../dialogs/open/given-files.js";
import { copy, copyAsText, cut, paste } from "../editing/clipboard.js";
import { centreLine, deleteAtCursor, insertAtCursor } from "../editing/rows-and-columns.js";
import { hasSeveralScreens } from "../editing/screen-selection.js";
import { deleteScreens } from "../editing/screens.js";
import { deleteSelection } from "../editing/selection.js";
import { readClipboard } from "../platform/clipboard.js";
import { canRedo, canUndo, redoStep, shown, undoStep } from "../store/editor.js";
import { PAINT_ON_LABELS, useToolbox } from "../store/toolbox.js";
import { setToolValues } from "../tools/choices.js";
import { frameTool } from "../tools/frame.js";
import { currentTool } from "../tools/gestures.js";
import { textTool } from "../tools/text.js";
import { EFFECT_KEYS } from "../tools/TextAttributes.js";
import { EFFECT_KEYWORDS, hasSelection } from "./block.js";
import type { Command, CommandMenu } from "./command.js";

function stripCommands(strip: Strip, label: string, keys: [string, string]): Command[] {
  return [
    {
      id: `insert-${strip}`,
      label: `Insert ${label} at Cursor`,
      keywords: "add line shift",
      activity: "settle",
      keys: [keys[0]],
      run: () => insertAtCursor(strip),
    },
    {
      id: `delete-${strip}`,
      label: `Delete ${label} at Cursor`,
      keywords: "remove line shift",
      activity: "settle",
      keys: [keys[1]],
      run: () => deleteAtCursor(strip),
    },
  ];
}

function toggleEffect(bit: number): void {
  useToolbox.setState(({ attributes }) => ({ attributes: attributes ^ bit }));
  // So that a frame that still has its handles takes it.
  setToolValues({});
}

async function pasteAnything(seeThrough: boolean): Promise<void> {
  const pasted = await nextPasteEvent();
  if (!(await pasteFiles(pasted?.files ?? []))) await paste(await readClipboard(pasted), seeThrough, importPicture);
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
        drafts: "warn",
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
        drafts: "warn",
        keywords: "clipboard",
        activity: "use",
        keys: ["Mod+C"],
        inFields: "copy",
        run: copy,
      },
      {
        id: "copy-as-text",
        label: "Copy as Unicode Text",
        drafts: "warn",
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
        run: () => pasteAnything(false),
      },
      {
        id: "paste-see-through",
        label: "Paste See-Through",
        keywords: "clipboard transparent",
        activity: "settle",
        keys: ["Mod+Shift+V"],
        inFields: "paste",
        run: () => pasteAnything(true),
      },
      {
        id: "delete",
        label: "Delete",
        activity: "use",
        keywords: "clear erase",
        keys: ["Delete", "Backspace"],
        enabled: () => hasSelection() || (hasSeveralScreens() && shown().activity.kind === "idle"),
        run: () => (hasSelection() ? deleteSelection() : deleteScreens()),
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
      ...stripCommands("row", "Row", ["Alt+ArrowDown", "Alt+ArrowUp"]),
      ...stripCommands("column", "Column", ["Alt+ArrowRight", "Alt+ArrowLeft"]),
    ],
    ATTRIBUTE_NAMES.map((name) => ({
      id: `type-${name}`,
      label: `${PAINT_ON_LABELS[name]} Text`,
      keywords: `typing effect attribute ${EFFECT_KEYWORDS[name]}`,
      activity: "use",
      keys: [EFFECT_KEYS[name]],
      enabled: () => [textTool, frameTool].includes(currentTool()),
      checked: () => (useToolbox.getState().attributes & ATTRIBUTE_BITS[name]) !== 0,
      run: () => toggleEffect(ATTRIBUTE_BITS[name]),
    })),
  ],
};
