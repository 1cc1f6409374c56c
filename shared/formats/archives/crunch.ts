// Crunch is LZW. In both its versions the cruncher's hashing decides which code a string gets, so it is repeated here.
import { InputError } from "../../base/errors.js";
import type { Allowance } from "./allowance.js";
import type { RunExpander } from "./run-lengths.js";

const CODES = 4096;
const MAX_CODE_BITS = 12;
/** The prefix of a string of one byte. */
const NO_PREFIX = 0xffff;
const UNUSED = -1;

function damaged(): InputError {
  return new InputError("this crunched file is damaged: its codes make no sense");
}

/** Codes of any width, most significant bit first. */
class CodeReader {
  #bit = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get bytesRead(): number {
    return Math.ceil(this.#bit / 8);
  }

  read(width: number): number {
    const [at, skipped] = [this.#bit >> 3, this.#bit & 7];
    this.#bit += width;
    if (this.bytesRead > this.#bytes.length) throw new InputError("this crunched file is cut short");
    const window = (this.#bytes[at] << 16) | (this.#bytes[at + 1] << 8) | this.#bytes[at + 2];
    return (window >> (24 - skipped - width)) & ((1 << width) - 1);
  }
}

/** Each code stands for the string of another code and one byte more. */
class StringTable {
  readonly #prefixes = new Int32Array(CODES).fill(UNUSED);
  readonly #suffixes = new Uint8Array(CODES);
  readonly #reversed = new Uint8Array(CODES);

  has(code: number): boolean {
    return this.#prefixes[code] !== UNUSED;
  }

  set(code: number, prefix: number, suffix: number): void {
    this.#prefixes[code] = prefix;
    this.#suffixes[code] = suffix;
  }

  /** Writes out a code's string, and returns its first byte. */
  expand(code: number, output: RunExpander): number {
    let length = 0;
    for (let link = code; link !== NO_PREFIX; link = this.#prefixes[link]) {
      if (length === CODES || !this.has(link)) throw damaged();
      this.#reversed[length++] = this.#suffixes[link];
    }
    for (let at = length - 1; at >= 0; at--) output.write(this.#reversed[at]);
    return this.#reversed[length - 1];
  }
}

/** Real files need a few probes of a hash table for each code; this many cost as much as a byte. */
const PROBES_PER_BYTE = 16;

const V1_END = 0;
const V1_COLLISION_STEP = 101;

/** Version 1: 12-bit codes, each of which is its string's place in a hash table. Returns how many bytes it read. */
export function uncrunchVersion1(body: Uint8Array, output: RunExpander, allowance: Allowance): number {
  const strings = new StringTable();
  const collisions = new Uint16Array(CODES);
  let count = 0;
  const add = (prefix: number, suffix: number): void => {
    const sum = ((prefix + suffix) & 0xffff) | 0x800;
    let code = ((sum * sum) >>> 6) % CODES;
    let probes = 0;
    for (; collisions[code] !== 0; probes++) code = collisions[code];
    if (strings.has(code)) {
      const last = code;
      for (code = (code + V1_COLLISION_STEP) % CODES; strings.has(code); probes++) code = (code + 1) % CODES;
      collisions[last] = code;
    }
    allowance.spend(probes / PROBES_PER_BYTE);
    strings.set(code, prefix, suffix);
    count++;
  };
  strings.set(V1_END, NO_PREFIX, 0);
  for (let byte = 0; byte < 256; byte++) add(NO_PREFIX, byte);

  const codes = new CodeReader(body);
  let previous: number | undefined;
  for (let code = codes.read(MAX_CODE_BITS); code !== V1_END; code = codes.read(MAX_CODE_BITS)) {
    // A code that is not there yet is the one being made: the last string and its own first byte.
    const known = strings.has(code);
    const first = strings.expand(known ? code : (previous ?? code), output);
    if (!known) output.write(first);
    if (previous !== undefined && count < CODES - 1) add(previous, first);
    previous = code;
  }
  return codes.bytesRead;
}

const V2 = { end: 0x100, reset: 0x101, firstString: 0x104, minCodeBits: 9, slots: 5003 } as const;
/** The prefix that the four special codes are hashed with. */
const SPECIAL_PREFIX = 0x7fff;

/** Version 2's table. Codes are given in order; once all are taken, those never used are given again. */
class ReusingTable extends StringTable {
  count = 0;
  readonly used = new Uint8Array(CODES).fill(1, 0, V2.firstString);
  readonly #slots = new Int16Array(V2.slots).fill(UNUSED);
  readonly #allowance: Allowance;

  constructor(allowance: Allowance) {
    super();
    this.#allowance = allowance;
    allowance.spend(CODES);
    while (this.count < V2.end) this.add(NO_PREFIX, this.count);
    while (this.count < V2.firstString) this.add(SPECIAL_PREFIX, 0);
  }

  /** The cruncher is a code ahead, so codes widen one early. */
  get codeWidth(): number {
    return Math.min(MAX_CODE_BITS, Math.max(V2.minCodeBits, 32 - Math.clz32(this.count + 1)));
  }

  add(prefix: number, suffix: number): void {
    const isFull = this.count === CODES;
    const step = ((((prefix >> 4) & 0xff) ^ suffix) | ((prefix & 0xf) << 8)) + 1;
    let slot = step;
    let probes = 0;
    for (; this.#slots[slot] !== UNUSED && (!isFull || this.used[this.#slots[slot]]); probes++)
      slot = (slot + step) % V2.slots;
    this.#allowance.spend(probes / PROBES_PER_BYTE);
    if (!isFull) this.#slots[slot] = this.count++;
    if (this.#slots[slot] !== UNUSED) this.set(this.#slots[slot], prefix, suffix);
  }
}

/** Version 2: codes of 9 to 12 bits. Returns how many bytes it read. */
export function uncrunchVersion2(body: Uint8Array, output: RunExpander, allowance: Allowance): number {
  const codes = new CodeReader(body);
  let table = new ReusingTable(allowance);
  let previous: number | undefined;
  let first = 0;
  for (let code = codes.read(table.codeWidth); code !== V2.end; code = codes.read(table.codeWidth)) {
    if (code === V2.reset) [table, previous] = [new ReusingTable(allowance), undefined];
    if (code > V2.end && code < V2.firstString) continue;
    const known = table.has(code);
    if (!known && previous !== undefined) table.add(previous, first);
    table.used[code] = 1;
    first = table.expand(code, output);
    if (known && previous !== undefined) table.add(previous, first);
    previous = code;
  }
  return codes.bytesRead;
}
