// The best likeness whose file is within a number of bytes.
import { InputError } from "../../../base/errors.js";
import { counted } from "../../../base/wording.js";
import type { LayerPlanes } from "../../../model/document/planes.js";
import { type Candidate, type Plan, planRuns, RUN_KINDS, type RunKind } from "./runs.js";
import { search, settle } from "./search.js";
import type { Subject } from "./subject.js";

export interface ByteLimit {
  readonly maxBytes: number;
  /** The size of the file that these planes would be exported as. It takes about a second. */
  readonly sizeOf: (planes: LayerPlanes) => number;
}

/** Each round plans, searches and measures. More follow only until one fits. */
const ROUNDS = 3;
const MAX_ROUNDS = 10;
const SWEEPS = 25;
/** The compiler finds savings that the plan does not know of. */
const PLAN_EXCESS = 1.05;
/** A file this near the limit is not worth another round. */
const NEAR_ENOUGH = 0.98;
/** The plan's count is rough, so each round aims this much further under the limit. */
const CAUTION = 0.006;

/** Tries the whole photo in one kind of run. */
function tryKind(subject: Subject, draft: LayerPlanes, kind: RunKind): Candidate {
  const mosaic = subject.mosaicOf(draft);
  settle(
    mosaic,
    subject.allowedBy(() => kind.allows),
    { maxSweeps: 2 },
  );
  return { kind, errors: Float32Array.from(mosaic.cells, (_, cell) => mosaic.errorAt(cell)) };
}

/** Bands across the screen, or nothing at all. */
function showsNothing({ kinds }: Plan, columns: number): boolean {
  return kinds.every((kind, cell) => kind.isPlain && (cell % columns === 0 || kind === kinds[cell - 1]));
}

/** Throws an InputError if nothing of the photo fits. `show` is given a rough result early on. */
export function drawWithinLimit(
  subject: Subject,
  draft: LayerPlanes,
  { maxBytes, sizeOf }: ByteLimit,
  show?: (planes: LayerPlanes) => void,
): LayerPlanes {
  const { columns } = subject.grid;
  const candidates = RUN_KINDS.map((kind) => tryKind(subject, draft, kind));
  let best: { planes: LayerPlanes; size: number } | undefined;
  // What lies off the screen takes no bytes.
  let planned = (PLAN_EXCESS * maxBytes) / subject.shareOnScreen;
  for (let round = 1; round <= (best ? ROUNDS : MAX_ROUNDS); round++) {
    const plan = planRuns(candidates, columns, planned);
    if (showsNothing(plan, columns)) break;
    const allowed = subject.allowedBy((cell) => plan.kinds[cell].allows);
    const mosaic = subject.mosaicOf(draft);
    search(mosaic, allowed, SWEEPS * subject.shareOnScreen, () => round === 1 && show?.(subject.planesOf(mosaic)));
    const planes = subject.planesOf(mosaic);
    const size = sizeOf(planes);
    if (size <= maxBytes && size > (best?.size ?? 0)) best = { planes, size };
    if (best && best.size >= NEAR_ENOUGH * maxBytes) break;
    planned = (plan.bytes * maxBytes * (1 - CAUTION * round ** 2)) / size;
  }
  if (best) return best.planes;
  throw new InputError(`a limit of ${counted(maxBytes, "byte")} is too small for any picture; most need 1,000 or more`);
}
