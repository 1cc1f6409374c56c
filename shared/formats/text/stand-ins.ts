// What the Kaypro shows for each character, in the columns that the character takes on a modern terminal.
import { eastAsianWidth } from "get-east-asian-width";
import { asciiLike } from "../../base/fold-to-ascii.js";
import { choiceOption } from "../../base/options.js";
import { someOf } from "../../base/wording.js";
import { SPACE } from "../../machine/screen/cell.js";
import { DEL } from "../../machine/terminal/codes.js";
import { patternOfCharacter } from "./blocks.js";
import { boxPart, glyphOfCharacter } from "./lines.js";

export const boxesOption = choiceOption({
  label: "Box drawing",
  help: "How to draw box-drawing characters: pixels work on every Kaypro, and thin glyphs need a 1984 ROM or a .COM program",
  choices: { pixels: "In pixels", glyphs: "In thin glyphs" },
  initial: "pixels",
});
export type Boxes = typeof boxesOption.initial;

/** A cell is a glyph's code, or this plus a pattern. */
export const PIXELS = 0x100;

/** One column of a line. A wide character gives two. */
export interface StandIn {
  readonly character: string;
  readonly cell: number;
  /** The longer stand-in that is used where there is room, such as "ss" for ß. */
  readonly spelling?: readonly number[];
}

export const BLANK: StandIn = { character: " ", cell: SPACE };

/**
 * A character as a reader sees it: a flag, or a code point with its accents, its skin tone and the emoji joined to it.
 * Intl.Segmenter takes minutes over a long line.
 */
const CHARACTER =
  /\p{RI}{2}|\p{Cc}|.(?:[\p{Mn}\p{Me}\u{e0020}-\u{e007f}]|(?<=\p{EBase})\p{EMod}|(?<=\P{ASCII})\u200d\p{ExtPict}){0,32}/gsu;
const PILE_OF_ACCENTS = /(?<=\p{M}{30})\p{M}/gu;
const EMOJI = /^(\p{EPres}|\p{Emoji}\ufe0f)/u;
const ZERO_WIDTH = /^[\p{Mn}\p{Me}\p{Cf}]/u;
const PLAIN_ASCII = /^[ -~]*$/;

/** The one letter for a spelling whose first would mislead. */
// prettier-ignore
const SHORT_FORMS: Readonly<Record<string, string>> = {
  "(c)": "c", "(R)": "R", GBP: "L", JPY: "Y", "<>": "#", "1/2": "?", "1/4": "?", "3/4": "?",
};

function charactersOf(text: string): string[] {
  // Normalising takes minutes over a huge pile of accents.
  const composed = text.replace(PILE_OF_ACCENTS, "").normalize("NFC");
  return composed.match(CHARACTER) ?? [];
}

function widthOf(character: string): number {
  if (ZERO_WIDTH.test(character)) return 0;
  return EMOJI.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) ?? 0);
}

function shortFormOf(spelling: string): string {
  return SHORT_FORMS[spelling] ?? (spelling.includes("/") ? "?" : spelling.replace(/^[ (]/, "")[0]);
}

function codesOf(ascii: string): number[] {
  return Array.from(ascii, (letter) => letter.charCodeAt(0));
}

/** Finds the stand-ins for text, and keeps track of the characters that had to change. */
export class CharacterMapper {
  readonly #boxes: Boxes;
  readonly #cache = new Map<string, readonly StandIn[]>();
  readonly #folded: string[] = [];
  readonly #missing: string[] = [];
  readonly #shortened = new Set<string>();
  #hasControls = false;

  constructor(boxes: Boxes) {
    this.#boxes = boxes;
  }

  /** A stand-in for each column of the text. */
  standInsOf(text: string): StandIn[] {
    const all: StandIn[] = [];
    for (const character of PLAIN_ASCII.test(text) ? text : charactersOf(text)) {
      let standIns = this.#cache.get(character);
      if (!standIns) this.#cache.set(character, (standIns = this.#map(character)));
      for (const standIn of standIns) all.push(standIn);
    }
    return all;
  }

  /** Notes that there was no room for a spelling. */
  noteShortened({ character, cell }: StandIn): void {
    this.#shortened.add(`${character} became ${String.fromCharCode(cell)}`);
  }

  get notices(): string[] {
    const notices: string[] = [];
    if (this.#folded.length > 0) notices.push(`The Kaypro has only ASCII, so ${someOf(this.#folded, 5)}.`);
    if (this.#shortened.size > 0)
      notices.push(`Where a column had no room for more, ${someOf([...this.#shortened], 5)}.`);
    if (this.#missing.length > 0)
      notices.push(`The Kaypro has nothing like ${someOf(this.#missing, 5)}; "?" stands in.`);
    if (this.#hasControls) notices.push("Control characters in the text are left out.");
    return notices;
  }

  #map(character: string): readonly StandIn[] {
    if (/\p{Cc}/u.test(character)) {
      this.#hasControls = true;
      return [];
    }
    const width = widthOf(character);
    const own = width === 1 ? this.#ownCell(character) : undefined;
    if (own !== undefined) return [{ character, cell: own }];

    // The vowel signs of Indian scripts take a column, unlike accents.
    const ascii = /^\p{Mc}/u.test(character) ? undefined : asciiLike(character);
    if (ascii === undefined) this.#missing.push(character);
    else if (ascii.trim() !== "") this.#folded.push(`${character} became ${ascii}`);
    else if (/\p{Diacritic}/u.test(character)) this.#folded.push(`the accent ${character} was dropped`);
    const codes = codesOf(ascii?.padEnd(width) ?? "?".repeat(width));
    const standIns: StandIn[] = codes.slice(0, width).map((cell) => ({ character, cell }));
    if (ascii !== undefined && width > 0 && codes.length > width) {
      const cell = width === 1 ? shortFormOf(ascii).charCodeAt(0) : codes[width - 1];
      standIns[width - 1] = { character, cell, spelling: codes.slice(width - 1) };
    }
    return standIns;
  }

  /** The cell for a character that the Kaypro can show as it is. */
  #ownCell(character: string): number | undefined {
    if (character.length === 1 && character.charCodeAt(0) < DEL) return character.charCodeAt(0);
    const box = boxPart(character);
    if (box && this.#boxes === "glyphs") return glyphOfCharacter(box.thin) ?? box.thin.charCodeAt(0);
    const pattern = box?.pattern ?? patternOfCharacter(character);
    if (pattern !== undefined) return pattern === 0 ? SPACE : PIXELS + pattern;
    return glyphOfCharacter(character);
  }
}
