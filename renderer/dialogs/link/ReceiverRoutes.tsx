import { type ReactNode, useState } from "react";
import type { NamedBytes } from "../../../shared/base/bytes.js";
import { messageOf } from "../../../shared/base/errors.js";
import { type FloppyFormat, floppyFormatOption } from "../../../shared/formats/floppy/disk.js";
import { chooseFloppy, chooseNewFloppy, putOnFloppy } from "../../files/floppy.js";
import { platform } from "../../platform/platform.js";
import { NoticeLine } from "../../widgets/NoticeList.js";
import { showSendReceiverDialog } from "./SendReceiverDialog.js";

/** Returns what it has done, if there is anything to tell. */
type Route = (file: NamedBytes) => Promise<string | undefined>;

async function save({ name, bytes }: NamedBytes): Promise<string | undefined> {
  const filter = { label: "CP/M program", extensions: ["com"] };
  const chosen = await platform.chooseDestination({ title: "Save the Receiver", name, filter, purpose: "export" });
  const isWritten = chosen && (await platform.writeFiles({ token: chosen.token, parts: [bytes], companions: [] }));
  return isWritten ? `Saved ${chosen.name}.` : undefined;
}

async function putOnImage(file: NamedBytes, newFormat?: FloppyFormat): Promise<string | undefined> {
  const image = await (newFormat ? chooseNewFloppy([file], newFormat) : chooseFloppy());
  if (!image || !(await putOnFloppy(image, [file], newFormat))) return undefined;
  return `Put ${file.name} on ${image.name}. If that disk goes in drive B, press Ctrl-C and type B: first.`;
}

/** A button for each way of getting the receiver to the Kaypro. */
export function ReceiverRoutes({ file, port }: { file: NamedBytes; port: string }): ReactNode {
  const [result, setResult] = useState<{ kind: "info" | "problem"; text: string | undefined }>();
  const routes: Readonly<Record<string, Route>> = {
    "Send by Serial Cable…": () => showSendReceiverDialog(file, port).then(() => undefined),
    "Add to a Floppy Image…": putOnImage,
    "Make a New Floppy Image…": () => putOnImage(file, floppyFormatOption.initial),
    "Save as a File…": save,
  };
  const take = (route: Route): void =>
    void route(file).then(
      (text) => setResult({ kind: "info", text }),
      (error) => setResult({ kind: "problem", text: messageOf(error) }),
    );
  return (
    <>
      {Object.entries(routes).map(([label, route]) => (
        <button key={label} type="button" className="button" onClick={() => take(route)}>
          {label}
        </button>
      ))}
      {result?.text !== undefined && (
        <NoticeLine kind={result.kind}>
          <p>{result.text}</p>
        </NoticeLine>
      )}
    </>
  );
}
