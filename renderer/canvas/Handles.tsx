import type { ReactNode } from "react";
import { clamp } from "../../shared/base/numbers.js";
import { useShown } from "../store/editor.js";
import { useToolbox } from "../store/toolbox.js";
import { currentHandles } from "../tools/gestures.js";
import { placedIn } from "./work-area.js";

/** pointer.ts drags them. The keyboard takes them up by a command, so they are not in the tab order. */
export function Handles(): ReactNode {
  useToolbox();
  const snapshot = useShown((now) => (currentHandles(now).length > 0 ? now : undefined));
  if (!snapshot) return null;
  const { area } = snapshot;
  return currentHandles(snapshot).map(({ at, cursor }, index) => {
    // One that lies past the edge waits there, where it can be reached.
    const reachable = { x: clamp(at.x, 0, area.width), y: clamp(at.y, 0, area.height), width: 0, height: 0 };
    const { left, top } = placedIn(area, reachable);
    return <div key={index} className="handle" data-handle={index} style={{ left, top, cursor }} />;
  });
}
