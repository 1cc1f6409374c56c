// Red lettering on green is one grey. As a photographer would, this picks the colour filter that keeps the most apart.
import { clamp, minBy, upTo } from "../../../base/numbers.js";
import { Rng } from "../../../compiler/rng.js";
import type { Chroma, ToneMap } from "../reduce.js";

/** How much lighter a colour becomes for being red, and for being blue. */
interface Filter {
  readonly red: number;
  readonly blue: number;
}

/** How two places in the picture differ. */
interface Pair extends Filter {
  readonly tone: number;
  /** The difference in tone that would tell their colours apart. */
  readonly wanted: number;
}

const NO_FILTER: Filter = { red: 0, blue: 0 };
/** Those that lighten red and darken blue come first and win ties, since they suit faces and skies. */
const FILTERS = [0, 0.2, 0.4, 0.6, -0.2, -0.4, -0.6].flatMap((red) =>
  [0, -0.2, -0.4, -0.6, 0.2, 0.4, 0.6].map((blue) => ({ red, blue })),
);

const PAIRS = 8000;
/** The two places of a pair are at most this share of the picture apart. */
const PAIR_REACH = 0.04;
/** Colours nearer than this may share a grey. */
const SAME_COLOUR = 0.15;
const MAX_WANTED = 0.35;
/** What it counts for that a filter changes differences in tone, against leaving colours together. */
const CHANGE_WEIGHT = 0.08;
/** A filter must take away at least this share of the fault. */
const MIN_GAIN = 0.3;
const MIN_FAULT = 5e-5;

function pairsOf({ width, height, tones }: ToneMap, chroma: Chroma): Pair[] {
  const rng = new Rng(0);
  const reach = Math.ceil(PAIR_REACH * Math.max(width, height));
  const near = (place: number, length: number): number =>
    clamp(place - reach + rng.nextInt(2 * reach + 1), 0, length - 1);
  return upTo(PAIRS).map(() => {
    const [x, y] = [rng.nextInt(width), rng.nextInt(height)];
    const [a, b] = [y * width + x, near(y, height) * width + near(x, width)];
    const [tone, red, blue] = [tones, chroma.red, chroma.blue].map((plane) => plane[a] - plane[b]);
    return { tone, red, blue, wanted: clamp((Math.hypot(red, blue) - SAME_COLOUR) / 2, 0, MAX_WANTED) };
  });
}

function faultOf(filter: Filter, pairs: readonly Pair[]): number {
  let fault = 0;
  for (const { tone, red, blue, wanted } of pairs) {
    const change = filter.red * red + filter.blue * blue;
    fault += Math.max(0, wanted - Math.abs(tone + change)) ** 2 + CHANGE_WEIGHT * change * change;
  }
  return fault / PAIRS;
}

/** The tones with colours of equal brightness moved apart, or nothing if the picture has no need of that. */
export function separateColours(map: ToneMap, chroma: Chroma): ToneMap | undefined {
  const pairs = pairsOf(map, chroma);
  const unfiltered = faultOf(NO_FILTER, pairs);
  if (unfiltered < MIN_FAULT) return undefined;
  const judged = FILTERS.map((filter) => ({ ...filter, fault: faultOf(filter, pairs) }));
  const { red, blue, fault } = minBy(judged, (filter) => filter.fault);
  if (fault > (1 - MIN_GAIN) * unfiltered) return undefined;
  return {
    ...map,
    tones: map.tones.map((tone, at) => clamp(tone + red * chroma.red[at] + blue * chroma.blue[at], 0, 1)),
  };
}
