import { numberOption, toggleOption } from "../../base/options.js";
import { counted, someOf } from "../../base/wording.js";
import { compileOptions, type CompileOptions } from "../../compiler/compile.js";
import { type ChangeCost, compileMovie, measureChange, type MovieScreen } from "../../compiler/movie/movie.js";
import { parkingFor } from "../../compiler/parking.js";
import { fitToTarget, type Target } from "../../compiler/targets.js";
import type { Drawing } from "../../model/document/document.js";
import { hintsOf } from "../../model/document/hints.js";
import { flatten } from "../../model/document/planes.js";
import { defineWriter } from "../writer.js";

/** TYPE cannot wait for a key, so it waits this long instead. */
const KEY_SECONDS = 3;
const MAX_SCREENS_NAMED = 12;
/** Well under one refresh of the tube. */
const UNSEEN_LATENESS_SECONDS = 0.005;
/** With an empty status line, a second's wait takes well under this. */
const DEAR_BYTES_PER_SECOND = 250;
const NOTABLE_WAITING_BYTES = 2000;

export function movieSeconds({ seconds }: Drawing): number {
  return seconds ?? KEY_SECONDS;
}

function movieScreenOf(drawing: Drawing, target: Target): MovieScreen & { readonly notices: readonly string[] } {
  return { ...fitToTarget(flatten(drawing), target), seconds: movieSeconds(drawing), hints: hintsOf(drawing) };
}

/** What a screen adds to a movie, without its wait. The first one comes from no screen. */
export function costOfChange(
  from: Drawing | undefined,
  to: Drawing,
  { target, effort }: Pick<CompileOptions, "target" | "effort">,
): ChangeCost {
  const rules = { portable: target === "any", effort, waits: true };
  return measureChange(from && movieScreenOf(from, target), movieScreenOf(to, target), rules);
}

/** "Screen 2", or "Screens 2, 3, 7". */
function screensWhere<Item>(
  items: readonly Item[],
  isMeant: (item: Item, index: number) => boolean,
): string | undefined {
  const numbers = items.flatMap((item, index) => (isMeant(item, index) ? [String(index + 1)] : []));
  if (numbers.length === 0) return undefined;
  return `${numbers.length > 1 ? "screens" : "screen"} ${someOf(numbers, MAX_SCREENS_NAMED)}`;
}

function showNotices(drawings: readonly Drawing[], waits: boolean): string[] {
  const keyed = waits ? screensWhere(drawings, ({ seconds }) => seconds === null) : undefined;
  const faded = screensWhere(drawings, ({ transition }) => transition !== "cut");
  const losses = [
    ...(keyed ? [`TYPE cannot wait for a key, so the movie waits ${KEY_SECONDS} seconds instead (${keyed}).`] : []),
    ...(faded ? [`TYPE cannot wipe or dissolve, so each transition becomes a cut (${faded}).`] : []),
  ];
  return losses.length > 0 ? [`${losses.join(" ")} The .COM player can wait for keys and play transitions.`] : [];
}

function latenessNotices(lateness: readonly number[]): string[] {
  const late = screensWhere(lateness, (seconds) => seconds > UNSEEN_LATENESS_SECONDS);
  if (!late) return [];
  const worst = Math.max(...lateness).toFixed(2);
  return [
    `Drawing takes longer than the time allowed, so on a Kaypro 2X ${late} will run late, by up to ${worst} s. Change less from one screen to the next, or give the screen before more time.`,
  ];
}

function waitingNotices({ bytes, seconds }: ChangeCost): string[] {
  if (bytes < Math.max(NOTABLE_WAITING_BYTES, DEAR_BYTES_PER_SECOND * seconds)) return [];
  return [
    `The waits take ${counted(bytes, "byte")}, because the screens have little empty room. Leave the status line (the bottom row) empty to make them smaller.`,
  ];
}

/** Screens that lose the same thing share a notice. */
function substitutionNotices(screens: readonly { readonly notices: readonly string[] }[]): string[] {
  return [...new Set(screens.flatMap(({ notices }) => notices))].map(
    (notice) => `On ${screensWhere(screens, ({ notices }) => notices.includes(notice))}: ${notice}`,
  );
}

export const movieWriter = defineWriter({
  id: "movie",
  label: "Movie for CP/M's TYPE",
  help: "One file that plays all the screens on the Kaypro when you enter TYPE and its name",
  extensions: ["txt"],
  onlyByName: true,
  holds: "document",
  forCpm: true,
  options: {
    ...compileOptions,
    repeat: numberOption({ label: "Repeat", help: "How many times the movie plays", initial: 1, min: 1, max: 1000 }),
    waits: toggleOption({
      label: "Keep the timing",
      help: "Wait so that each screen stays for its duration; without the waits, the movie is smaller and plays as fast as it can",
      initial: true,
    }),
  },
  write({ screens: drawings }, { target, effort, prompt, repeat, waits }, _name, _existing, onProgress) {
    const screens = drawings.map((drawing) => movieScreenOf(drawing, target));
    const shown = screens[screens.length - 1].screen;
    const parking = parkingFor(shown, prompt);
    const rules = { portable: target === "any", effort, waits, repeat, parkingRow: parking.row };
    const { bytes, lateness, waited } = compileMovie(screens, rules, onProgress);
    const notices = [
      ...substitutionNotices(screens),
      ...showNotices(drawings, waits),
      ...latenessNotices(lateness),
      ...waitingNotices(waited),
      ...parking.notices,
    ];
    return { bytes, notices, shown };
  },
});
