import { isDeepStrictEqual } from "node:util";
import { concatBytes, type NamedBytes } from "../../shared/base/bytes.js";
import { InputError } from "../../shared/base/errors.js";
import type { Options } from "../../shared/base/options.js";
import { decodeDocument, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { examineFile, type Listing, type Opened } from "../../shared/formats/open.js";
import type { Reader } from "../../shared/formats/reader.js";
import type { Document } from "../../shared/model/document/document.js";
import { fitsInLayer, planesOfLayer } from "../../shared/model/document/layer.js";
import { columnsOf, rowsOf } from "../../shared/model/document/planes.js";
import { withPngChecksums } from "./pictures.js";
import { seeded } from "./random.js";

type Random = ReturnType<typeof seeded>;

const TELLING_BYTES = [0, 1, 0x0a, 0x1a, 0x1b, 0x20, 0x39, 0x7f, 0x80, 0x90, 0xe5, 0xfe, 0xff];

const pick = <T>(random: Random, items: readonly T[]) => items[random(items.length)];
const noise = (random: Random, count: number) => new Uint8Array(count).map(() => random(256));

/** Headers and directories matter most, and blank filler least. */
function placeIn(bytes: Uint8Array, random: Random) {
  let at = random(random(4) ? bytes.length : Math.min(32, bytes.length));
  if (random(2)) while (at < bytes.length - 1 && bytes[at] === bytes[at + 1]) at++;
  return at + random(3);
}

function mutated(original: Uint8Array, random: Random) {
  let bytes: Uint8Array = original.slice();
  for (let changes = 1 + random(random(4) ? 3 : 16); changes > 0; changes--) {
    const at = placeIn(bytes, random);
    const splice = (removed: number, added: ArrayLike<number>) =>
      (bytes = concatBytes(bytes.subarray(0, at), added, bytes.subarray(at + removed)));
    pick(random, [
      () => (bytes[at] ^= 1 << random(8)),
      () => (bytes[at] = random(256)),
      () => (bytes[at] += random(5) - 2),
      () => bytes.fill(pick(random, TELLING_BYTES), at, at + 1 + random(4)),
      () => splice(8, noise(random, 8)),
      () => splice(random(16), noise(random, random(16))),
      () => splice(0, bytes.subarray(random(bytes.length)).subarray(0, 64)),
      () => random(2) && splice(bytes.length, []),
    ])();
  }
  return bytes;
}

const TELLING_VALUES = [null, true, "", "1.1", "o#", -1, 0, 1, 0.5, 1024, 1025, 1e9, [], [""], {}, undefined];

/** Few changes to bytes leave JSON valid, so this changes its values: to telling ones, or to others that it holds. */
function mutatedJson(bytes: Uint8Array, random: Random) {
  const json = JSON.parse(new TextDecoder().decode(bytes));
  const places: [Record<string, unknown>, string][] = [];
  const visit = (holder: Record<string, unknown>) =>
    Object.entries(holder).forEach(([key, value]) => {
      places.push([holder, key]);
      if (typeof value === "object" && value !== null && key !== "palette") visit(value as Record<string, unknown>);
    });
  visit(json);
  for (let changes = 1 + random(2); changes > 0; changes--) {
    const [[holder, key], [other, otherKey]] = [pick(random, places), pick(random, places)];
    const old = holder[key];
    if (key === "png" && typeof old === "string" && random(4))
      holder[key] = Buffer.from(
        withPngChecksums(mutated(Uint8Array.from(Buffer.from(old, "base64")), random)),
      ).toString("base64");
    else holder[key] = structuredClone(random(2) ? pick(random, TELLING_VALUES) : other[otherKey]);
  }
  return new TextEncoder().encode(JSON.stringify(json));
}

function anyChoices(options: Options, random: Random) {
  const values = Object.entries(options).map(([key, option]) => {
    // The photo search takes a second, and sees only decoded tones, so few cases go through it.
    if (key === "dither" && random(50)) return [key, pick(random, ["threshold", "ordered", "diffusion"])];
    if (option.kind === "choice") return [key, pick(random, Object.keys(option.choices))];
    return [key, option.kind === "toggle" ? random(2) === 0 : option.initial];
  });
  return Object.fromEntries(values);
}

function isWellFormed({ screens, stamps }: Document) {
  const layers = screens.flatMap((screen) => screen.layers ?? []);
  return (
    screens.length > 0 &&
    screens.every(({ width, height }) => width === 160 && height === 100) &&
    [...screens, ...stamps, ...layers.map(({ layer }) => planesOfLayer(layer))].every((planes) => {
      const { patterns, glyphs, attributes } = planes;
      const cells = columnsOf(planes) * rowsOf(planes);
      for (let cell = 0; cell < cells; cell++) if (!(glyphs[cell] < 0x80 && attributes[cell] < 16)) return false;
      return cells > 0 && fitsInLayer(planes) && patterns.length === cells;
    })
  );
}

const isOneLine = (message: string) => /^\P{Cc}+$/u.test(message) && !/\b(undefined|NaN)\b/.test(message);

/** How many pictures came of it. Throws on any outcome but valid pictures and one-line refusals. */
function picturesFrom(attempt: () => Opened | Listing): number {
  let found;
  try {
    found = attempt();
  } catch (error) {
    if (error instanceof InputError && isOneLine(error.message)) return 0;
    throw error;
  }
  if (!found.notices.every(isOneLine)) throw new Error(`A notice is not one line: ${JSON.stringify(found.notices)}`);
  if ("entries" in found) return found.entries.reduce((sum, entry) => sum + picturesFrom(entry.open), 0);
  if (!isWellFormed(found.document)) throw new Error("The document is not well formed");
  if (
    found.reader.id === "kaypaint" &&
    !isDeepStrictEqual(decodeDocument(encodeDocument(found.document)), found.document)
  )
    throw new Error("The document changes when it is saved and opened");
  return 1;
}

/**
 * Opens mutations of the valid files, and random bytes in one case of eight; one case in four is left to recognition.
 * Each case is seeded by its number. Returns how many gave a picture, and the first few that went wrong.
 */
export function fuzz(reader: Reader, validFiles: readonly NamedBytes[], cases: number) {
  const faults: string[] = [];
  let opened = 0;
  for (let number = 0; number < cases && faults.length < 5; number++) {
    const random = seeded(number);
    const { name, bytes: valid } = pick(random, validFiles);
    const mutate = reader.id === "kaypaint" && random(3) ? mutatedJson : mutated;
    const changed = random(8) ? mutate(valid, random) : noise(random, random(1 << random(14)));
    // A change that fails a checksum never reaches the decoder.
    const bytes = reader.id === "png" && random(4) ? withPngChecksums(changed) : changed;
    const options = { ...anyChoices(reader.options, random), from: random(4) ? reader.id : undefined };
    try {
      if (picturesFrom(() => examineFile({ name, bytes }, options)) > 0) opened++;
    } catch (error) {
      faults.push(`Case ${number}: ${(error as Error).stack}`);
    }
  }
  return { opened, faults };
}
