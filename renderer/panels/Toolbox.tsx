import type { ReactNode } from "react";
import { useToolbox } from "../store/toolbox.js";
import { chooseTool } from "../tools/choices.js";
import { TOOLS } from "../tools/registry.js";
import { IconButton } from "../widgets/IconButton.js";

export function Toolbox(): ReactNode {
  const toolId = useToolbox((toolbox) => toolbox.toolId);
  return (
    <section className="toolbox" aria-label="Tools">
      {TOOLS.map(({ id, icon, label, key }) => (
        <IconButton
          key={id}
          icon={icon}
          label={label}
          chord={key}
          side="right"
          pressed={id === toolId}
          onClick={() => chooseTool(id)}
        />
      ))}
    </section>
  );
}
