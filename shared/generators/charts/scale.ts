// The value axis. Its numbers are text, so each tick lies a whole number of rows from the next.
import { upTo } from "../../base/numbers.js";
import { numberText } from "./numbers.js";

export interface Scale {
  /** How many rows above the axis's foot a value lies. */
  heightOf(value: number): number;
  /** From the lowest. */
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

const ROUND_STEPS = [1, 2, 2.5, 5, 10, 20, 25, 50];
const ROWS_PER_STEP = [2, 3, 4, 5];
/** Keeps 0.3 / 0.1 from counting as just under 3. */
const EPSILON = 1e-6;
// prettier-ignore
const MULTIPLES = [[1e12, "T"], [1e9, "G"], [1e6, "M"], [1e3, "k"]] as const;
/** Numbers from here up are written with one of the multiples. */
const LONG_NUMBER = 1e5;

function withTexts(values: readonly number[]): Scale["ticks"] {
  const largest = Math.max(...values.map(Math.abs));
  const [unit, letter] = MULTIPLES.find(([size]) => largest >= LONG_NUMBER && largest >= size) ?? [1, ""];
  return values.map((value) => ({ value, text: value === 0 ? "0" : numberText(value / unit) + letter }));
}

/** The round steps that spread `min` to `max` over as many of `rows` as possible. Whole values get whole steps. */
export function scaleFor(min: number, max: number, rows: number, whole: boolean): Scale {
  const power = 10 ** Math.floor(Math.log10((max - min) / rows));
  const steps = whole
    ? [1, ...ROUND_STEPS.map((round) => round * power).filter(Number.isInteger)]
    : ROUND_STEPS.map((round) => round * power);
  // A short axis still has two numbers.
  const rowsPerStep = ROWS_PER_STEP.filter((apart) => 2 * apart <= rows);
  const { step, perRow, footRows } = steps
    .flatMap((step) =>
      (whole && step === 1 ? upTo(rows + 1).slice(ROWS_PER_STEP[0]) : rowsPerStep).map((apart) => {
        const perRow = step / apart;
        return { step, perRow, footRows: Math.floor(min / perRow + EPSILON) };
      }),
    )
    .filter(({ perRow, footRows }) => max / perRow - footRows <= rows + EPSILON)
    .reduce((best, scale) => (scale.perRow < best.perRow * (1 - EPSILON) ? scale : best));
  const first = Math.ceil((footRows * perRow) / step - EPSILON);
  const last = Math.floor(((footRows + rows) * perRow) / step + EPSILON);
  return {
    heightOf: (value) => value / perRow - footRows,
    ticks: withTexts(upTo(last - first + 1).map((index) => (first + index) * step)),
  };
}
