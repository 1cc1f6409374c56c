/** An array of integers whose changes can be taken back, until they are committed. */
export class Undoable {
  readonly values: Int32Array;
  readonly #committed: Int32Array;
  readonly #changed: Int32Array;
  readonly #isChanged: Uint8Array;
  #changedCount = 0;

  constructor(length: number) {
    this.values = new Int32Array(length);
    this.#committed = new Int32Array(length);
    this.#changed = new Int32Array(length);
    this.#isChanged = new Uint8Array(length);
  }

  set(index: number, value: number): void {
    this.values[index] = value;
    if (this.#isChanged[index]) return;
    this.#isChanged[index] = 1;
    this.#changed[this.#changedCount++] = index;
  }

  commit(): void {
    this.#copyChanged(this.values, this.#committed);
  }

  rollBack(): void {
    this.#copyChanged(this.#committed, this.values);
  }

  #copyChanged(from: Int32Array, to: Int32Array): void {
    for (let at = 0; at < this.#changedCount; at++) {
      const index = this.#changed[at];
      this.#isChanged[index] = 0;
      to[index] = from[index];
    }
    this.#changedCount = 0;
  }
}
