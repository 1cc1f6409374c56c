// Choosing the screens that the timeline's commands act on.
import { upTo } from "../../shared/base/numbers.js";
import { selectScreens, shown, shownDocument } from "../store/editor.js";

/** With both ends, in order. */
export function screensBetween(a: number, b: number): number[] {
  return upTo(Math.abs(a - b) + 1).map((step) => Math.min(a, b) + step);
}

export function hasSeveralScreens(): boolean {
  return shown().selectedScreens.length > 1;
}

export function lastSelected(): number {
  return shown().selectedScreens.at(-1) ?? shown().index;
}

export function selectOnlyScreen(index: number): void {
  selectScreens([index], index);
}

/** Stepping among the selected screens keeps them selected. */
export function showScreen(index: number): void {
  const { selectedScreens } = shown();
  selectScreens(selectedScreens.includes(index) ? selectedScreens : [index], index);
}

export function selectAllScreens(): void {
  selectScreens(upTo(shownDocument().screens.length), shown().index);
}

/** Where the selected run that the current screen is in began: its other end. */
function anchor(): number {
  const { index, selectedScreens } = shown();
  const selected = new Set(selectedScreens);
  const step = selected.has(index - 1) ? -1 : 1;
  let end = index;
  while (selected.has(end + step)) end += step;
  return end;
}

/** As Shift does in a list. */
export function selectScreensTo(index: number): void {
  selectScreens(screensBetween(anchor(), index), index);
}

/** As Ctrl does in a list, except that one screen is always selected. */
export function toggleScreenSelected(index: number): void {
  const { selectedScreens, index: current } = shown();
  const others = selectedScreens.filter((at) => at !== index);
  if (others.length === selectedScreens.length)
    selectScreens(
      [...others, index].sort((a, b) => a - b),
      index,
    );
  else if (index !== current) selectScreens(others, current);
  else if (others.length > 0) selectScreens(others, others.findLast((at) => at < index) ?? others[0]);
}
