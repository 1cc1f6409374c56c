import { type ReactNode, useEffect, useState } from "react";
import type { NamedBytes } from "../../../shared/base/bytes.js";
import { valuesOrDefaults } from "../../../shared/base/options.js";
import { counted, grouped } from "../../../shared/base/wording.js";
import type { Progress } from "../../../shared/output/serial/line.js";
import { sendOptions, type SendSettings } from "../../../shared/output/serial/send.js";
import { leavePortToPrinter } from "../../link/connection.js";
import { platform } from "../../platform/platform.js";
import { reportProblem, warn } from "../../store/notices.js";
import { rememberChoices } from "../../store/settings.js";
import { useTransfer } from "../../store/transfer.js";
import { allValid, Fields } from "../../widgets/Fields.js";
import { useChoices } from "../../widgets/use-choices.js";
import { PortField } from "./PortField.js";
import { sendAsking } from "./send-asking.js";
import { firstSerialChoices, SERIAL_OPTIONS, type SerialUse, withSpeed } from "./serial-choices.js";

export interface SerialForm {
  readonly fields: ReactNode;
  readonly port: string;
  readonly settings: SendSettings;
  readonly ready: boolean;
  /** How far a file has come, or how it ended. */
  readonly status: ReactNode;
  /** Returns whether it all went. */
  readonly send: (file: NamedBytes) => Promise<boolean>;
}

function stop(): void {
  void platform.serial?.stopSending();
}

function Transfer({ stage, sent, total, retries }: Progress): ReactNode {
  return (
    <span className="row">
      <progress aria-label="Sent so far" max={total} value={sent} />
      {stage === "waiting" ? "Waiting for the receiver…" : `${grouped(sent)} of ${counted(total, "byte")}`}
      {retries > 0 && `, ${counted(retries, "retry", "retries")}`}
      <button type="button" className="button" onClick={stop}>
        Stop
      </button>
    </span>
  );
}

/**
 * Keeps the live link off a port for as long as the dialog is set to it. The program at the far end is started before
 * the transfer, and would take the link's packets for the start of the file. A printer would print them.
 */
function useReservedPort(port: string | null): void {
  useEffect(() => void platform.serial?.reservePort(port).catch(reportProblem), [port]);
  useEffect(() => (): void => void platform.serial?.reservePort(null).catch(reportProblem), []);
}

/**
 * The port's fields and a transfer's progress. The port starts as `firstPort`, or else as it was last time. A dialog
 * that has other routes says by `isChosen` whether it is set to this one.
 */
export function useSerial(use: SerialUse, { firstPort = "", isChosen = true } = {}): SerialForm {
  const place = `serial ${use}`;
  const [chosen, change] = useChoices(place, firstSerialChoices(use, firstPort));
  const typed = use === "printer" ? { ...chosen, protocol: "raw" } : chosen;
  const options = SERIAL_OPTIONS[use];
  const [settings, port] = [valuesOrDefaults(sendOptions, typed), String(chosen.port ?? "").trim()];
  const progress = useTransfer((transfer) => transfer.progress);
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => stop, []);
  useReservedPort(isChosen && settings.protocol !== "link" && port !== "" ? port : null);

  const send = async (file: NamedBytes): Promise<boolean> => {
    rememberChoices(place, { ...settings, port, replace: undefined });
    setOutcome(undefined);
    if (use === "printer") leavePortToPrinter(port);
    const result = await sendAsking(port, file, settings);
    const outcomes = {
      sent: `Sent ${file.name} to ${port}.`,
      stopped: `${file.name} was not sent whole: the transfer was stopped.`,
      exists: `The Kaypro keeps its ${file.name}. To have both, choose another name.`,
    };
    setOutcome(outcomes[result.kind]);
    if (result.kind === "sent") warn(result.notices);
    return result.kind === "sent";
  };
  const fields = (
    <>
      <PortField port={String(chosen.port ?? "")} onChange={(to) => change({ port: to })} />
      <Fields options={options} values={typed} onChange={(to) => change(withSpeed(to, settings))} />
    </>
  );
  return {
    fields,
    port,
    settings,
    ready: port !== "" && allValid(options, typed),
    status: progress ? <Transfer {...progress} /> : outcome,
    send,
  };
}
