import { clamp, upTo } from "../../base/numbers.js";
import { HEIGHT, type Rectangle, type Size, WHOLE_SCREEN, WIDTH } from "../../machine/screen/geometry.js";
import type { Frame } from "../../model/document/recipe.js";
import type { Picture } from "./decode.js";
import { FULL_ADJUSTMENT, type PictureValues } from "./options.js";
import type { ToneMap } from "./reduce.js";

/** At full contrast, differences in tone are this many times as large. */
const MAX_CONTRAST_SLOPE = 8;

/** Where the picture lies, in the screen's pixels. A cropped one reaches past the edges. */
export function placeOf(picture: Pick<Picture, keyof Size | "twoTone">, fit: PictureValues["fit"]): Rectangle {
  if (fit === "stretch") return WHOLE_SCREEN;
  let scale = (fit === "crop" ? Math.max : Math.min)(WIDTH / picture.width, HEIGHT / picture.height);
  // Pixel art is enlarged only by whole numbers, so that it stays crisp.
  if (fit === "fit" && picture.twoTone && scale > 1) scale = Math.floor(scale);
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
  return { x: Math.floor((WIDTH - width) / 2), y: Math.floor((HEIGHT - height) / 2), width, height };
}

/** The source samples that one target sample covers, from `first` on, each with its share. */
interface Span {
  readonly first: number;
  readonly shares: readonly number[];
}

/** For `count` samples from `from` on, of `length` that together cover all `sources`. */
function spans(from: number, count: number, length: number, sources: number): Span[] {
  return upTo(count).map((index) => {
    const [start, end] = [from + index, from + index + 1].map((edge) => (edge * sources) / length);
    const first = Math.floor(start);
    const shareOf = (step: number): number =>
      (Math.min(end, first + step + 1) - Math.max(start, first + step)) / (end - start);
    return { first, shares: upTo(Math.ceil(end) - first).map(shareOf) };
  });
}

type Adjustments = Pick<PictureValues, "brightness" | "contrast" | "negative">;
export const UNADJUSTED: Adjustments = { brightness: 0, contrast: 0, negative: false };

function adjustment({ brightness, contrast, negative }: Adjustments): (tone: number) => number {
  const slope = MAX_CONTRAST_SLOPE ** (contrast / FULL_ADJUSTMENT);
  const lift = brightness / FULL_ADJUSTMENT / 2;
  return (tone) => clamp(((negative ? 1 - tone : tone) + lift - 0.5) * slope + 0.5, 0, 1);
}

/** Tones of `size` that show the part `crop` of a map stretched over `box`. Outside `crop` they are NaN. */
export function fittedTones(map: ToneMap, { box, crop }: Frame, { width, height }: Size, values: Adjustments): ToneMap {
  const columns = spans(crop.x - box.x, crop.width, box.width, map.width);
  const rows = spans(crop.y - box.y, crop.height, box.height, map.height);
  const adjust = adjustment(values);
  const tones = new Float32Array(width * height).fill(NaN);
  rows.forEach((row, y) =>
    columns.forEach((column, x) => {
      let tone = 0;
      for (let down = 0; down < row.shares.length; down++) {
        const start = (row.first + down) * map.width + column.first;
        for (let across = 0; across < column.shares.length; across++)
          tone += map.tones[start + across] * row.shares[down] * column.shares[across];
      }
      tones[(crop.y + y) * width + crop.x + x] = adjust(tone);
    }),
  );
  return { width, height, tones };
}
