import type { ReactNode } from "react";
import { counted } from "../../../shared/base/wording.js";
import { rawWarnings, whatToType } from "../../../shared/output/serial/instructions.js";
import { showDialog, type Close } from "../../store/dialogs.js";
import { needsHelp, useLink } from "../../store/link.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { Steps } from "./Steps.js";
import { useCpmName } from "./use-cpm-name.js";
import { CPM_WRITERS, useExportForm } from "./use-export.js";
import { useSerial } from "./use-serial.js";
import { Working } from "./Working.js";

const RUNNING_STEP = "KPLINK is running, so there is nothing to type. Esc leaves it, when you want to use the file.";

function SendDialog({ close }: { close: Close }): ReactNode {
  const form = useExportForm(CPM_WRITERS, "one file");
  const { name, valid, field } = useCpmName(form.writer.extensions[0]);
  const serial = useSerial("kaypro");
  const { protocol, baud } = serial.settings;
  const link = useLink();
  const isReceiverRunning = protocol === "link" && link?.port === serial.port && link.baud === baud && !needsHelp(link);
  const { value: written, error } = form.preview.current ? form.preview : {};
  const send = async (): Promise<void> => {
    // The dialog stays, since there may be more to type on the Kaypro.
    if (written) await serial.send({ name, bytes: written.bytes });
  };
  const warnings = written && [...written.notices, ...(protocol === "raw" ? rawWarnings(written.bytes, baud) : [])];
  return (
    <Dialog
      wide
      title="Send by Serial Cable"
      status={
        serial.status ??
        (written ? `${name}, ${counted(written.bytes.length, "byte")}` : error === undefined && <Working />)
      }
      actions={[
        { label: "Send", disabled: !written || !form.ready || !valid || !serial.ready, run: () => form.submit(send) },
      ]}
      onClose={close}
    >
      <div className="form">
        <Fields {...form.fields} />
        {field}
      </div>
      <div className="form">{serial.fields}</div>
      <div className="form">
        <Steps steps={isReceiverRunning ? [RUNNING_STEP] : whatToType(protocol, name, baud)} />
        {protocol === "link" && !isReceiverRunning && (
          <p className="quiet">
            If the Kaypro has no KPLINK.COM yet, get it there with View &gt; Set Up the Live Link.
          </p>
        )}
        <NoticeList error={error} notices={warnings} />
      </div>
    </Dialog>
  );
}

export async function showSendDialog(): Promise<void> {
  await showDialog((close) => <SendDialog close={close} />);
}
