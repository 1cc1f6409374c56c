export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** 0, 1, ... count - 1. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** The first of the items with the lowest value. There must be at least one. */
export function minBy<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item {
  return items.reduce((best, next) => (valueOf(next) < valueOf(best) ? next : best));
}
