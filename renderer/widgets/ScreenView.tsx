import { type ReactNode, useLayoutEffect, useRef } from "react";
import { cellRectangle, COLUMNS, HEIGHT, WIDTH } from "../../shared/machine/screen/geometry.js";
import type { Rgb } from "../../shared/machine/screen/phosphor.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { Tube } from "./tube.js";

const PIXEL_VIEW_BOX = `0 0 ${WIDTH} ${HEIGHT}`;

/** An SVG path, in pixels, that covers these cells. */
export function pathOfCells(cells: readonly number[], columns: number = COLUMNS): string {
  return cells
    .map((cell) => cellRectangle(cell, columns))
    .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h-${width}z`)
    .join("");
}

export function TubeCanvas({
  screen,
  zoom,
  className,
  colour,
}: {
  screen: Screen;
  zoom?: number;
  className?: string;
  /** In place of the phosphor's. */
  colour?: Rgb;
}): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const tube = useRef<Tube>(null);
  useLayoutEffect(() => {
    tube.current = canvas.current && new Tube(canvas.current, colour);
    return (): void => tube.current?.dispose();
  }, [colour]);
  useLayoutEffect(() => tube.current?.show(screen, zoom), [screen, zoom, colour]);
  return <canvas ref={canvas} className={className} />;
}

interface ScreenViewProps {
  readonly screen: Screen;
  readonly label: string;
  readonly markedCells?: readonly number[];
}

/** A screen in a dialog. */
export function ScreenView({ screen, label, markedCells = [] }: ScreenViewProps): ReactNode {
  return (
    <div className="screen-view" role="img" aria-label={label}>
      <TubeCanvas screen={screen} />
      <svg viewBox={PIXEL_VIEW_BOX}>
        <path className="marked" d={pathOfCells(markedCells)} />
      </svg>
    </div>
  );
}
