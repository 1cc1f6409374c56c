import { Command as List } from "cmdk";
import { type ReactNode, useState } from "react";
import { workingCell } from "../editing/caret.js";
import { useCursor } from "../store/cursor.js";
import { type Close, showDialog } from "../store/dialogs.js";
import { Dialog } from "../widgets/Dialog.js";
import { Keys } from "../widgets/Tip.js";
import { type Command, type CommandMenu, isEnabled, labelOf, keysOf } from "./command.js";
import { runCommand } from "./run.js";
import { scoreCommand } from "./search.js";

function CommandPalette({ sections, close }: { sections: readonly CommandMenu[]; close: Close<Command> }): ReactNode {
  const [search, setSearch] = useState("");
  // Sorted here, since cmdk leaves commands that tie in the order of an earlier search.
  const items = sections
    .flatMap(({ label, groups }) =>
      groups.flat().flatMap((command) => (command === "recentFiles" ? [] : [{ command, section: label }])),
    )
    .map((item) => ({
      ...item,
      score: scoreCommand(item.command.label, search, [item.section, item.command.keywords]),
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  return (
    <Dialog title="Find a Command" onClose={close}>
      <List className="palette" label="Commands" shouldFilter={false} loop>
        <List.Input value={search} onValueChange={setSearch} placeholder="Type what you want to do" />
        <List.List>
          {items.map(({ command, section }) => (
            <List.Item
              key={command.id}
              value={command.label}
              disabled={!isEnabled(command)}
              onSelect={() => close(command)}
            >
              <span className="grow">{labelOf(command)}</span>
              <span className="quiet">{section}</span>
              <Keys chord={keysOf(command)[0]} />
            </List.Item>
          ))}
        </List.List>
        <List.Empty className="quiet">No command has those words.</List.Empty>
      </List>
    </Dialog>
  );
}

export async function showCommandPalette(sections: readonly CommandMenu[]): Promise<void> {
  // The dialog takes the mouse off the canvas, and row and column commands still act where it was.
  useCursor.setState({ lastCell: workingCell() });
  const command = await showDialog<Command>((close) => <CommandPalette sections={sections} close={close} />);
  if (command) runCommand(command);
}
