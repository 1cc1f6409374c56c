// How much a screen looks like a photo from where one sits. It shares no code with the search that it judges.
import { decode } from "fast-png";
import type { Font } from "../../shared/machine/screen/font.js";
import { raster } from "../../shared/machine/screen/raster.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { png } from "./pictures.js";
import { hasReference, referenceFile } from "./reference.js";

const [WIDTH, HEIGHT] = [640, 400];
const GAMMA = 2.2;
/** The light of a dark, a dim and a bright dot. */
const LIGHT = [0, 0.5 ** GAMMA, 1];

function blurred(values: Float32Array, sigma: number) {
  const reach = Math.ceil(3 * sigma);
  const bell = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.exp(-((i - reach) ** 2) / (2 * sigma ** 2)));
  const sum = bell.reduce((a, b) => a + b);
  const along = (from: Float32Array, step: number, length: number) =>
    from.map((_, at) => {
      const here = Math.floor(at / step) % length;
      let total = 0;
      for (let i = Math.max(-reach, -here); i <= Math.min(reach, length - 1 - here); i++)
        total += bell[i + reach] * from[at + i * step];
      return total / sum;
    });
  return along(along(values, 1, WIDTH), WIDTH, HEIGHT);
}

/** PSNR in dB after blurring the light of both, as the mean of a near view and a far one. `photo` is a grey PNG. */
export function likeness(photo: Uint8Array, screen: Screen, font?: Font) {
  const { data, channels } = decode(photo);
  const wanted = new Float32Array(WIDTH * HEIGHT).map((_, at) => (data[at * channels] / 255) ** GAMMA);
  const shown = Float32Array.from(raster(screen, { font }), (level) => LIGHT[level]);
  const [near, far] = [3, 5].map((sigma) => {
    const [ours, theirs] = [blurred(shown, sigma), blurred(wanted, sigma)];
    const error = ours.reduce((sum, light, at) => sum + (light ** (1 / GAMMA) - theirs[at] ** (1 / GAMMA)) ** 2, 0);
    return -10 * Math.log10(error / ours.length);
  });
  return (near + far) / 2;
}

export function benchmarkPhotos() {
  const names = hasReference ? ["astronaut", "camera", "cat", "coffee"] : [];
  return names.map((name) => referenceFile(`benchmark/photos/${name}.png`));
}

/** A shaded ball before a rippled, fading ground, from 0 to 1. */
export function sceneTone(x: number, y: number) {
  const fromMiddle = Math.hypot(x - 300, y - 190) / 150;
  if (fromMiddle < 1) return Math.max(0.04, 1 - Math.hypot(x - 240, y - 130) / 240);
  return 0.15 + (0.5 * x) / WIDTH + 0.1 * Math.sin(x / 23) * Math.sin(y / 17);
}

/** The scene as a 640 x 400 PNG, with its greys from `black` to `white`. */
export function scenePng(black = 0, white = 255) {
  return png({ width: WIDTH, height: HEIGHT }, (x, y) => [Math.round(black + (white - black) * sceneTone(x, y))]);
}
