import type { Allowance } from "./allowance.js";

const REPEAT = 0x90;

/** The last stage of crunch and squeeze alike: 90h n makes n of the byte before, and 90h 00 is a 90h. */
export class RunExpander {
  #bytes = new Uint8Array(4096);
  #length = 0;
  #previous = 0;
  #awaitsCount = false;
  readonly #allowance: Allowance;

  constructor(allowance: Allowance) {
    this.#allowance = allowance;
  }

  get bytes(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  write(byte: number): void {
    if (this.#awaitsCount) {
      this.#awaitsCount = false;
      if (byte === 0) this.#append(REPEAT, 1);
      else this.#append(this.#previous, byte - 1);
    } else if (byte === REPEAT) {
      this.#awaitsCount = true;
    } else {
      this.#append(byte, 1);
    }
  }

  #append(byte: number, count: number): void {
    this.#allowance.spend(Math.max(1, count));
    if (this.#length + count > this.#bytes.length) {
      const grown = new Uint8Array(2 * this.#bytes.length);
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    for (let copy = 0; copy < count; copy++) this.#bytes[this.#length++] = byte;
    this.#previous = byte;
  }
}
