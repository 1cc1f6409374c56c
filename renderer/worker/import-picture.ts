import { resolveOptions } from "../../shared/base/options.js";
import { loadDecoders } from "../../shared/formats/prepare.js";
import type { ProgressListener } from "../../shared/formats/writer.js";
import {
  decodeStill,
  needsLargeDecoders,
  openPicture,
  type Picture,
} from "../../shared/generators/image-import/decode.js";
import { pictureOptions } from "../../shared/generators/image-import/options.js";
import type { Source } from "../../shared/generators/image-import/source.js";
import { drawAnimation, whyTooLong } from "../../shared/generators/recipes/animation.js";
import { type StackedScreen, stackedScreen } from "./stacked-screen.js";

/** A still picture, or the screens of an animation. */
export interface ImportedPicture {
  readonly still?: Picture;
  readonly screens: readonly StackedScreen[];
  readonly notices: readonly string[];
}

function stillOf(source: Source, ...notices: string[]): ImportedPicture {
  const still = decodeStill(source);
  return { still, screens: [], notices: [...still.notices, ...notices] };
}

/** An animation that is past the limits gives its first frame. */
export async function importPicture(
  bytes: Uint8Array,
  name: string,
  onFrame?: ProgressListener,
): Promise<ImportedPicture> {
  if (needsLargeDecoders(bytes)) await loadDecoders();
  const source = openPicture(bytes);
  if (!source.animation) return stillOf(source);
  const tooLong = whyTooLong(source.animation);
  if (tooLong) return stillOf(source, `It is ${tooLong}.`);
  const { screens, notices } = drawAnimation(source, source.animation, resolveOptions(pictureOptions), name, onFrame);
  return { screens: screens.map(stackedScreen), notices };
}
