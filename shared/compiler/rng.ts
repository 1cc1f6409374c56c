/** Random numbers for the searches. They are seeded, so that a screen always compiles to the same bytes. */
export class Rng {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  /** Marsaglia's xorshift, scaled to lie between 0 and 1. */
  #nextFloat(): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) / 2 ** 32;
  }

  /** From 0 to `count` - 1. */
  nextInt(count: number): number {
    return Math.floor(this.#nextFloat() * count);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.nextInt(choices.length)];
  }

  /** Earlier choices are more likely. */
  pickNearFront<T>(choices: readonly T[]): T {
    return choices[this.nextInt(1 + this.nextInt(choices.length))];
  }

  /** By how much a change may worsen the result and still be kept: annealing's Metropolis rule, solved for the cost. */
  allowance(temperature: number): number {
    return -temperature * Math.log(this.#nextFloat());
  }
}
