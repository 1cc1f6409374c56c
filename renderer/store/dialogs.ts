import type { ReactNode } from "react";
import { create } from "zustand";

/** Closes a dialog with its answer; with none, it was cancelled. */
export type Close<Answer = never> = (answer?: Answer) => void;

interface OpenDialog {
  readonly key: number;
  readonly content: ReactNode;
  readonly cancel: () => void;
  /** Set on a dialog that holds nothing of the user's, and so closes for any command. */
  readonly dismissable: boolean;
}

export const useDialogs = create<{ readonly open: readonly OpenDialog[] }>(() => ({ open: [] }));

let dialogsShown = 0;

/** Shows a dialog over any that are open, and waits for its answer. */
export function showDialog<Answer = never>(
  render: (close: Close<Answer>) => ReactNode,
  { dismissable = false } = {},
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const key = dialogsShown++;
    const close: Close<Answer> = (answer) => {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.key !== key) }));
      resolve(answer);
    };
    const dialog = { key, content: render(close), cancel: (): void => close(), dismissable };
    useDialogs.setState(({ open }) => ({ open: [...open, dialog] }));
  });
}

export function isDialogOpen(): boolean {
  return useDialogs.getState().open.length > 0;
}

export function isAwaitingAnswer(): boolean {
  return useDialogs.getState().open.some(({ dismissable }) => !dismissable);
}

/** Closes the dialogs that give way. False when another must be answered first. */
export function closeDismissableDialogs(): boolean {
  if (isAwaitingAnswer()) return false;
  for (const { cancel } of useDialogs.getState().open) cancel();
  return true;
}
