// The colours and effects that ESC [ ... m sets.
import { clamp } from "../../base/numbers.js";
import type { Rgb } from "../../machine/screen/phosphor.js";

/** One of the 16 colours by its number, or any other. */
export type Colour = number | Rgb;

export interface Pen {
  /** Nothing, for the terminal's own. */
  readonly foreground?: Colour | undefined;
  readonly background?: Colour | undefined;
  readonly bold?: boolean;
  readonly faint?: boolean;
  readonly underline?: boolean;
  readonly blink?: boolean;
  readonly reverse?: boolean;
  readonly conceal?: boolean;
}

export const PLAIN_PEN: Pen = {};
/** Added to one of the eight colours, it gives the bright one. */
export const BRIGHT = 8;
export const [BLACK, GREY] = [0, 7];

const EFFECTS: Readonly<Partial<Record<number, Pen>>> = {
  1: { bold: true, faint: false },
  2: { faint: true },
  5: { blink: true },
  6: { blink: true },
  7: { reverse: true },
  8: { conceal: true },
  21: { underline: true },
  22: { bold: false, faint: false },
  24: { underline: false },
  25: { blink: false },
  27: { reverse: false },
  28: { conceal: false },
  39: { foreground: undefined },
  49: { background: undefined },
};
/** These choose the usual font, or end effects that we never start. */
const WITHOUT_EFFECT = [10, 23, 29, 55, 59];
const [RESET, UNDERLINE, ANY_FOREGROUND, ANY_BACKGROUND, UNDERLINE_COLOUR] = [0, 4, 38, 48, 58];
const FROM_PALETTE = 5;
const [FIRST_OF_CUBE, FIRST_GREY] = [16, 232];
const CUBE_STEPS = [0, 95, 135, 175, 215, 255];

/** One of xterm's 256 colours. */
function paletteColour(index: number): Colour {
  if (index < FIRST_OF_CUBE) return index;
  const grey = 8 + 10 * (index - FIRST_GREY);
  if (index >= FIRST_GREY) return [grey, grey, grey];
  const step = (place: number): number => CUBE_STEPS[Math.floor((index - FIRST_OF_CUBE) / place) % 6];
  return [step(36), step(6), step(1)];
}

/** From "5, index" or "2, red, green, blue". With colons, a colour space may come before the red. */
function extendedColour([kind, ...values]: readonly number[]): Colour {
  const [red = 0, green = 0, blue = 0] = values.slice(-3).map((value) => clamp(value, 0, 255));
  return kind === FROM_PALETTE ? paletteColour(red) : [red, green, blue];
}

function basicColour(code: number): Pen | undefined {
  const [tens, colour] = [Math.floor(code / 10), code % 10];
  if (colour >= BRIGHT) return undefined;
  if (tens === 3 || tens === 9) return { foreground: tens === 9 ? colour + BRIGHT : colour };
  return tens === 4 || tens === 10 ? { background: tens === 10 ? colour + BRIGHT : colour } : undefined;
}

function brightened(colour: Colour, isBright: boolean | undefined): Colour {
  return isBright && typeof colour === "number" ? colour | BRIGHT : colour;
}

/** With iCE colours, blink stands for a bright background. */
export function coloursOf(pen: Pen, hasIceColours: boolean): [ink: Colour, paper: Colour] {
  const foreground = brightened(pen.foreground ?? GREY, pen.bold);
  const background = brightened(pen.background ?? BLACK, pen.blink && hasIceColours);
  return pen.reverse ? [background, foreground] : [foreground, background];
}

/** The pen after a sequence with these parameters. */
export function changedPen(before: Pen, parameters: string, onUnknown: (code: number) => void): Pen {
  let pen = before;
  const fields = parameters.split(";");
  for (let at = 0; at < fields.length; at++) {
    const [code, ...details] = fields[at].split(":").map(Number);
    if (code === ANY_FOREGROUND || code === ANY_BACKGROUND || code === UNDERLINE_COLOUR) {
      const count = details.length > 0 ? 0 : Number(fields[at + 1]) === FROM_PALETTE ? 2 : 4;
      const colour = extendedColour([...details, ...fields.slice(at + 1, at + 1 + count).map((n) => Number(n) || 0)]);
      if (code !== UNDERLINE_COLOUR) pen = { ...pen, [code === ANY_FOREGROUND ? "foreground" : "background"]: colour };
      at += count;
    } else if (code === RESET) pen = PLAIN_PEN;
    else {
      const change = code === UNDERLINE ? { underline: details[0] !== 0 } : (EFFECTS[code] ?? basicColour(code));
      if (change) pen = { ...pen, ...change };
      else if (!WITHOUT_EFFECT.includes(code)) onUnknown(code);
    }
  }
  return pen;
}
