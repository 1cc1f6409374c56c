// A character in two colours as a Kaypro cell, which is dark and either dim or bright.
import { BLINK, DIM, INVERSE, SOLID, SPACE, UNDERLINE } from "../../machine/screen/cell.js";
import { boxPart } from "../text/lines.js";
import { PIXELS } from "../text/stand-ins.js";
import { coloursOf, type Pen } from "./pen.js";
import { BRIGHT_TONE, DIM_TONE, MIN_BRIGHT, MIN_DIM, type Palette, toneOf } from "./tones.js";

export interface Look {
  /** A glyph's code, or PIXELS plus a pattern. */
  readonly cell: number;
  readonly attributes: number;
}

/** How much of a cell each shade covers. */
const SHADES: Readonly<Partial<Record<string, number>>> = { "░": 0.25, "▒": 0.5, "▓": 0.75 };
/** A cell's pixels in the order that lights them most evenly. It passes through the patterns of plain text's shades. */
// prettier-ignore
const EVEN_PATTERNS = [0x00, 0x02, 0x12, 0x26, 0x66, 0x6d, 0xed, 0xfd, 0xff];

function evenPattern(share: number): number {
  return EVEN_PATTERNS[Math.round(Math.min(1, share) * (EVEN_PATTERNS.length - 1))];
}

/** The pixels of `shape` in one tone and the rest in another. The lighter tone settles whether the cell is dim. */
function twoTones(shape: number, ink: number, paper: number): Look {
  const lightest = Math.max(shape === 0 ? 0 : ink, shape === SOLID ? 0 : paper);
  const full = lightest >= MIN_BRIGHT ? BRIGHT_TONE : DIM_TONE;
  const pattern = (evenPattern(ink / full) & shape) | (evenPattern(paper / full) & ~shape);
  return { cell: PIXELS + pattern, attributes: full === DIM_TONE ? DIM : 0 };
}

function shaded(cover: number, ink: number, paper: number): Look {
  const mixed = cover * ink + (1 - cover) * paper;
  const full = Math.max(ink, paper) >= MIN_BRIGHT ? BRIGHT_TONE : DIM_TONE;
  return { cell: PIXELS + evenPattern(mixed / full), attributes: full === DIM_TONE ? DIM : 0 };
}

/** Letters keep their shape whatever the colours: lit on a dark background, and dark on any other. */
function lettered(cell: number, ink: number, paper: number): Look {
  if (paper < MIN_DIM) return { cell, attributes: ink < MIN_BRIGHT ? DIM : 0 };
  return { cell, attributes: INVERSE | (paper < MIN_BRIGHT ? DIM : 0) };
}

/** Whether the pen writes nothing that can be seen. Black alone is not hidden: it was meant for a light terminal. */
export function isHidden(pen: Pen, hasIceColours: boolean): boolean {
  if (pen.conceal) return true;
  const [ink, paper] = coloursOf(pen, hasIceColours);
  return pen.background !== undefined && (ink === paper || String(ink) === String(paper));
}

export function lookOf(character: string, cell: number, pen: Pen, palette: Palette): Look {
  const { hasIceColours } = palette;
  const [inkColour, paperColour] = coloursOf(pen, hasIceColours);
  const paper = toneOf(paperColour, palette);
  const ink = Math.min(toneOf(inkColour, palette), pen.faint ? DIM_TONE : BRIGHT_TONE);
  const shown = isHidden(pen, hasIceColours) ? SPACE : cell;
  const cover = SHADES[character];

  let look: Look;
  if (shown < PIXELS || boxPart(character)) look = lettered(shown, ink, paper);
  else look = cover ? shaded(cover, ink, paper) : twoTones(shown - PIXELS, ink, paper);

  const underline = pen.underline && !pen.conceal ? UNDERLINE : 0;
  const isEmpty = look.cell === SPACE || look.cell === PIXELS;
  if (isEmpty && !underline && !(look.attributes & INVERSE)) return { cell: SPACE, attributes: 0 };
  const blink = pen.blink && !hasIceColours && !isEmpty ? BLINK : 0;
  return { cell: look.cell, attributes: look.attributes | underline | blink };
}
