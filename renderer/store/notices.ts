import { create } from "zustand";
import { messageOf } from "../../shared/base/errors.js";

export interface Notice {
  /** Information goes by itself; warnings and problems stay until they are dismissed. */
  readonly kind: "info" | "warning" | "problem";
  readonly text: string;
  /** Set on a warning that Undo can put right. It is asked after each Undo, and the warning goes if it says so. */
  readonly isUndone?: () => boolean;
  /** Set on the reason why an edit was refused, which the next edit takes away. */
  readonly untilEdit?: boolean;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const MIN_INFO_MS = 5000;
const READING_MS_PER_CHARACTER = 80;

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function dismissAll(): void {
  useNotices.setState({ notices: [] });
}

export function notify(notice: Notice): void {
  const replaces = ({ kind, text }: Notice): boolean =>
    text === notice.text || (kind === "info" && notice.kind === kind);
  useNotices.setState(({ notices }) => ({ notices: [...notices.filter((other) => !replaces(other)), notice] }));
  if (notice.kind === "info")
    setTimeout(() => dismiss(notice), Math.max(MIN_INFO_MS, notice.text.length * READING_MS_PER_CHARACTER));
}

export function showInfo(text: string): void {
  notify({ kind: "info", text });
}

export function warn(texts: readonly string[]): void {
  for (const text of texts) notify({ kind: "warning", text });
}

/** For an edit that has dropped part of the picture. */
export function warnOfLoss(text: string): void {
  notify({ kind: "warning", text, isUndone: () => true });
}

export function dismissLossWarnings(): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ isUndone }) => !isUndone?.()) }));
}

/** Says why nothing happened. */
export function refuse(text: string): void {
  dismissRefusals();
  notify({ kind: "warning", text, untilEdit: true });
}

export function dismissRefusals(): void {
  useNotices
    .getState()
    .notices.filter(({ untilEdit }) => untilEdit)
    .forEach(dismiss);
}

export function reportProblem(error: unknown): void {
  notify({ kind: "problem", text: messageOf(error) });
}

/** Runs what the user asked for, and says why if it fails. */
export function runAndReport(work: () => unknown): void {
  new Promise((resolve) => resolve(work())).catch(reportProblem);
}
