// What is drawn over the picture and is no part of it: tints, grids, the selection and the cursors.
import type { ReactNode } from "react";
import { upTo } from "../../shared/base/numbers.js";
import { valuesOrDefaults } from "../../shared/base/options.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES } from "../../shared/machine/screen/cell.js";
import {
  contains,
  HEIGHT,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Size,
  STATUS_ROW,
  wholeCells,
  WIDTH,
} from "../../shared/machine/screen/geometry.js";
import { boundsOf, relativeTo } from "../../shared/machine/screen/rectangles.js";
import { columnsOf } from "../../shared/model/document/planes.js";
import { outlineOf } from "../editing/moving.js";
import { arrowsMoveSelection } from "../editing/selection.js";
import { caretOf, gestureOf } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { useShown } from "../store/editor.js";
import { pictureOf, placementOf, screenIn } from "../store/layers.js";
import { useSettings } from "../store/settings.js";
import { toolValuesOf, useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { currentTool, worksOnCells } from "../tools/gestures.js";
import { useHoverOutcome } from "../tools/hover.js";
import { moveTool } from "../tools/move.js";
import { inkOptions } from "../tools/painting.js";
import { pathOfCells } from "../widgets/ScreenView.js";
import { Caret } from "./Caret.js";
import { SelectionOutline } from "./SelectionOutline.js";
import { useVisiblePart, visiblePartOf } from "./work-area.js";

function gridPath({ width, height }: Size, across: number, down: number): string {
  const uprights = upTo(width / across).map((line) => `M${line * across} 0v${height}`);
  const levels = upTo(height / down).map((line) => `M0 ${line * down}h${width}`);
  return [...uprights.slice(1), ...levels.slice(1)].join("");
}

function Tints(): ReactNode {
  const tinted = useView((view) => view.tinted & ~view.hidden);
  const drawn = useShown((snapshot) => (tinted ? snapshot : undefined));
  const snapshot = useHoverOutcome(({ preview }) => (tinted ? preview : undefined)) ?? drawn;
  useVisiblePart();
  if (!snapshot) return null;
  const part = visiblePartOf(snapshot.area);
  const { attributes } = pictureOf(snapshot, part);
  const cells = upTo(attributes.length);
  return ATTRIBUTE_NAMES.filter((name) => tinted & ATTRIBUTE_BITS[name]).map((name) => (
    <path
      key={name}
      className={`tint ${name}`}
      transform={`translate(${part.x} ${part.y})`}
      d={pathOfCells(
        cells.filter((cell) => attributes[cell] & ATTRIBUTE_BITS[name]),
        columnsOf(part),
      )}
    />
  ));
}

function Rules(): ReactNode {
  const { pixelGrid, cellGrid } = useSettings();
  const area = useShown((snapshot) => snapshot.area);
  const { x, y } = screenIn({ area });
  const symmetry = useToolbox((toolbox) =>
    "symmetry" in currentTool().options ? valuesOrDefaults(inkOptions, toolValuesOf(toolbox)).symmetry : "none",
  );
  return (
    <>
      {pixelGrid && <path className="pixel-grid" d={gridPath(area, 1, 1)} />}
      {cellGrid && <path className="cell-grid" d={gridPath(area, PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL)} />}
      <path className="status-line" d={`M${x} ${y + STATUS_ROW * PIXELS_DOWN_CELL}h${WIDTH}`} />
      {["across", "both"].includes(symmetry) && <path className="mirror" d={`M${x + WIDTH / 2} 0v${area.height}`} />}
      {["down", "both"].includes(symmetry) && <path className="mirror" d={`M0 ${y + HEIGHT / 2}h${area.width}`} />}
    </>
  );
}

/** Shows the Move tool which layer it has, and how far that reaches. */
function LayerOutline(): ReactNode {
  const moving = useToolbox(({ toolId }) => toolId === moveTool.id);
  const placement = useShown((snapshot) => (moving ? placementOf(snapshot) : undefined));
  const area = useShown((snapshot) => snapshot.area);
  const outline = placement && outlineOf(placement);
  return outline && <rect className="layer-outline" {...relativeTo(outline, area)} />;
}

function Cursor(): ReactNode {
  const { at, movedBy } = useCursor();
  const area = useShown((snapshot) => snapshot.area);
  const arrowsMoveCursor = useShown(
    (snapshot) => gestureOf(snapshot) !== null || !(caretOf(snapshot) ?? arrowsMoveSelection(snapshot)),
  );
  const pixel = { ...at, width: 1, height: 1 };
  const aim = useToolbox(worksOnCells) ? wholeCells(pixel) : pixel;
  if (movedBy === null || !contains(boundsOf(area), at) || (movedBy === "keys" && !arrowsMoveCursor)) return null;
  return (
    <>
      {movedBy === "keys" && (
        <path className="crosshair" d={`M${at.x + 0.5} 0v${area.height}M0 ${at.y + 0.5}h${area.width}`} />
      )}
      <rect className="aim" {...aim} />
    </>
  );
}

/** Two drawings, so that a moving cursor does not redraw the grids. */
export function Guides(): ReactNode {
  const viewBox = useShown(({ area }) => `0 0 ${area.width} ${area.height}`);
  return (
    <>
      <svg className="guides" viewBox={viewBox} aria-hidden>
        <Tints />
        <Rules />
      </svg>
      <svg className="guides moving" viewBox={viewBox} aria-hidden>
        <LayerOutline />
        <SelectionOutline />
        <Cursor />
        <Caret />
      </svg>
    </>
  );
}
