import { notLoaded } from "../../../shared/base/errors.js";
import { closeDismissableDialogs, showDialog } from "../../store/dialogs.js";

let isOpen = false;

/** Opens over a dialog that awaits an answer, since the walk-throughs have steps in those. */
export async function showManual(): Promise<void> {
  const { ManualDialog } = await import("./ManualDialog.js").catch(notLoaded);
  if (isOpen) return;
  closeDismissableDialogs();
  isOpen = true;
  await showDialog((close) => <ManualDialog close={close} />, { dismissable: true });
  isOpen = false;
}
