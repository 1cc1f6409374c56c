// The row of screens. Only those in view exist, since a document may have 2,000.
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { clamp } from "../../../shared/base/numbers.js";
import { screensBetween, selectAllScreens, selectOnlyScreen, selectScreensTo } from "../../editing/screen-selection.js";
import { deleteScreens } from "../../editing/screens.js";
import { shown, shownDocument, useShown } from "../../store/editor.js";
import { usePlayhead } from "../../store/playback.js";
import { useShownLazily } from "../../store/use-shown-lazily.js";
import { Frame, FRAME_WIDTH } from "./Frame.js";
import { useMeasuring } from "./use-measuring.js";
import { useScreenDrag } from "./use-screen-drag.js";

function reveal(strip: HTMLElement, index: number): void {
  const left = index * FRAME_WIDTH;
  strip.scrollLeft = clamp(strip.scrollLeft, left + FRAME_WIDTH - strip.clientWidth, left);
}

/** The keys of a list, for when Tab has brought the focus here. */
function handleListKey(event: KeyboardEvent): void {
  const [{ index }, last] = [shown(), shownDocument().screens.length - 1];
  const places: Readonly<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last };
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  if (altKey) return;
  if (Object.hasOwn(places, key)) (shiftKey ? selectScreensTo : selectOnlyScreen)(clamp(places[key], 0, last));
  else if (key === "Delete" || key === "Backspace") deleteScreens();
  else if (key === "a" && (ctrlKey || metaKey)) selectAllScreens();
  else return;
  event.preventDefault();
}

export function Frames(): ReactNode {
  const screens = useShownLazily(({ document }) => document.screens);
  const current = useShown(({ index }) => index);
  const selectedScreens = useShown((snapshot) => snapshot.selectedScreens);
  const selected = useMemo(() => new Set(selectedScreens), [selectedScreens]);
  const strip = useRef<HTMLDivElement>(null);
  const [firstInView, setFirstInView] = useState(0);
  const [countInView, setCountInView] = useState(1);
  const hadFocus = useRef(false);
  const { dropGap, dragHandlers } = useScreenDrag();
  const [first, last] = [firstInView, firstInView + countInView].map((index) => Math.min(index, screens.length - 1));
  useMeasuring(screens, first, last);

  useLayoutEffect(() => {
    const element = strip.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setCountInView(Math.ceil(element.clientWidth / FRAME_WIDTH)));
    observer.observe(element);
    const stopFollowing = usePlayhead.subscribe((playhead) => reveal(element, playhead ?? shown().index));
    return (): void => {
      observer.disconnect();
      stopFollowing();
    };
  }, []);
  useEffect(() => {
    if (!strip.current) return;
    reveal(strip.current, current);
    // The focus follows the current screen, and comes back if its own was deleted.
    if (
      strip.current.contains(document.activeElement) ||
      (document.activeElement === document.body && hadFocus.current)
    )
      strip.current.querySelector<HTMLElement>("[aria-current=true]")?.focus({ preventScroll: true });
  }, [current, screens.length]);

  // The current one exists wherever it is, since it may hold the focus or be dragged.
  const existing = [...new Set([...screensBetween(first, last), current])].sort((a, b) => a - b);
  return (
    <div
      ref={strip}
      className="frames"
      onScroll={({ currentTarget }) => setFirstInView(Math.floor(currentTarget.scrollLeft / FRAME_WIDTH))}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      onKeyDown={handleListKey}
      onFocus={() => (hadFocus.current = true)}
      onBlur={({ relatedTarget }) => relatedTarget && (hadFocus.current = false)}
      {...dragHandlers}
    >
      <div style={{ width: screens.length * FRAME_WIDTH }}>
        {existing.map((index) => (
          <Frame
            key={index}
            drawing={screens[index]}
            previous={index > 0 ? screens[index - 1] : undefined}
            index={index}
            current={index === current}
            selected={selected.has(index)}
            alone={screens.length === 1}
          />
        ))}
        {dropGap !== undefined && (
          <span className="drop-marker" style={{ left: Math.max(0, dropGap * FRAME_WIDTH - 3) }} />
        )}
      </div>
    </div>
  );
}
