import type { NamedBytes } from "../../../shared/base/bytes.js";
import type { GivenValues } from "../../../shared/base/options.js";
import type { SendOutcome } from "../../../shared/platform/platform.js";
import { platform } from "../../platform/platform.js";
import { showDialog } from "../../store/dialogs.js";
import { withProgress } from "../../store/transfer.js";
import { Dialog } from "../../widgets/Dialog.js";

function askToReplace(name: string): Promise<boolean | undefined> {
  return showDialog<boolean>((close) => (
    <Dialog
      title={`Replace ${name}?`}
      description={`The Kaypro's disk already has a file named ${name}. If you replace it, what it holds is lost.`}
      actions={[
        { label: "Replace", run: () => close(true) },
        { label: "Keep It", run: () => close(false) },
      ]}
      cancellable={false}
      onClose={close}
    />
  ));
}

/** Sends a file, and replaces one of that name on the Kaypro only if the user agrees. */
export async function sendAsking(port: string, file: NamedBytes, values: GivenValues): Promise<SendOutcome> {
  const send = async (replace: boolean): Promise<SendOutcome> => {
    const sending = platform.serial?.sendToPort({ port, file, values: { ...values, replace } });
    return sending ? withProgress(sending) : { kind: "stopped" };
  };
  const outcome = await send(false);
  return outcome.kind === "exists" && (await askToReplace(file.name)) ? send(true) : outcome;
}
