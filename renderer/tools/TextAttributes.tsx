import type { ReactNode } from "react";
import { useToolbox } from "../store/toolbox.js";
import { AttributeToggles } from "../widgets/AttributeToggles.js";

export function TextAttributes(): ReactNode {
  const current = useToolbox((toolbox) => toolbox.attributes);
  return (
    <div className="field">
      <span className="label">Effects</span>
      <AttributeToggles
        subject="text"
        attributes={current}
        onChange={(attributes) => useToolbox.setState({ attributes })}
      />
    </div>
  );
}
