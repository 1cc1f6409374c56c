import type { ReactNode } from "react";
import { pixelsOfCells } from "../../shared/model/drawing/pieces.js";
import { boxAt, placeOfCell } from "../editing/caret.js";
import { caretOf } from "../store/activity.js";
import { useShown } from "../store/editor.js";
import { rectangleOfCell } from "../store/layers.js";

/** In pixels, for a caret that has no cell left in its row. */
const THIN_CARET = 0.5;

/** The caret, and the box that typing stays in. */
export function Caret(): ReactNode {
  const snapshot = useShown((each) => (caretOf(each) ? each : null));
  const caret = snapshot && caretOf(snapshot);
  if (!caret) return null;
  const box = boxAt(snapshot, placeOfCell(snapshot, caret.cell));
  const cell = rectangleOfCell(snapshot, caret.cell);
  const shape = caret.pastEnd ? { ...cell, x: cell.x + cell.width - THIN_CARET, width: THIN_CARET } : cell;
  return (
    <>
      {box.closed && <rect className="text-box" {...pixelsOfCells(box)} />}
      <rect key={caret.cell} className="caret" {...shape} />
    </>
  );
}
