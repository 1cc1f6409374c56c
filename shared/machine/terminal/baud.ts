/** A start bit, eight data bits and a stop bit. */
const BITS_PER_BYTE = 10;

export function secondsOnLine(bytes: number, baud: number): number {
  return (bytes * BITS_PER_BYTE) / baud;
}
