import { Command as List } from "cmdk";
import type { ReactNode } from "react";
import { showDialog, type Close } from "../store/dialogs.js";
import { Dialog } from "../widgets/Dialog.js";
import { Keys } from "../widgets/Tip.js";
import { type Command, type CommandMenu, isEnabled, labelOf } from "./command.js";
import { runCommand } from "./run.js";
import { scoreCommand } from "./search.js";

function CommandPalette({ sections, close }: { sections: readonly CommandMenu[]; close: Close<Command> }): ReactNode {
  const items = sections.flatMap(({ label, groups }) =>
    groups.flat().flatMap((command) => (command === "recentFiles" ? [] : [{ command, section: label }])),
  );
  return (
    <Dialog title="Find a Command" onClose={close}>
      <List className="palette" label="Commands" filter={scoreCommand} loop>
        <List.Input placeholder="Type what you want to do" />
        <List.List>
          {items.map(({ command, section }) => (
            <List.Item
              key={command.id}
              value={command.label}
              keywords={[section, command.keywords]}
              disabled={!isEnabled(command)}
              onSelect={() => close(command)}
            >
              <span className="grow">{labelOf(command)}</span>
              <span className="quiet">{section}</span>
              <Keys chord={command.keys?.[0]} />
            </List.Item>
          ))}
        </List.List>
        <List.Empty className="quiet">No command has those words.</List.Empty>
      </List>
    </Dialog>
  );
}

export async function showCommandPalette(sections: readonly CommandMenu[]): Promise<void> {
  const command = await showDialog<Command>((close) => <CommandPalette sections={sections} close={close} />);
  if (command) runCommand(command);
}
