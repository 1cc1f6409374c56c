import { TAB } from "../machine/terminal/codes.js";
import { bdosColumnAfter, TAB_WIDTH } from "../machine/terminal/cpm.js";
import { switchCost } from "./costs.js";
import type { MachineState } from "./machine-state.js";

/** A partial stream and the machine's state after it. It holds only the latest bytes; earlier ones are in `parent`. */
export interface Draft {
  readonly parent: Draft | undefined;
  readonly bytes: readonly number[];
  readonly cost: number;
  readonly cursor: number;
  readonly pen: number;
  /** The BDOS's column, which decides how far a tab goes. */
  readonly column: number;
  /** How many cells of the route are done. */
  readonly cellsDone: number;
  /** How many of the movable lines have been sent. */
  readonly linesSent: number;
}

export function firstDraft({ cursor, pen, column }: MachineState): Draft {
  return { parent: undefined, bytes: [], cost: 0, cursor, pen, column, cellsDone: 0, linesSent: 0 };
}

export function spacesInTab(column: number): number {
  return TAB_WIDTH - (column % TAB_WIDTH);
}

export function columnAfter(column: number, byte: number): number {
  return byte === TAB ? (column + spacesInTab(column)) & 0xff : bdosColumnAfter(column, byte);
}

export function extendDraft(
  parent: Draft,
  bytes: readonly number[],
  cost: number,
  cursor = parent.cursor,
  pen = parent.pen,
  cellsDone = parent.cellsDone,
  linesSent = parent.linesSent,
): Draft {
  let column = parent.column;
  for (const byte of bytes) column = columnAfter(column, byte);
  return { parent, bytes, cost: parent.cost + cost, cursor, pen, column, cellsDone, linesSent };
}

export function chainOf(last: Draft): Draft[] {
  const chain: Draft[] = [];
  for (let draft: Draft | undefined = last; draft; draft = draft.parent) chain.push(draft);
  return chain.reverse();
}

/** The most bytes that a better tab column is likely to save later. */
const MAX_TAB_SAVING = 2.5;

/** Keeps the cheapest drafts: one for each state, and none that a cheaper one could match by switching its pen. */
export function prune(drafts: Draft[], beamWidth: number): Draft[] {
  if (drafts.length < 2) return drafts;
  const kept: Draft[] = [];
  for (const draft of sortedByCost(drafts)) {
    if (!isDominated(draft, kept) && kept.push(draft) === beamWidth) break;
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

function isDominated(draft: Draft, cheaper: readonly Draft[]): boolean {
  for (const other of cheaper) {
    const extraCost = draft.cost - other.cost - switchCost(other.pen, draft.pen);
    if (other.cursor !== draft.cursor) {
      if (extraCost > 2 * MAX_TAB_SAVING) return true;
    } else if (
      extraCost > MAX_TAB_SAVING ||
      (other.pen === draft.pen && (other.column - draft.column) % TAB_WIDTH === 0)
    ) {
      return true;
    }
  }
  return false;
}
