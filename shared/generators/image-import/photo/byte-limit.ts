// The best likeness whose file is within a number of bytes.
import { InputError } from "../../../base/errors.js";
import { upTo } from "../../../base/numbers.js";
import { counted, grouped } from "../../../base/wording.js";
import type { LayerPlanes } from "../../../model/document/planes.js";
import { type Candidate, planRuns, PORTABLE_KINDS, type RunKind, STRIPED_KINDS, TABBED_KINDS } from "./runs.js";
import { search, settle } from "./search.js";
import type { Subject } from "./subject.js";

export interface ByteLimit {
  readonly maxBytes: number;
  /** The size of the file that these planes would be exported as. It takes about a second. */
  readonly sizeOf: (planes: LayerPlanes) => number;
  /** Set where that file may use neither tabs nor lines. */
  readonly portable?: boolean | undefined;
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

/** Bytes in which most photos can be made out. */
const USUAL_MINIMUM = 1000;
/** Of the way from one tone all over to the best that any size allows. */
const MIN_GAIN = 0.1;
/** An error in a cell that nobody sees. It lets a picture pass that is one tone itself. */
const NOISE = 0.002;

/** Tries the whole photo in one kind of run. */
function tryKind(subject: Subject, draft: LayerPlanes, kind: RunKind): Candidate {
  const mosaic = subject.mosaicOf(draft);
  settle(
    mosaic,
    subject.allowedBy(() => kind.allows),
    { maxSweeps: 2 },
  );
  return { kind, errors: subject.importance.map((weight, cell) => weight * mosaic.errorAt(cell)) };
}

function sumOf(cells: number, valueOf: (cell: number) => number): number {
  return upTo(cells).reduce((sum, cell) => sum + valueOf(cell), 0);
}

/** A plan with more error than this is hardly better than one tone all over. */
function maxErrorOfPicture(candidates: readonly Candidate[]): number {
  const cells = candidates[0].errors.length;
  const plain = candidates.filter(({ kind }) => kind.isPlain);
  const ofOneTone = Math.min(...plain.map(({ errors }) => sumOf(cells, (cell) => errors[cell])));
  const least = sumOf(cells, (cell) => Math.min(...candidates.map(({ errors }) => errors[cell])));
  return ofOneTone - MIN_GAIN * (ofOneTone - least) + cells * NOISE;
}

/** Throws an InputError if nothing of the photo fits. `show` is given a rough result early on. */
export function drawWithinLimit(
  subject: Subject,
  draft: LayerPlanes,
  { maxBytes, sizeOf, portable }: ByteLimit,
  show?: (planes: LayerPlanes) => void,
): LayerPlanes {
  const { columns } = subject.grid;
  const tooSmall = `a limit of ${counted(maxBytes, "byte")} is too small for any picture`;
  // A program's own code, and the other layers of the screen.
  const taken = sizeOf(subject.planesOf(subject.darkMosaic()));
  if (taken >= maxBytes) throw new InputError(`${tooSmall}: the file takes ${grouped(taken)} without it`);

  const kinds = [
    ...PORTABLE_KINDS,
    ...(portable ? [] : TABBED_KINDS),
    // Stripes blur into a fair grey, but nobody wants them across a face.
    ...(portable || !subject.isFaithful ? [] : STRIPED_KINDS),
  ];
  const candidates = kinds.map((kind) => tryKind(subject, draft, kind));
  const maxError = maxErrorOfPicture(candidates);
  let best: { planes: LayerPlanes; size: number } | undefined;
  // What lies off the screen takes no bytes.
  let planned = (PLAN_EXCESS * (maxBytes - taken)) / subject.shareOnScreen;
  for (let round = 1; round <= (best ? ROUNDS : MAX_ROUNDS); round++) {
    const plan = planRuns(candidates, columns, planned);
    if (plan.error > maxError) break;
    const allowed = subject.allowedBy((cell) => plan.kinds[cell].allows);
    const mosaic = subject.mosaicOf(draft);
    search(mosaic, allowed, SWEEPS * subject.shareOnScreen, () => round === 1 && show?.(subject.planesOf(mosaic)));
    const planes = subject.planesOf(mosaic);
    const size = sizeOf(planes);
    if (size <= maxBytes && size > (best?.size ?? 0)) best = { planes, size };
    if (best && best.size >= NEAR_ENOUGH * maxBytes) break;
    planned = (plan.bytes * (maxBytes - taken) * (1 - CAUTION * round ** 2)) / Math.max(1, size - taken);
  }
  if (best) return best.planes;
  throw new InputError(`${tooSmall}; try ${grouped(Math.max(maxBytes, taken) + USUAL_MINIMUM)} or more`);
}
