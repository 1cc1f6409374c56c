import { Grid2x2, Grid3x3, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import { cellOfPixel, describeCell, onScreen } from "../../shared/machine/screen/geometry.js";
import { type CursorState, useCursor } from "../store/cursor.js";
import { usePresent } from "../store/document.js";
import { useToolbox } from "../store/toolbox.js";
import { useView, zoomOf } from "../store/view.js";
import { describeSize } from "../tools/painting.js";
import { toolNamed } from "../tools/registry.js";
import { CommandButton } from "./CommandButton.js";

/** What the keys do now, where that is more to the point than the tool's hint. */
function keyboardHint({ caret, movedBy, gesture }: CursorState): string | undefined {
  if (caret) return `Typing at ${describeCell(caret.cell)}. Esc ends it.`;
  if (movedBy !== "keys") return undefined;
  if (!gesture) return "Move: Enter puts the pen down, Shift+Enter erases, Shift+arrows leap.";
  return `${gesture.clears ? "Erase" : "Draw"}: Enter lifts the pen, Esc cancels.`;
}

function Whereabouts(): ReactNode {
  const cursor = useCursor();
  const { at, movedBy, gesture, outcome } = cursor;
  const tool = toolNamed(useToolbox(({ toolId }) => toolId));
  const area = usePresent(({ selection }) => selection?.area);
  const pointing = movedBy !== null && onScreen(at.x, at.y);
  const readout = gesture || !tool.dragged ? outcome.readout : undefined;
  return (
    <>
      <span className="pixel-position">pixel {pointing ? `${at.x}, ${at.y}` : "–"}</span>
      <span className="cell-position">{pointing ? describeCell(cellOfPixel(at.x, at.y)) : "row –, column –"}</span>
      <span className="readout">{readout ?? (area && `${describeSize(area)} at ${area.x},${area.y}`)}</span>
      <span className="grow caption quiet">{keyboardHint(cursor) ?? tool.hint}</span>
    </>
  );
}

export function StatusBar(): ReactNode {
  const zoom = useView(zoomOf);
  return (
    <footer className="status-bar">
      <Whereabouts />
      <div className="row tight">
        <CommandButton id="pixel-grid" icon={Grid3x3} />
        <CommandButton id="cell-grid" icon={Grid2x2} />
        <CommandButton id="zoom-out" icon={ZoomOut} />
        <span className="zoom">{zoom * 100}%</span>
        <CommandButton id="zoom-in" icon={ZoomIn} />
        <CommandButton id="zoom-to-fit" icon={Maximize} />
      </div>
    </footer>
  );
}
