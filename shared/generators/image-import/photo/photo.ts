// `--dither best` for photos: from tones to the cells that look most like them.
import { upTo } from "../../../base/numbers.js";
import type { Size } from "../../../machine/screen/geometry.js";
import { boundsOf, relativeTo, scaledBy } from "../../../machine/screen/rectangles.js";
import type { LayerPlanes } from "../../../model/document/planes.js";
import type { Frame } from "../../../model/document/recipe.js";
import { ditherTones, type Scale } from "../dither.js";
import { fittedTones, UNADJUSTED } from "../fit.js";
import { NO_BYTE_LIMIT, type PictureValues } from "../options.js";
import type { ToneMap } from "../reduce.js";
import { type ByteLimit, drawWithinLimit } from "./byte-limit.js";
import { enhanced, hasFewTones } from "./enhance.js";
import { DIM_LIGHT, lightOfTone } from "./eye.js";
import type { Mosaic } from "./mosaic.js";
import { BYTES_PER_FREE_CELL } from "./runs.js";
import { search, settle } from "./search.js";
import { SAMPLES_PER_PIXEL, Subject } from "./subject.js";

/** For a screen's worth of cells. A larger layer gets fewer, and twice as many gain under 0.2 dB. */
const SWEEPS = 80;

/** In an animation, a cell keeps its look from the frame before unless another gains this share of its error. */
const FRAME_RELUCTANCE = 0.25;
/** More error than dithering leaves in a cell. */
const CHANGED_ERROR = 0.05;

const LIGHT_SCALE: Scale = { dim: DIM_LIGHT, maxInDimCell: 1.3 * DIM_LIGHT, margin: 0.004 };

/** What a photo's search is to do, besides following its settings. */
export interface PhotoJob extends Omit<ByteLimit, "maxBytes"> {
  /** Only the first preview, which takes milliseconds. */
  readonly draft?: boolean;
  /** Set for a frame of an animation. Its levels are left alone, since they would change from frame to frame. */
  readonly animation?: { readonly frameBefore: LayerPlanes | undefined };
  /** Given a preview that heeds the byte limit, as soon as there is one. */
  readonly show?: ((planes: LayerPlanes) => void) | undefined;
}

/** The tones to match, with `samples` to each side of a pixel. Beside the photo they are NaN. */
function wantedTones(
  source: ToneMap,
  frame: Frame,
  size: Size,
  values: PictureValues,
  job: PhotoJob,
  samples: number,
): ToneMap {
  const [box, crop, all] = [frame.box, frame.crop, boundsOf(size)].map((area) => scaledBy(area, samples));
  if (values.faithful) return fittedTones(source, { box, crop }, all, values);
  // The user's adjustments come last, or setting the levels would undo them.
  const kept = fittedTones(source, { box: relativeTo(box, crop), crop: relativeTo(crop, crop) }, crop, UNADJUSTED);
  const changes = { samples, levels: !job.animation, isFlatArt: hasFewTones(source) };
  return fittedTones(enhanced(kept, changes), { box: crop, crop }, all, values);
}

function anyLook(): boolean {
  return true;
}

/** The frame before, with the draft's cells where the picture has changed. */
function startOfFrame(subject: Subject, draft: LayerPlanes, frameBefore: LayerPlanes): Mosaic {
  const [kept, fresh] = [subject.mosaicOf(frameBefore), subject.mosaicOf(draft)];
  const changed = upTo(kept.cells.length).filter(
    (cell) => kept.errorAt(cell) > CHANGED_ERROR + 2 * fresh.errorAt(cell),
  );
  for (const cell of changed) kept.set(cell, fresh.cells[cell]);
  return kept;
}

function drawFreely(subject: Subject, draft: LayerPlanes, frameBefore: LayerPlanes | undefined): LayerPlanes {
  const allowed = subject.allowedBy(() => anyLook);
  const mosaic = frameBefore ? startOfFrame(subject, draft, frameBefore) : subject.mosaicOf(draft);
  if (frameBefore) settle(mosaic, allowed, { reluctance: FRAME_RELUCTANCE });
  else search(mosaic, allowed, SWEEPS * subject.shareOnScreen);
  return subject.planesOf(mosaic);
}

/** Throws an InputError if its byte limit is too small. */
export function drawPhoto(
  source: ToneMap,
  frame: Frame,
  size: Size,
  values: PictureValues,
  job: PhotoJob,
): LayerPlanes {
  const pixels = wantedTones(source, frame, size, values, job, 1);
  const light = { ...pixels, tones: pixels.tones.map(lightOfTone) };
  const draft = ditherTones(light, { ...values, dither: "diffusion" }, LIGHT_SCALE);
  if (job.draft) return draft;

  const subject = new Subject(wantedTones(source, frame, size, values, job, SAMPLES_PER_PIXEL), draft, values);
  const { maxBytes } = values;
  // A limit that is likely to be met anyway should cost no likeness.
  const litCells = subject.shareOnScreen * draft.patterns.filter(Boolean).length;
  if (maxBytes >= BYTES_PER_FREE_CELL * litCells) {
    const planes = drawFreely(subject, draft, job.animation?.frameBefore);
    if (maxBytes === NO_BYTE_LIMIT || job.sizeOf(planes) <= maxBytes) return planes;
  }
  return drawWithinLimit(subject, draft, { ...job, maxBytes }, job.show);
}
