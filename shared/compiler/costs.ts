/** What each command costs, in bytes. Every tactic is judged by this table. */
export const COST = {
  /** A character, a control or a tab. */
  byte: 1,
  /** A block in video mode. */
  pair: 2,
  /** One attribute, or video mode, on or off. */
  switch: 3,
  jump: 4,
  /** The command that lights or clears one pixel. */
  pixel: 4,
  line: 6,
} as const;

const BIT_COUNTS = new Uint8Array(0x100);
for (let bits = 1; bits < BIT_COUNTS.length; bits++) BIT_COUNTS[bits] = BIT_COUNTS[bits >> 1] + (bits & 1);

export function countBits(byte: number): number {
  return BIT_COUNTS[byte];
}

/** A function of a byte, worked out ahead for the searches' inner loops. */
export function byteTable(valueOf: (byte: number) => number): Int32Array {
  return Int32Array.from(BIT_COUNTS, (_, byte) => valueOf(byte));
}

/** A pen is how the terminal prints: the four attribute bits, and this one for video mode. */
export const VIDEO = 0x10;

export function switchCost(fromPen: number, toPen: number): number {
  return COST.switch * countBits(fromPen ^ toPen);
}
