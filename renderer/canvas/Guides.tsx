// What is drawn over the picture and is no part of it: tints, grids, the selection and the cursors.
import type { ReactNode } from "react";
import { upTo } from "../../shared/base/numbers.js";
import { valuesOrDefaults } from "../../shared/base/options.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES } from "../../shared/machine/screen/cell.js";
import {
  cellOfPixel,
  cellRectangle,
  CELLS,
  HEIGHT,
  onScreen,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  STATUS_ROW,
  WIDTH,
} from "../../shared/machine/screen/geometry.js";
import { caretOf, gestureOf } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { drawingOf, useShown } from "../store/editor.js";
import { useSettings } from "../store/settings.js";
import { toolValuesOf, useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { worksOnCells, currentTool } from "../tools/gestures.js";
import { useHoverOutcome } from "../tools/hover.js";
import { inkOptions } from "../tools/painting.js";
import { pathOfCells, PIXEL_VIEW_BOX } from "../widgets/ScreenView.js";

const ALL_CELLS = upTo(CELLS);

function gridPath(across: number, down: number): string {
  const uprights = upTo(WIDTH / across).map((line) => `M${line * across} 0v${HEIGHT}`);
  const levels = upTo(HEIGHT / down).map((line) => `M0 ${line * down}h${WIDTH}`);
  return [...uprights.slice(1), ...levels.slice(1)].join("");
}

function Tints(): ReactNode {
  const tinted = useView((view) => view.tinted & ~view.hidden);
  const drawn = useShown((snapshot) => (tinted ? drawingOf(snapshot).attributes : undefined));
  const attributes = useHoverOutcome(({ planes }) => (tinted ? planes?.attributes : undefined)) ?? drawn;
  if (!attributes) return null;
  return ATTRIBUTE_NAMES.filter((name) => tinted & ATTRIBUTE_BITS[name]).map((name) => (
    <path
      key={name}
      className={`tint ${name}`}
      d={pathOfCells(ALL_CELLS.filter((cell) => attributes[cell] & ATTRIBUTE_BITS[name]))}
    />
  ));
}

function Rules(): ReactNode {
  const { pixelGrid, cellGrid } = useSettings();
  const symmetry = useToolbox((toolbox) =>
    "symmetry" in currentTool().options ? valuesOrDefaults(inkOptions, toolValuesOf(toolbox)).symmetry : "none",
  );
  return (
    <>
      {pixelGrid && <path className="pixel-grid" d={gridPath(1, 1)} />}
      {cellGrid && <path className="cell-grid" d={gridPath(PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL)} />}
      <path className="status-line" d={`M0 ${STATUS_ROW * PIXELS_DOWN_CELL}h${WIDTH}`} />
      {["across", "both"].includes(symmetry) && <path className="mirror" d={`M${WIDTH / 2} 0v${HEIGHT}`} />}
      {["down", "both"].includes(symmetry) && <path className="mirror" d={`M0 ${HEIGHT / 2}h${WIDTH}`} />}
    </>
  );
}

function Cursors(): ReactNode {
  const { at, movedBy } = useCursor();
  const [selection, caret] = [useShown((snapshot) => snapshot.selection), useShown(caretOf)];
  const arrowsMoveCursor = useShown((snapshot) => gestureOf(snapshot) !== null) || !(caret ?? selection);
  const aim = useToolbox(worksOnCells) ? cellRectangle(cellOfPixel(at.x, at.y)) : { ...at, width: 1, height: 1 };
  const pointing = movedBy !== null && onScreen(at.x, at.y) && (movedBy === "mouse" || arrowsMoveCursor);
  return (
    <>
      {selection && <rect className="selection-ground" {...selection} />}
      {selection && <rect className="selection" {...selection} />}
      {pointing && movedBy === "keys" && (
        <path className="crosshair" d={`M${at.x + 0.5} 0v${HEIGHT}M0 ${at.y + 0.5}h${WIDTH}`} />
      )}
      {pointing && <rect className="aim" {...aim} />}
      {caret && <rect key={caret.cell} className="caret" {...cellRectangle(caret.cell)} />}
    </>
  );
}

/** Two layers, so that a moving cursor does not redraw the grids. */
export function Guides(): ReactNode {
  return (
    <>
      <svg className="guides" viewBox={PIXEL_VIEW_BOX} aria-hidden>
        <Tints />
        <Rules />
      </svg>
      <svg className="guides moving" viewBox={PIXEL_VIEW_BOX} aria-hidden>
        <Cursors />
      </svg>
    </>
  );
}
