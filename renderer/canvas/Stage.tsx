import { type ReactNode, useLayoutEffect, useRef } from "react";
import { Guides } from "./Guides.js";
import { Handles } from "./Handles.js";
import { Picture } from "./Picture.js";
import { followPointer } from "./pointer.js";
import { TypingField } from "./TypingField.js";
import { manageViewport } from "./viewport.js";

export function Stage(): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const tube = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!stage.current || !tube.current) return;
    const mounted = new AbortController();
    manageViewport(stage.current, tube.current, mounted.signal);
    followPointer(stage.current, tube.current, mounted.signal);
    return (): void => mounted.abort();
  }, []);
  return (
    <div
      ref={stage}
      className="stage"
      role="application"
      tabIndex={0}
      aria-label="Canvas. Arrows move, and Enter puts the pen down or up."
    >
      <div className="desk">
        <div ref={tube} className="tube">
          <Picture />
          <Guides />
          <Handles />
          <TypingField />
        </div>
      </div>
    </div>
  );
}
