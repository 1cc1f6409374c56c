/** How many pixels have each grey. */
export type Histogram = Uint32Array;

export const WHITE = 0xff;

export function histogramOf(greys: Uint8Array, counts: (at: number) => boolean = () => true): Histogram {
  const histogram = new Uint32Array(WHITE + 1);
  for (let at = 0; at < greys.length; at++) if (counts(at)) histogram[greys[at]]++;
  return histogram;
}

export function countBetween(histogram: Histogram, from = 0, to: number = WHITE): number {
  return histogram.subarray(Math.max(0, from), Math.max(0, to + 1)).reduce((sum, count) => sum + count, 0);
}

/** The grey that `share` of the pixels do not exceed. */
export function percentile(histogram: Histogram, share: number): number {
  let left = share * countBetween(histogram);
  return histogram.findIndex((count) => (left -= count) <= 0);
}

export function commonest(histogram: Histogram): number {
  return histogram.indexOf(Math.max(...histogram));
}
