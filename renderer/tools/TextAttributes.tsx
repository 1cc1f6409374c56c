import type { ReactNode } from "react";
import { useToolbox } from "../store/toolbox.js";
import { AttributeToggles } from "../widgets/AttributeToggles.js";
import type { ControlsProps } from "./tool.js";

export function TextAttributes({ onChange }: ControlsProps): ReactNode {
  const current = useToolbox((toolbox) => toolbox.attributes);
  const change = (attributes: number): void => {
    useToolbox.setState({ attributes });
    // So that a frame that still has its handles takes them.
    onChange({});
  };
  return (
    <div className="field">
      <span className="label">Effects</span>
      <AttributeToggles subject="text" attributes={current} onChange={change} />
    </div>
  );
}
