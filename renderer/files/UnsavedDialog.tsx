import { printable } from "../../shared/base/wording.js";
import { showDialog } from "../store/dialogs.js";
import { Dialog } from "../widgets/Dialog.js";

export function askToSave(name: string): Promise<"save" | "discard" | undefined> {
  return showDialog<"save" | "discard">((close) => (
    <Dialog
      title="Save your changes?"
      description={`${printable(name)} has changes that will be lost unless you save them.`}
      actions={[
        { label: "Don't Save", run: () => close("discard") },
        { label: "Save", run: () => close("save") },
      ]}
      onClose={close}
    />
  ));
}
