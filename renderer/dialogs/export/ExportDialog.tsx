import type { ReactNode } from "react";
import { counted } from "../../../shared/base/wording.js";
import { targetOption } from "../../../shared/compiler/targets.js";
import { exportedNames } from "../../../shared/formats/parts.js";
import { WRITERS } from "../../../shared/formats/registry.js";
import { movieWriter } from "../../../shared/formats/stream/movie.js";
import { streamWriter } from "../../../shared/formats/stream/write.js";
import type { Writer } from "../../../shared/formats/writer.js";
import { describeFiles, describeNumbering, exportTo, proposedName } from "../../files/export.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { ExportPreview } from "./ExportPreview.js";
import { type Scope, useExportForm } from "./use-export.js";
import { Working } from "./Working.js";

function TypeAdvice({ name }: { name: string }): ReactNode {
  return (
    <div className="advice">
      <p>
        On the Kaypro: <code>TYPE {name}</code>
      </p>
      <p>
        <strong>TurboROM or ZCPR?</strong> Their TYPE strips graphics. Export a .COM instead. Or choose the target “
        {targetOption.choices.any}”, put the prompt on the status line, and use <code>PIP CON:={name}</code>
      </p>
    </div>
  );
}

function ExportDialog({ scope, first, close }: { scope: Scope; first: Writer | undefined; close: Close }): ReactNode {
  const form = useExportForm(WRITERS, scope, first);
  const { writer, values, document, preview } = form;
  const written = preview.current ? preview.value : undefined;
  const names = exportedNames(writer, document, proposedName(writer));
  const run = (): Promise<void> =>
    form.submit(async () => {
      if (await exportTo(writer, document, values)) close();
    });
  return (
    <Dialog
      wide
      title="Export"
      status={
        form.working ? (
          <Working />
        ) : (
          written && `${counted(written.bytes.length, "byte")}${names.length > 1 ? " for this screen" : ""}`
        )
      }
      actions={[{ label: "Export…", disabled: !form.ready, run }]}
      onClose={close}
    >
      <div className="form">
        <Fields {...form.fields} />
        <p className="quiet">{writer.help}.</p>
        {names.length > 1 && (
          <p className="advice">
            This writes {describeFiles(names)}: one for each screen. {describeNumbering(names.length)}
          </p>
        )}
        {writer.addsToExisting && (
          <p className="advice">
            This makes a new disk for drive B.{" "}
            {!values.fileName && "The file on it takes the name that you give the image. "}
            To add to a disk that you have, use File &gt; Add to Floppy Image.
          </p>
        )}
        {writer === movieWriter && (
          <p className="advice">
            <span>
              On the Kaypro: <code>TYPE {names[0]}</code>
            </span>
          </p>
        )}
        {writer === streamWriter && String(values.target) in targetOption.choices && <TypeAdvice name={names[0]} />}
      </div>
      <ExportPreview {...form} />
    </Dialog>
  );
}

export async function showExportDialog(scope: Scope, first?: Writer): Promise<void> {
  await showDialog((close) => <ExportDialog scope={scope} first={first} close={close} />);
}
