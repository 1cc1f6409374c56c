// From the frames of an animated picture to screens.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { counted, grouped } from "../../base/wording.js";
import type { Drawing } from "../../model/document/document.js";
import type { Placement } from "../../model/document/layer.js";
import { withDark } from "../../model/document/planes.js";
import { withLayers } from "../../model/document/stack.js";
import type { PictureJob } from "../image-import/convert.js";
import { decodeFrames, type Picture } from "../image-import/decode.js";
import { NO_BYTE_LIMIT, type PictureValues } from "../image-import/options.js";
import type { Animation, Source } from "../image-import/source.js";
import { placePicture } from "./place-picture.js";

interface Drawn {
  readonly screens: Drawing[];
  readonly notices: string[];
}

/** What is left for other pictures in the document, should an animation's frames keep their recipes. */
const MAX_RECIPE_PIXELS = LIMITS.allRecipePicturePixels / 2;

/** Completes "it is ...", where the animation is past the limits. */
export function whyTooLong({ seconds, pixels }: Animation): string | undefined {
  if (seconds.length > LIMITS.animationFrames) return `over the limit of ${grouped(LIMITS.animationFrames)} frames`;
  if (pixels > LIMITS.animationPixels)
    return `over the limit of ${LIMITS.animationPixels / 1e6} megapixels in all frames`;
  return undefined;
}

function picturesOf(source: Source, animation: Animation): Iterable<Picture> {
  const tooLong = whyTooLong(animation);
  if (tooLong)
    throw new InputError(`this animation is ${tooLong}; a format of one screen, such as .TXT, takes its first frame`);
  return decodeFrames(source, () => animation.frames());
}

function screenOf(placement: Placement, seconds: number): Drawing {
  return withLayers({ name: "", seconds, transition: "cut" }, [placement]);
}

/** A screen for each frame, with its duration. */
export function drawAnimation(
  source: Source,
  animation: Animation,
  values: PictureValues,
  name: string,
  onFrame?: (done: number, total: number) => void,
): Drawn {
  const { seconds } = animation;
  if (values.dither === "best" && values.maxBytes < NO_BYTE_LIMIT)
    throw new InputError("this is an animation, and --max-bytes is for one screen; choose a frame with --screen");
  const screens: Drawing[] = [];
  const notices = new Set<string>();
  for (const picture of picturesOf(source, animation)) {
    const before = screens.at(-1);
    const job = { animation: { frameBefore: before && withDark(before) } };
    const { placement, notices: ofFrame } = placePicture(picture, values, name, job);
    const keepsRecipe = picture.map.tones.length * seconds.length <= MAX_RECIPE_PIXELS;
    const layer = keepsRecipe ? placement.layer : { ...placement.layer, recipe: null };
    screens.push(screenOf({ ...placement, layer }, seconds[screens.length]));
    for (const notice of ofFrame) notices.add(notice);
    onFrame?.(screens.length, seconds.length);
  }
  return { screens, notices: [...notices] };
}

/** Just one frame, counting from 1. */
export function drawFrame(
  source: Source,
  animation: Animation,
  values: PictureValues,
  name: string,
  frame: number,
  job: PictureJob,
): Drawn {
  const { seconds } = animation;
  let number = 0;
  for (const picture of frame > seconds.length ? [] : picturesOf(source, animation)) {
    if (++number !== frame) continue;
    const { placement, notices } = placePicture(picture, values, name, job);
    return { screens: [screenOf(placement, seconds[frame - 1])], notices: [...notices] };
  }
  throw new InputError(`there is no screen ${frame}; it has ${counted(seconds.length, "screen")}`);
}
