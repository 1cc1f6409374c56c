import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { megabytes } from "../../base/wording.js";

/** How much may still be unpacked from one file. Everything inside it shares this, however it is nested or repeated. */
export class Allowance {
  #left: number = LIMITS.unpackedBytes;

  /** Work that gives no output is charged too, so that time is limited as well as size. */
  spend(bytes: number): void {
    this.#left -= bytes;
    if (this.#left < 0) throw new InputError(`unpacking passes the limit of ${megabytes(LIMITS.unpackedBytes)}`);
  }
}
