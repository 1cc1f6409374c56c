// Lossy compression leaves black-and-white art with a haze of greys, which hides its pixels. This takes the haze off.
import type { Size } from "../../machine/screen/geometry.js";
import { OPAQUE, type PixelRow, RGBA_BYTES } from "./source.js";

const WHITE = 255;
/** How far from black or white any one colour channel may be, and all of them on average. */
const MAX_ERROR = 64;
const MAX_MEAN_ERROR = 10;
/** A whole screen, enlarged 16 times. */
const MAX_PIXELS = 2560 * 1600;

/** A picture's pixels as black or white, kept for as long as all of them are nearly that. */
export class BlackAndWhite {
  private readonly size: Size;
  private levels: Uint8Array | undefined;
  private error = 0;

  constructor(size: Size) {
    this.size = size;
    const pixels = size.width * size.height;
    this.levels = pixels <= MAX_PIXELS ? new Uint8Array(pixels) : undefined;
  }

  /** Hands the rows on. */
  *adding(rows: Iterable<PixelRow>): Generator<PixelRow> {
    for (const row of rows) {
      if (this.levels && !this.add(row, this.levels)) this.levels = undefined;
      yield row;
    }
  }

  private add({ y, left, step, rgba }: PixelRow, levels: Uint8Array): boolean {
    for (let at = 0, x = left; at < rgba.length; at += RGBA_BYTES, x += step) {
      const level = rgba[at + 1] > WHITE / 2 ? WHITE : 0;
      const error = Math.max(
        Math.abs(rgba[at] - level),
        Math.abs(rgba[at + 1] - level),
        Math.abs(rgba[at + 2] - level),
      );
      if (error > MAX_ERROR || rgba[at + 3] !== OPAQUE) return false;
      this.error += error;
      levels[y * this.size.width + x] = level;
    }
    return true;
  }

  /** Undefined for a picture that has other tones, or no haze. */
  cleanRows(): (() => Iterable<PixelRow>) | undefined {
    const { levels, error, size } = this;
    if (!levels || error === 0 || error > MAX_MEAN_ERROR * levels.length) return undefined;
    if (!levels.includes(0) || !levels.includes(WHITE)) return undefined;
    return function* (): Generator<PixelRow> {
      const rgba = new Uint8Array(size.width * RGBA_BYTES).fill(OPAQUE);
      for (let y = 0; y < size.height; y++) {
        for (let x = 0; x < size.width; x++) rgba.fill(levels[y * size.width + x], x * RGBA_BYTES, x * RGBA_BYTES + 3);
        yield { y, left: 0, step: 1, rgba };
      }
    };
  }
}
