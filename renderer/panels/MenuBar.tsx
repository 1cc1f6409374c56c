// The menus in a browser, which has no native ones to give.
import { Check } from "lucide-react";
import { Menubar } from "radix-ui";
import type { ReactNode } from "react";
import type { MenuEntry } from "../../shared/platform/platform.js";
import { isEnabled } from "../commands/command.js";
import { runFromMenu } from "../commands/dispatch.js";
import { currentMenus } from "../commands/menus.js";
import { commandNamed, MENUS } from "../commands/registry.js";
import { labelNeeding } from "../platform/platform.js";
import { returnFocus } from "../widgets/Dialog.js";
import { Keys } from "../widgets/Tip.js";

function Entry({ entry }: { entry: MenuEntry }): ReactNode {
  if (entry.kind === "separator") return <Menubar.Separator />;
  if (entry.kind !== "command") return <Menubar.Item disabled>{labelNeeding("desktop", "Open Recent")}</Menubar.Item>;
  const { id, label, keys, checked } = entry;
  const Item = checked === null ? Menubar.Item : Menubar.CheckboxItem;
  return (
    <Item
      {...(checked !== null && { checked })}
      disabled={!isEnabled(commandNamed(id))}
      onSelect={() => runFromMenu(id)}
    >
      {checked && <Check aria-hidden />}
      <span className="grow">{label}</span>
      <Keys chord={keys} />
    </Item>
  );
}

/** Rendered when its menu opens, so that it shows how things stand then. */
function Entries({ menu }: { menu: number }): ReactNode {
  return currentMenus()[menu].entries.map((entry, index) => <Entry key={index} entry={entry} />);
}

function leaveMenus(event: Event): void {
  if (!document.querySelector("[role=menu]")) returnFocus(event);
}

export function MenuBar(): ReactNode {
  return (
    <Menubar.Root className="menu-bar">
      {MENUS.map(({ label }, menu) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger>{label}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className="menu" align="start" onCloseAutoFocus={leaveMenus}>
              <Entries menu={menu} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
