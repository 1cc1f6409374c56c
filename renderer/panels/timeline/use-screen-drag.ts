import { type DOMAttributes, type DragEvent, useRef, useState } from "react";
import { clamp } from "../../../shared/base/numbers.js";
import { showScreen } from "../../editing/screen-selection.js";
import { moveScreensTo } from "../../editing/screens.js";
import { shown, shownDocument } from "../../store/editor.js";
import { focusCanvas } from "../../widgets/focus.js";
import { FRAME_WIDTH } from "./Frame.js";

const DRAG_TYPE = "application/x-kaypaint-screen";

/** The dragged screens go past the one under the pointer, so that a drop on any other moves them. */
function gapUnder({ currentTarget: strip, clientX }: DragEvent): number {
  const place = (clientX - strip.getBoundingClientRect().left + strip.scrollLeft) / FRAME_WIDTH;
  const index = clamp(Math.floor(place), 0, shownDocument().screens.length - 1);
  return index > shown().index ? index + 1 : index;
}

/** Dragging the selected screens along the row. `dropGap` is the screen before which they would land. */
export function useScreenDrag(): { dropGap: number | undefined; dragHandlers: DOMAttributes<HTMLElement> } {
  const [dropGap, setDropGap] = useState<number>();
  // Screens dragged from another window are not ours to move.
  const dragging = useRef(false);
  const onDragOver = (event: DragEvent): void => {
    if (!dragging.current) return;
    event.preventDefault();
    setDropGap(gapUnder(event));
  };
  const end = (): void => {
    dragging.current = false;
    setDropGap(undefined);
    focusCanvas();
  };
  const dragHandlers: DOMAttributes<HTMLElement> = {
    onDragStart({ target, dataTransfer }) {
      if (!(target instanceof HTMLElement) || target.dataset.index === undefined) return;
      dragging.current = true;
      dataTransfer.setData(DRAG_TYPE, target.dataset.index);
      showScreen(Number(target.dataset.index));
    },
    onDragEnter: onDragOver,
    onDragOver,
    onDragLeave({ currentTarget, relatedTarget }) {
      if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) setDropGap(undefined);
    },
    onDrop(event) {
      if (!dragging.current) return;
      moveScreensTo(gapUnder(event));
      // The dragged button may be gone by now, and then no end of the drag is reported.
      end();
    },
    onDragEnd: end,
  };
  return { dropGap, dragHandlers };
}
