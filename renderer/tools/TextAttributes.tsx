import type { ReactNode } from "react";
import type { AttributeName } from "../../shared/machine/screen/cell.js";
import { useToolbox } from "../store/toolbox.js";
import { AttributeToggles } from "../widgets/AttributeToggles.js";
import type { ControlsProps } from "./tool.js";

export const EFFECT_KEYS: Readonly<Record<AttributeName, string>> = {
  inverse: "Mod+1",
  dim: "Mod+2",
  blink: "Mod+3",
  underline: "Mod+4",
};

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
      <AttributeToggles subject="text" attributes={current} chords={EFFECT_KEYS} onChange={change} />
    </div>
  );
}
