import { TAB_WIDTH } from "../machine/terminal/cpm.js";

/**
 * The result of printing one more cell of a route: what that cost, and the machine's state after it. A search makes
 * millions, so the fields are packed into one small integer.
 */
export type Step = number;

const PEN_SHIFT = 4;
const REACH_SHIFT = 8;
const CURSOR_SHIFT = 12;
const COST_SHIFT = 24;
const NIBBLE = 0xf;
const CURSOR_MASK = 0x7ff;
/** Set if the step looked at the cells that a tab or an erasure would cover, so it depends on more than its own. */
export const COVERS_CELLS = 1 << 23;
const STATE_MASK = COVERS_CELLS - 1;

/** The reach of a step that erased from the cursor to the end of its row. */
export const TO_ROW_END = NIBBLE;

/** `reach` is how many spaces a tab has just left behind the cursor, or TO_ROW_END. */
export function stepOf(cost: number, cursor: number, pen: number, column: number, reach: number): Step {
  const state = (cursor << CURSOR_SHIFT) | (reach << REACH_SHIFT) | (pen << PEN_SHIFT) | shortColumn(column);
  return (cost << COST_SHIFT) | state;
}

/** A tab column in four bits. It keeps the distance to the next stop, and whether a backspace could reach zero. */
export function shortColumn(column: number): number {
  return column <= NIBBLE ? column : TAB_WIDTH + (column % TAB_WIDTH);
}

export function costIn(step: Step): number {
  return step >> COST_SHIFT;
}

export function cursorIn(step: Step): number {
  return (step >> CURSOR_SHIFT) & CURSOR_MASK;
}

export function reachIn(step: Step): number {
  return (step >> REACH_SHIFT) & NIBBLE;
}

export function penIn(step: Step): number {
  return (step >> PEN_SHIFT) & NIBBLE;
}

export function columnIn(step: Step): number {
  return step & NIBBLE;
}

/** A step that costs nothing and leaves the machine as this one does. */
export function stateIn(step: Step): Step {
  return step & STATE_MASK;
}
