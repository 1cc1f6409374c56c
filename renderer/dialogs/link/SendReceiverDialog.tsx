import { type ReactNode, useState } from "react";
import type { NamedBytes } from "../../../shared/base/bytes.js";
import { counted } from "../../../shared/base/wording.js";
import { whatToType } from "../../../shared/output/serial/instructions.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Steps } from "../export/Steps.js";
import { useSerial } from "../export/use-serial.js";

const LAST_STEPS = {
  xmodem: "When it has arrived, leave the modem program.",
  hex: "Move the cable to the serial data port, if it is not there.",
};

function SendReceiverDialog({ file, port, close }: { file: NamedBytes; port: string; close: Close }): ReactNode {
  const serial = useSerial("receiver", { firstPort: port });
  const { protocol, baud } = serial.settings;
  const [isSent, setSent] = useState(false);
  // The dialog stays, since there is more to type on the Kaypro.
  const send = { disabled: !serial.ready, run: async (): Promise<void> => setSent(await serial.send(file)) };
  return (
    <Dialog
      wide
      title={`Send ${file.name}`}
      description="XMODEM needs a modem program on the Kaypro. Without one, choose Intel HEX, which needs only CP/M's own programs."
      status={serial.status ?? `${file.name}, ${counted(file.bytes.length, "byte")}`}
      actions={
        isSent
          ? [
              { ...send, label: "Send Again" },
              { label: "Done", run: () => close() },
            ]
          : [{ ...send, label: "Send" }]
      }
      cancellable={!isSent}
      onClose={close}
    >
      <div className="form">{serial.fields}</div>
      <div className="form">
        <Steps steps={[...whatToType(protocol, file.name, baud), LAST_STEPS[protocol === "hex" ? "hex" : "xmodem"]]} />
      </div>
    </Dialog>
  );
}

export async function showSendReceiverDialog(file: NamedBytes, port: string): Promise<void> {
  await showDialog((close) => <SendReceiverDialog file={file} port={port} close={close} />);
}
