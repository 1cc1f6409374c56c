import { type ReactNode, useMemo } from "react";
import { tried } from "../../../shared/base/errors.js";
import { proposeCpmName, stemOf } from "../../../shared/base/file-names.js";
import { choiceOption, type GivenValues, type Options, valuesOrDefaults } from "../../../shared/base/options.js";
import { floppyFormatOption } from "../../../shared/formats/floppy/disk.js";
import { layoutOptions } from "../../../shared/output/printing/options.js";
import { picturesToPrint } from "../../../shared/output/printing/pictures.js";
import { printerNamed } from "../../../shared/output/printing/print.js";
import type { Printer } from "../../../shared/output/printing/printer.js";
import { cptRotaryPrinter } from "../../../shared/output/printing/printers/cpt-rotary.js";
import { pdfPrinter } from "../../../shared/output/printing/printers/pdf.js";
import { PRINTERS } from "../../../shared/output/printing/registry.js";
import type { PrintJob } from "../../../shared/platform/platform.js";
import { chooseFloppy, chooseNewFloppy, putOnFloppy } from "../../files/floppy.js";
import { isAvailable, labelNeeding, type Need, platform } from "../../platform/platform.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { editorState } from "../../store/editor.js";
import { showInfo, warn } from "../../store/notices.js";
import { fontOf, rememberChoices } from "../../store/settings.js";
import { Dialog } from "../../widgets/Dialog.js";
import { allValid, Fields } from "../../widgets/Fields.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { useChoices } from "../../widgets/use-choices.js";
import { useCpmName } from "../export/use-cpm-name.js";
import { scopeOptions, screensInScope, wholeOptions } from "../export/use-export.js";
import { useSerial } from "../export/use-serial.js";
import { PagePreview } from "./PagePreview.js";

const CHOICES = "print";
/** The system's print dialog, which is given the PDF's pages. */
const SYSTEM = "system";

const ROUTE_NEEDS: Readonly<Record<string, Need>> = { [SYSTEM]: "desktop", port: "serial" };

const routeOptions = {
  printer: choiceOption<string>({
    label: "Printer",
    help: "What the pages are for",
    choices: {
      [SYSTEM]: labelNeeding("desktop", "This computer's printer"),
      ...Object.fromEntries(PRINTERS.map(({ id, label }) => [id, label])),
    },
    initial: platform.desktop ? SYSTEM : pdfPrinter.id,
  }),
  destination: choiceOption({
    label: "Send to",
    help: "Where the printer's bytes go",
    choices: {
      file: "A file",
      port: labelNeeding("serial", "A serial port"),
      floppy: "Your floppy image",
      newfloppy: "A new floppy image",
    },
    initial: "file",
    when: { printer: PRINTERS.filter(({ period }) => period).map(({ id }) => id) },
  }),
};

interface PrintPlan {
  readonly printer: Printer;
  readonly route: string;
  /** Those beside the printer's own. */
  readonly pageOptions: Options;
  readonly job: PrintJob;
  /** What the job leaves out. */
  readonly notices: readonly string[];
  /** Why the job has no screens. */
  readonly error: string | undefined;
}

function printPlanOf(typed: GivenValues): PrintPlan {
  const chosen = valuesOrDefaults(routeOptions, typed);
  const printer = chosen.printer === SYSTEM ? pdfPrinter : printerNamed(chosen.printer);
  const route = chosen.printer === SYSTEM ? SYSTEM : printer.period ? chosen.destination : "file";
  const scope = scopeOptions("all");
  const drawings = screensInScope(valuesOrDefaults(scope, typed).screens).screens;
  const pageOptions = { ...scope, ...wholeOptions(drawings), ...layoutOptions };
  const values: GivenValues = valuesOrDefaults({ ...printer.options, ...pageOptions }, typed);
  const { value, error } = tried(() => picturesToPrint(drawings, values.whole === true));
  const { screens = [], notices = [] } = value ?? {};
  const job = { screens, printerId: printer.id, values, font: fontOf(), title: stemOf(editorState().name) };
  return { printer, route, pageOptions, job, notices, error };
}

async function printToFile({ label, extension, period }: Printer, job: PrintJob, bytes: Uint8Array): Promise<boolean> {
  const name = period ? proposeCpmName(job.title, extension) : `${job.title}.${extension}`;
  const file = await platform.chooseDestination({
    title: "Print to File",
    name,
    filter: { label, extensions: [extension] },
    purpose: "export",
  });
  if (!file || !(await platform.writeFiles({ token: file.token, parts: [bytes], companions: [] }))) return false;
  showInfo(`Printed to ${file.name}.`);
  return true;
}

function PrintDialog({ close }: { close: Close }): ReactNode {
  const [typed, change] = useChoices(CHOICES);
  const { printer, route, pageOptions, job, notices, error } = useMemo(() => printPlanOf(typed), [typed]);
  const serial = useSerial("printer", { isChosen: route === "port" });
  const { name, valid, field } = useCpmName(printer.extension);
  const toFloppy = route === "floppy" || route === "newfloppy";

  const deliverBytes = async (bytes: Uint8Array): Promise<boolean> => {
    if (route === "file") return printToFile(printer, job, bytes);
    if (route === "port") return serial.send({ name, bytes });
    const [files, format] = [[{ name, bytes }], route === "floppy" ? undefined : floppyFormatOption.initial];
    const image = await (format ? chooseNewFloppy(files, format) : chooseFloppy());
    return image !== null && putOnFloppy(image, files, format);
  };
  const deliver = async (): Promise<boolean | undefined> => {
    if (route === SYSTEM) return platform.desktop?.printOnSystem(job);
    const printout = await platform.printout(job);
    const isDelivered = await deliverBytes(printout.bytes);
    // The preview speaks of one page; these notices are for the whole job.
    if (isDelivered) warn(printout.notices);
    return isDelivered;
  };
  const print = async (): Promise<void> => {
    rememberChoices(CHOICES, {
      ...valuesOrDefaults(routeOptions, typed),
      ...job.values,
      screens: undefined,
      whole: undefined,
    });
    if (await deliver()) close();
  };
  const reachable = route === "port" ? serial.ready : !toFloppy || valid;
  const ready =
    error === undefined &&
    allValid({ ...printer.options, ...pageOptions }, typed) &&
    reachable &&
    isAvailable(ROUTE_NEEDS[route]);
  return (
    <Dialog
      wide
      title="Print"
      status={serial.status}
      actions={[{ label: route === "port" ? "Print" : "Print…", disabled: !ready, run: print }]}
      onClose={close}
    >
      <div className="form">
        <Fields options={routeOptions} values={typed} onChange={change} />
        {route === "port" && serial.fields}
        {toFloppy && field}
        {toFloppy && (
          <p className="advice">
            <span>
              In CP/M:{" "}
              <code>
                PIP LST:={name}
                {printer !== cptRotaryPrinter && "[O]"}
              </code>
            </span>
          </p>
        )}
        <Fields options={printer.options} values={typed} onChange={change} />
      </div>
      <div className="form">
        <Fields options={pageOptions} values={typed} onChange={change} />
      </div>
      {error === undefined ? (
        <PagePreview job={job} notices={notices} />
      ) : (
        <div className="preview page-preview">
          <NoticeList error={error} />
        </div>
      )}
    </Dialog>
  );
}

export async function showPrintDialog(): Promise<void> {
  await showDialog((close) => <PrintDialog close={close} />);
}
