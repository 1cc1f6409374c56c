import { clamp, upTo } from "../../base/numbers.js";
import { HEIGHT, type Rectangle, WHOLE_SCREEN, WIDTH } from "../../machine/screen/geometry.js";
import type { Picture } from "./decode.js";
import { FULL_ADJUSTMENT, type PictureValues } from "./options.js";

/** At full contrast, differences in tone are this many times as large. */
const MAX_CONTRAST_SLOPE = 8;

/** Where the picture lies, in the screen's pixels. A cropped one reaches past the edges. */
export function placeOf(picture: Picture, fit: PictureValues["fit"]): Rectangle {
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

function spans(targets: number, start: number, length: number, sources: number): (Span | undefined)[] {
  return upTo(targets).map((target) => {
    if (target < start || target >= start + length) return undefined;
    const [from, to] = [target, target + 1].map((edge) => ((edge - start) * sources) / length);
    const first = Math.floor(from);
    const shareOf = (step: number): number =>
      (Math.min(to, first + step + 1) - Math.max(from, first + step)) / (to - from);
    return { first, shares: upTo(Math.ceil(to) - first).map(shareOf) };
  });
}

function adjustment({ brightness, contrast, negative }: PictureValues): (tone: number) => number {
  const slope = MAX_CONTRAST_SLOPE ** (contrast / FULL_ADJUSTMENT);
  const lift = brightness / FULL_ADJUSTMENT / 2;
  return (tone) => clamp(((negative ? 1 - tone : tone) + lift - 0.5) * slope + 0.5, 0, 1);
}

/** The screen's tones, `detail` samples to a pixel each way. Beside the picture they are NaN. */
export function fittedTones(picture: Picture, values: PictureValues, detail: number): Float32Array {
  const { map } = picture;
  const place = placeOf(picture, values.fit);
  const columns = spans(WIDTH * detail, place.x * detail, place.width * detail, map.width);
  const rows = spans(HEIGHT * detail, place.y * detail, place.height * detail, map.height);
  const adjust = adjustment(values);
  const fitted = new Float32Array(columns.length * rows.length).fill(NaN);
  rows.forEach((row, y) =>
    columns.forEach((column, x) => {
      if (!row || !column) return;
      let tone = 0;
      for (let down = 0; down < row.shares.length; down++) {
        const start = (row.first + down) * map.width + column.first;
        for (let across = 0; across < column.shares.length; across++)
          tone += map.tones[start + across] * row.shares[down] * column.shares[across];
      }
      fitted[y * columns.length + x] = adjust(tone);
    }),
  );
  return fitted;
}
