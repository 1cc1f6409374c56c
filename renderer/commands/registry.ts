// Every command. Menus, shortcuts, the command palette and the shortcut sheet are made from these lists.
import { blockMenu } from "./block.js";
import { canvasKeys } from "./canvas-keys.js";
import type { Command, CommandMenu } from "./command.js";
import { drawMenu } from "./draw.js";
import { editMenu } from "./edit.js";
import { fileMenu } from "./file.js";
import { helpMenu } from "./help.js";
import { layerMenu } from "./layer.js";
import { screenMenu } from "./screen.js";
import { viewMenu } from "./view.js";

export const MENUS: readonly CommandMenu[] = [
  fileMenu,
  editMenu,
  blockMenu,
  drawMenu,
  layerMenu,
  screenMenu,
  viewMenu,
  helpMenu(() => SECTIONS),
];

/** The menus, and the commands that have only keys. */
const SECTIONS: readonly CommandMenu[] = [...MENUS, canvasKeys];

export function allCommands(): Command[] {
  return SECTIONS.flatMap(({ groups }) => groups.flat()).filter((entry) => entry !== "recentFiles");
}

export function commandNamed(id: string): Command {
  const command = allCommands().find((candidate) => candidate.id === id);
  if (!command) throw new Error(`There is no command ${id}`);
  return command;
}
