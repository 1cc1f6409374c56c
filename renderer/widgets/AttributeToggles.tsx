import { Contrast, type LucideIcon, SunDim, Underline, Zap } from "lucide-react";
import type { ReactNode } from "react";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, type AttributeName } from "../../shared/machine/screen/cell.js";
import { PAINT_ON_LABELS } from "../store/toolbox.js";
import { IconButton } from "./IconButton.js";

export const ATTRIBUTE_ICONS: Readonly<Record<AttributeName, LucideIcon>> = {
  inverse: Contrast,
  dim: SunDim,
  blink: Zap,
  underline: Underline,
};

interface AttributeTogglesProps {
  /** What they apply to, as "text". */
  readonly subject: string;
  readonly attributes: number;
  readonly chords?: Readonly<Record<AttributeName, string>>;
  readonly onChange: (attributes: number) => void;
}

export function AttributeToggles({ subject, attributes, chords, onChange }: AttributeTogglesProps): ReactNode {
  return (
    <div className="row tight" role="group" aria-label={`Effects for ${subject}`}>
      {ATTRIBUTE_NAMES.map((name) => (
        <IconButton
          key={name}
          icon={ATTRIBUTE_ICONS[name]}
          label={`${PAINT_ON_LABELS[name]} ${subject}`}
          chord={chords?.[name]}
          pressed={(attributes & ATTRIBUTE_BITS[name]) !== 0}
          onClick={() => onChange(attributes ^ ATTRIBUTE_BITS[name])}
        />
      ))}
    </div>
  );
}
