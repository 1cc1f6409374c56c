// Shrinking and growing the light parts of a grey picture, by a square that reaches `radius` each way.
import type { GreyPicture } from "../../../model/document/recipe.js";

export const FULL = 0xff;

/** Each pixel becomes the least of those within `radius` in its row. The result is turned on its side. */
function leastAcross({ width, height, greys }: GreyPicture, radius: number): GreyPicture {
  const turned = new Uint8Array(greys.length);
  let [row, next] = [new Uint8Array(width), new Uint8Array(width)];
  for (let y = 0; y < height; y++) {
    row.set(greys.subarray(y * width, (y + 1) * width));
    // Each pass can treble the reach.
    for (let reach = 0; reach < radius; [row, next] = [next, row]) {
      const step = Math.min(2 * reach + 1, radius - reach);
      for (let x = 0; x < width; x++)
        next[x] = Math.min(row[x], row[Math.max(0, x - step)], row[Math.min(width - 1, x + step)]);
      reach += step;
    }
    for (let x = 0; x < width; x++) turned[x * height + y] = row[x];
  }
  return { width: height, height: width, greys: turned };
}

export function mapGreys(picture: GreyPicture, change: (grey: number, at: number) => number): GreyPicture {
  const greys = new Uint8Array(picture.greys.length);
  for (let at = 0; at < greys.length; at++) greys[at] = change(picture.greys[at], at);
  return { width: picture.width, height: picture.height, greys };
}

export function inverted({ width, height, greys }: GreyPicture): GreyPicture {
  const opposite = new Uint8Array(greys.length);
  for (let at = 0; at < greys.length; at++) opposite[at] = FULL - greys[at];
  return { width, height, greys: opposite };
}

export function shrunk(picture: GreyPicture, radius: number): GreyPicture {
  return leastAcross(leastAcross(picture, radius), radius);
}

export function grown(picture: GreyPicture, radius: number): GreyPicture {
  return inverted(shrunk(inverted(picture), radius));
}

/** What is left when everything too thin to hold the square is taken away. */
export function thickParts(picture: GreyPicture, radius: number): GreyPicture {
  return grown(shrunk(picture, radius), radius);
}
