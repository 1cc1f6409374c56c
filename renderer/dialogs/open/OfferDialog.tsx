import { printable } from "../../../shared/base/wording.js";
import { type Opened, readerNamed } from "../../../shared/formats/open.js";
import { showDialog } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";

/** Asks whether a file should be read in the other way that its reader offers. */
export function askToTakeOffer({ name, notices }: Opened, offer: string): Promise<boolean | undefined> {
  return showDialog<boolean>((close) => (
    <Dialog
      title={`Open ${printable(name)}`}
      description={`${notices.join(" ")} It can be read as: ${readerNamed(offer).label}.`}
      actions={[
        { label: "Open as It Is", run: () => close(false) },
        { label: "Read It That Way", run: () => close(true) },
      ]}
      onClose={close}
    />
  ));
}
