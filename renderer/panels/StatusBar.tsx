import { Expand, Grid2x2, Grid3x3, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import { grouped } from "../../shared/base/wording.js";
import { contains, DOTS_PER_PIXEL, type Point, toCells } from "../../shared/machine/screen/geometry.js";
import { boundsOf, plus } from "../../shared/machine/screen/rectangles.js";
import { currentRecipe } from "../editing/recipes.js";
import { arrowsMoveSelection } from "../editing/selection.js";
import { blockOf, caretOf, gestureOf, shapeOf, type Snapshot } from "../store/activity.js";
import { type CursorState, useCursor } from "../store/cursor.js";
import { useShown } from "../store/editor.js";
import { placementOf, rectangleOfCell, stackOf } from "../store/layers.js";
import { type Playback, usePlayback } from "../store/playback.js";
import { useToolbox } from "../store/toolbox.js";
import { useView, zoomOf } from "../store/view.js";
import { currentTool } from "../tools/gestures.js";
import { useHoverOutcome } from "../tools/hover.js";
import { moveTool } from "../tools/move.js";
import { describeSize } from "../tools/painting.js";
import { toolNamed } from "../tools/registry.js";
import { CommandButton } from "./CommandButton.js";
import { LinkButton } from "./LinkButton.js";

/** Counted from the screen's corner, wherever the work area starts. */
function describePlace({ area }: Pick<Snapshot, "area">, pixel: Point): string {
  const { x, y } = toCells(plus(pixel, area));
  return `row ${y}, column ${x}`;
}

/** What the keys do now, where that is more to the point than the tool's hint. */
function keyboardHint(snapshot: Snapshot, movedBy: CursorState["movedBy"]): string | undefined {
  const [caret, gesture] = [caretOf(snapshot), gestureOf(snapshot)?.gesture];
  if (caret)
    return `Typing at ${describePlace(snapshot, rectangleOfCell(snapshot, caret.cell))}. Esc ends it; a click moves it.`;
  if (blockOf(snapshot)) return "Drag the block, or use the arrows. Enter or Esc puts it down.";
  if (shapeOf(snapshot)) return "Drag a handle to adjust it, or take one up with H. Esc lets go of it.";
  if (movedBy === "keys" && gesture?.handle !== undefined)
    return "Arrows move the handle. H takes the next, and Enter puts it down.";
  if (!gesture && currentTool() === moveTool && currentRecipe(snapshot))
    return "Drag it or its handles (H). Double-click, or press U, for its settings.";
  if (movedBy !== "keys" || (arrowsMoveSelection(snapshot) && !gesture)) return undefined;
  if (!gesture) return "Enter puts the pen down, Shift+Enter erases, Shift+arrows move faster.";
  return `${gesture.clears ? "Erasing" : "Drawing"}: Enter lifts the pen, Esc cancels.`;
}

function playbackHint({ playing, atKayproSpeed }: Playback): string | undefined {
  const speed = atKayproSpeed ? "the Kaypro's speed under TYPE" : "the written speed";
  return playing ? `Playing at ${speed}. / pauses here, and Esc goes back.` : undefined;
}

function selectedScreensHint(snapshot: Snapshot): string | undefined {
  const { document, index, selectedScreens } = snapshot;
  if (selectedScreens.length === 1) return undefined;
  const { layer } = placementOf(snapshot);
  const isShared = selectedScreens.some(
    (at) => at !== index && stackOf({ document, index: at }).some((placement) => placement.layer === layer),
  );
  const painting = isShared ? "Paint on this layer is shared." : "Tools paint only the one shown.";
  return `${grouped(selectedScreens.length)} screens are selected, and Esc deselects. ${painting}`;
}

function CursorStatus(): ReactNode {
  const { at, movedBy } = useCursor();
  const tool = toolNamed(useToolbox(({ toolId }) => toolId));
  const [selection, area] = [useShown((snapshot) => snapshot.selection), useShown((snapshot) => snapshot.area)];
  const hint = useShown((snapshot) => keyboardHint(snapshot, movedBy));
  const playback = usePlayback(playbackHint);
  const selected = useShown(selectedScreensHint);
  const hovered = useHoverOutcome(({ readout }) => (tool.dragged ? undefined : readout));
  const readout = useShown((snapshot) => gestureOf(snapshot)?.outcome.readout) ?? hovered;
  const pointing = movedBy !== null && contains(boundsOf(area), at);
  return (
    <>
      <span className="pixel-position">pixel {pointing ? `${at.x + area.x}, ${at.y + area.y}` : "–"}</span>
      <span className="cell-position">{pointing ? describePlace({ area }, at) : "row –, column –"}</span>
      <span className="readout">
        {readout ?? (selection && `${describeSize(selection)} at ${selection.x + area.x},${selection.y + area.y}`)}
      </span>
      <span className="grow caption quiet">{playback ?? hint ?? selected ?? tool.hint}</span>
    </>
  );
}

export function StatusBar(): ReactNode {
  const zoom = useView(zoomOf);
  return (
    <footer className="status-bar">
      <CursorStatus />
      <div className="row tight">
        <LinkButton />
        <CommandButton id="whole-layer" icon={Expand} />
        <CommandButton id="pixel-grid" icon={Grid3x3} />
        <CommandButton id="cell-grid" icon={Grid2x2} />
        <CommandButton id="zoom-out" icon={ZoomOut} />
        <span className="zoom">{(100 * zoom) / DOTS_PER_PIXEL}%</span>
        <CommandButton id="zoom-in" icon={ZoomIn} />
        <CommandButton id="zoom-to-fit" icon={Maximize} />
      </div>
    </footer>
  );
}
