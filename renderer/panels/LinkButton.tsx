import { MonitorUp } from "lucide-react";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { commandNamed } from "../commands/registry.js";
import { runCommand } from "../commands/run.js";
import { explainStatus, STATUS_LABELS } from "../link/wording.js";
import { useLink } from "../store/link.js";
import { returnFocus } from "../widgets/Dialog.js";
import { Keys } from "../widgets/Tip.js";
import { CommandButton } from "./CommandButton.js";

/** Turns the live link on; and while it is on, gives its state and what can be done about it. */
export function LinkButton(): ReactNode {
  const link = useLink();
  if (!link) return <CommandButton id="link" icon={MonitorUp} />;
  const [toggle, setUp] = [commandNamed("link"), commandNamed("set-up-link")];
  return (
    <Popover.Root>
      <Popover.Trigger className="link-status" data-status={link.status}>
        <MonitorUp aria-hidden />
        <span className="caption" aria-live="polite">
          {STATUS_LABELS[link.status]}
        </span>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popover link-details"
          aria-label="The live link"
          side="top"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={returnFocus}
        >
          <p>{explainStatus(link)}</p>
          <div className="row">
            <Popover.Close className="button" onClick={() => runCommand(setUp)}>
              Set Up…
            </Popover.Close>
            <Popover.Close className="button" onClick={() => runCommand(toggle)}>
              Turn Off <Keys chord={toggle.keys?.[0]} />
            </Popover.Close>
          </div>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
