// The bytes that turn the screen that is showing into the next one.
import { minBy } from "../../base/numbers.js";
import { concatBytes } from "../../base/bytes.js";
import { differingCells, type Screen } from "../../machine/screen/screen.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import type { Assembly } from "../assemble.js";
import { COST } from "../costs.js";
import { Goal } from "../goal.js";
import type { MachineState } from "../machine-state.js";
import { type Effort, fullSearch, printWithoutLines, quickSearch, reassemble } from "../search.js";
import { perform } from "./actions.js";
import { type Opening, OpeningSearch } from "./openings.js";
import { FlickerMeter, MAX_DISTURBED_CELLS, replay, type Replayed } from "./review.js";

export interface ChangeRequest {
  readonly screen: Screen;
  readonly portable: boolean;
  readonly effort: Effort;
  /** How much of a still picture's search it gets, at the best effort. */
  readonly workShare: number;
  /** The time that the change may take without running late. */
  readonly seconds: number;
  /** Lines that draw the old screen and the new one. They are asked for only when the change is large. */
  readonly lines?: () => readonly [readonly LineCommand[], readonly LineCommand[]];
  /** Whether even the attributes that do not show must come out as they are in `screen`. */
  readonly exactAttributes?: boolean;
}

export interface Change extends Replayed {
  readonly bytes: Uint8Array;
  /** The same change after a wait, which may have moved the cursor and the tab column. */
  readonly from: (start: MachineState) => Change;
}

/** How many of the openings with the best estimates are carried through to bytes. */
const OPENINGS_TRIED = 2;
/** A smaller change is not worth looking for a drawing's lines. */
const MIN_BYTES_FOR_LINES = 60;
/** A change that must run late may take this many times as long as the quickest way, to save bytes. */
const MAX_SLOWDOWN = 1.5;
/** To be quicker, a change may double its size, or grow by this much. */
const BYTES_FOR_SPEED = 100;

interface Plan {
  readonly opening: Opening;
  readonly printing: Assembly;
}

function sizeOf({ opening, printing }: Plan): number {
  return opening.bytes.length + printing.bytes.length;
}

function plansFor(search: OpeningSearch, { portable, effort, workShare }: ChangeRequest): Plan[] {
  const [unopened] = search.found;
  // This one never flickers, and is often the quickest.
  const plain = { opening: unopened, printing: printWithoutLines(unopened.goal, { portable }) };
  if (sizeOf(plain) <= COST.line) return [plain];
  const likeliest = search.found.toSorted((a, b) => a.estimate - b.estimate).slice(0, OPENINGS_TRIED);
  const plans = likeliest.flatMap((opening) =>
    quickSearch(opening.goal, { portable }).map((printing) => ({ opening, printing })),
  );
  if (effort === "best") {
    const { opening } = minBy(plans, sizeOf);
    plans.push(...fullSearch(opening.goal, { portable }, workShare).map((printing) => ({ opening, printing })));
  }
  return [...plans, plain];
}

/** The bytes are checked on the terminal model. */
export function compileChange(start: MachineState, request: ChangeRequest): Change {
  const { screen, portable, seconds, lines, exactAttributes } = request;
  const flicker = new FlickerMeter(start.screen, screen);
  const search = new OpeningSearch(new Goal(screen, start, exactAttributes), portable, flicker);
  search.tryScrollingAndErasing();
  if (lines && !portable && search.best.estimate > MIN_BYTES_FOR_LINES) search.tryLines(...lines());

  const isValid = (from: MachineState, { bytes, end }: Change): boolean =>
    differingCells(end.screen, screen).length === 0 &&
    (!exactAttributes || sameAttributes(end.screen, screen)) &&
    flicker.peak(from, bytes) <= MAX_DISTURBED_CELLS;
  const changeOf = (plan: Plan, from: MachineState, bytes: Uint8Array): Change => ({
    ...replay(from, bytes),
    bytes,
    from(later: MachineState): Change {
      // The same bytes may do, except where other firmware might take their moves differently from the new place.
      const ways = [...(portable ? [] : [bytes]), bytesFrom(later, plan, portable)].sort((a, b) => a.length - b.length);
      const moved = ways.map((way) => changeOf(plan, later, way)).find((change) => isValid(later, change));
      return moved ?? compileChange(later, request);
    },
  });
  const changes = plansFor(search, request)
    .sort((a, b) => sizeOf(a) - sizeOf(b))
    .map((plan) => changeOf(plan, start, concatBytes(plan.opening.bytes, plan.printing.bytes)))
    .filter((change) => isValid(start, change));

  const chosen = smallestInTime(changes, seconds);
  if (!chosen) throw new Error("A change of screen failed its check, so no movie was written. Please report this.");
  return chosen;
}

/** The smallest that is on time, or else not much later than it must be. `changes` are sorted by size. */
function smallestInTime(changes: readonly Change[], seconds: number): Change | undefined {
  const smallest = changes.at(0)?.bytes.length ?? 0;
  const affordable = changes.filter(({ bytes }) => bytes.length <= smallest + Math.max(smallest, BYTES_FOR_SPEED));
  const quickest = Math.min(...affordable.map((change) => change.seconds));
  const allowed = quickest <= seconds ? seconds : MAX_SLOWDOWN * quickest;
  return affordable.find((change) => change.seconds <= allowed);
}

function bytesFrom(start: MachineState, { opening, printing }: Plan, portable: boolean): Uint8Array {
  const { bytes, end } = perform(opening.actions, start, portable);
  return concatBytes(bytes, reassemble(printing, end).bytes);
}

function sameAttributes(a: Screen, b: Screen): boolean {
  return a.attributes.every((attributes, cell) => attributes === b.attributes[cell]);
}
