import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { Step } from "../../../shared/machine/terminal/inspect.js";

const ROW_HEIGHT = 20;
/** Only the rows in view exist, since a stream may have many thousands. */
const ROWS_DRAWN = 40;
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, PageUp: -20, PageDown: 20 };

interface StepListProps {
  readonly steps: readonly Step[];
  /** How many are done. The last of them is the current one. */
  readonly done: number;
  readonly onChoose: (done: number) => void;
}

export function StepList({ steps, done, onChoose }: StepListProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  useEffect(() => {
    const [view, top] = [list.current, Math.max(0, done - 1) * ROW_HEIGHT];
    if (view) view.scrollTop = Math.max(Math.min(view.scrollTop, top), top + ROW_HEIGHT - view.clientHeight);
  }, [done]);
  const step = (event: KeyboardEvent): void => {
    if (!Object.hasOwn(KEY_STEPS, event.key)) return;
    event.preventDefault();
    onChoose(done + KEY_STEPS[event.key]);
  };
  return (
    <div
      ref={list}
      className="steps"
      role="listbox"
      aria-label="Commands"
      tabIndex={0}
      data-focus
      onKeyDown={step}
      onScroll={({ currentTarget }) => setFirst(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <div style={{ height: steps.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {steps.slice(first, first + ROWS_DRAWN).map(({ offset, code, meaning }, row) => (
          <div
            key={offset}
            role="option"
            className="caption"
            title={meaning}
            style={{ height: ROW_HEIGHT }}
            aria-selected={first + row + 1 === done}
            onClick={() => onChoose(first + row + 1)}
          >
            <span className="offset">{offset}</span> <span className="code">{code}</span> {meaning}
          </div>
        ))}
      </div>
    </div>
  );
}
