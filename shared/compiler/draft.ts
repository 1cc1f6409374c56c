import { bdosColumnAfter, TAB_WIDTH } from "../machine/terminal/cpm.js";
import { TAB } from "../machine/terminal/codes.js";
import { CELLS } from "../machine/screen/geometry.js";
import { switchCost } from "./costs.js";

/** The cursor after the last cell of the status line, where firmware differs. */
export const LOST = CELLS;

/** The start of a stream, as a chain back to its first bytes, with the state in which it leaves the machine. */
export interface Draft {
  readonly parent: Draft | undefined;
  readonly bytes: readonly number[];
  readonly cost: number;
  readonly cursor: number;
  readonly pen: number;
  /** The BDOS's column, which decides how far a tab goes. */
  readonly column: number;
  /** How many cells of the route are done. */
  readonly done: number;
  /** How many of the lines that may go anywhere have been sent. */
  readonly linesSent: number;
}

export function tabReach(column: number): number {
  return TAB_WIDTH - (column % TAB_WIDTH);
}

export function columnAfter(column: number, byte: number): number {
  return byte === TAB ? (column + tabReach(column)) & 0xff : bdosColumnAfter(column, byte);
}

export function extended(
  parent: Draft,
  bytes: readonly number[],
  cost: number,
  cursor = parent.cursor,
  pen = parent.pen,
  done = parent.done,
  linesSent = parent.linesSent,
): Draft {
  let column = parent.column;
  for (const byte of bytes) column = columnAfter(column, byte);
  return { parent, bytes, cost: parent.cost + cost, cursor, pen, column, done, linesSent };
}

export function chainOf(last: Draft): Draft[] {
  const chain: Draft[] = [];
  for (let draft: Draft | undefined = last; draft; draft = draft.parent) chain.push(draft);
  return chain.reverse();
}

/** The most that a luckier tab column is likely to save. */
const COLUMN_LUCK = 2.5;

/** The drafts worth going on with, cheapest first: one for each state, and none that the best can match by switching. */
export function survivors(drafts: Draft[], max: number): Draft[] {
  if (drafts.length < 2) return drafts;
  const kept: Draft[] = [];
  for (const draft of sortedByCost(drafts)) {
    if (!isBeaten(draft, kept) && kept.push(draft) === max) break;
  }
  return kept;
}

/** By insertion, which beats the built-in sort on lists as short and as nearly sorted as these. */
function sortedByCost(drafts: Draft[]): Draft[] {
  for (let next = 1; next < drafts.length; next++) {
    const draft = drafts[next];
    let at = next;
    for (; at > 0 && drafts[at - 1].cost > draft.cost; at--) drafts[at] = drafts[at - 1];
    drafts[at] = draft;
  }
  return drafts;
}

function isBeaten(draft: Draft, cheaper: readonly Draft[]): boolean {
  for (const rival of cheaper) {
    const lead = draft.cost - rival.cost - switchCost(rival.pen, draft.pen);
    if (rival.cursor !== draft.cursor) {
      if (lead > 2 * COLUMN_LUCK) return true;
    } else if (lead > COLUMN_LUCK || (rival.pen === draft.pen && (rival.column - draft.column) % TAB_WIDTH === 0)) {
      return true;
    }
  }
  return false;
}
