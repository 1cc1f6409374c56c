import type { ReactNode } from "react";
import { exportedNames } from "../../../shared/formats/parts.js";
import { describeFiles } from "../../files/export.js";
import { chooseFloppy, putOnFloppy } from "../../files/floppy.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { warn } from "../../store/notices.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { runWithProgress } from "../../worker/progress.js";
import { ExportPreview } from "./ExportPreview.js";
import { useCpmName } from "./use-cpm-name.js";
import { CPM_WRITERS, useExportForm } from "./use-export.js";
import { Working } from "./Working.js";

function FloppyDialog({ close }: { close: Close }): ReactNode {
  const form = useExportForm(CPM_WRITERS, "current");
  const { writer, document, values } = form;
  const { name, valid, field } = useCpmName(writer.extensions[0]);
  const names = exportedNames(writer, document, name);
  const add = async (): Promise<void> => {
    const image = await chooseFloppy();
    if (!image) return;
    const { files, notices } = await runWithProgress((jobs, onProgress) =>
      jobs.exportFiles(writer.id, document, values, name, onProgress),
    );
    if (!(await putOnFloppy(image, files))) return;
    if (files.length > 1) warn(notices);
    close();
  };
  return (
    <Dialog
      wide
      title="Add to Floppy Image"
      description="Adds to an .hfe, .img or .imd that you have, and leaves its system tracks and other files as they are. For a new image, use Export."
      status={form.working ? <Working /> : undefined}
      actions={[{ label: "Choose Image…", disabled: !form.ready || !valid, run: () => form.submit(add) }]}
      onClose={close}
    >
      <div className="form">
        <Fields {...form.fields} />
        {field}
        {names.length > 1 && <p className="advice">This adds {describeFiles(names)}.</p>}
      </div>
      <ExportPreview {...form} />
    </Dialog>
  );
}

export async function showFloppyDialog(): Promise<void> {
  await showDialog((close) => <FloppyDialog close={close} />);
}
