import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { describeKeys } from "../platform/keys.js";
import { onMac } from "../platform/platform.js";

export function Keys({ chord }: { chord: string | null | undefined }): ReactNode {
  return chord && <kbd>{describeKeys(chord, onMac)}</kbd>;
}

export interface TipProps {
  readonly text: string;
  readonly chord?: string | undefined;
  readonly side?: "top" | "right" | "bottom" | "left" | undefined;
  readonly children: ReactNode;
}

export function Tip({ text, chord, side = "bottom", children }: TipProps): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tip" side={side} sideOffset={6}>
          {text} <Keys chord={chord} />
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
