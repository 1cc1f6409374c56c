import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { isEnabled, labelOf, keysOf } from "../commands/command.js";
import { commandNamed } from "../commands/registry.js";
import { runCommand } from "../commands/run.js";
import { useEditor } from "../store/editor.js";
import { usePlayback } from "../store/playback.js";
import { useSettings } from "../store/settings.js";
import { IconButton } from "../widgets/IconButton.js";

/** A button with the label, shortcut and state of a command. */
export function CommandButton({ id, icon }: { id: string; icon: LucideIcon }): ReactNode {
  const command = commandNamed(id);
  const enabled = useEditor(() => isEnabled(command));
  // It may depend on any of these stores.
  useSettings(() => command.checked?.());
  usePlayback(() => command.checked?.());
  const pressed = useEditor(() => command.checked?.());
  return (
    <IconButton
      icon={icon}
      label={labelOf(command).replace("…", "")}
      chord={keysOf(command)[0]}
      pressed={pressed}
      disabled={!enabled}
      onClick={() => runCommand(command)}
    />
  );
}
