import { type ReactNode, useMemo } from "react";
import type { Rectangle } from "../../shared/machine/screen/geometry.js";
import { intersection, padded } from "../../shared/machine/screen/rectangles.js";
import { edgesOf, type Selection } from "../../shared/model/drawing/selection.js";
import { useShown } from "../store/editor.js";
import { useVisiblePart, visiblePartOf } from "./work-area.js";

/** A shape may have a million edges, so only those in view are drawn. */
function pathOf(selection: Selection, visible: Rectangle): string {
  const { x, y, width, height, mask } = selection;
  if (!mask) return `M${x} ${y}h${width}v${height}h${-width}z`;
  const part = intersection(selection, padded(visible, 1));
  const edges = part ? edgesOf(selection, part) : [];
  return edges.map((edge) => `M${edge.x} ${edge.y}l${edge.width} ${edge.height}`).join("");
}

export function SelectionOutline(): ReactNode {
  const [selection, area] = [useShown((snapshot) => snapshot.selection), useShown((snapshot) => snapshot.area)];
  useVisiblePart();
  const { x, y, width, height } = visiblePartOf(area);
  const path = useMemo(() => selection && pathOf(selection, { x, y, width, height }), [selection, x, y, width, height]);
  return (
    path && (
      <>
        <path className="selection-ground" d={path} />
        <path className="selection" d={path} />
      </>
    )
  );
}
