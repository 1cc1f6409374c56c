import type { ReactNode } from "react";
import type { Point } from "../../shared/machine/screen/geometry.js";
import { ORIGIN } from "../../shared/machine/screen/rectangles.js";

const DOTS_IN_BYTE = 8;

/** An SVG path for rows of eight dots, bit 7 on the left. */
export function pathOfRows(rows: ArrayLike<number>, at: Point = ORIGIN): string {
  const runs = Array.from(rows).flatMap((row, y) =>
    Array.from(
      row.toString(2).padStart(DOTS_IN_BYTE, "0").matchAll(/1+/g),
      ({ index, 0: { length } }) => `M${at.x + index} ${at.y + y}h${length}v1h-${length}z`,
    ),
  );
  return runs.join("");
}

export function Bitmap({ rows, className }: { rows: ArrayLike<number>; className: string }): ReactNode {
  return (
    <svg className={`bitmap ${className}`} viewBox={`0 0 ${DOTS_IN_BYTE} ${rows.length}`} aria-hidden>
      <path d={pathOfRows(rows)} />
    </svg>
  );
}
