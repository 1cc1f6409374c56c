import { type ReactNode, useEffect, useId, useState } from "react";
import type { NamedBytes } from "../../../shared/base/bytes.js";
import { messageOf } from "../../../shared/base/errors.js";
import { valuesOrDefaults } from "../../../shared/base/options.js";
import { counted, grouped } from "../../../shared/base/wording.js";
import type { PortChoice, Progress } from "../../../shared/output/serial/line.js";
import { sendOptions, type SendSettings } from "../../../shared/output/serial/send.js";
import { platform } from "../../platform/platform.js";
import { warn } from "../../store/notices.js";
import { rememberChoices } from "../../store/settings.js";
import { useTransfer } from "../../store/transfer.js";
import { allValid, Fields } from "../../widgets/Fields.js";
import { useChoices } from "../../widgets/use-choices.js";

export interface SerialForm {
  readonly fields: ReactNode;
  readonly settings: SendSettings;
  readonly ready: boolean;
  /** How far a file has come, or how it ended. */
  readonly status: ReactNode;
  /** Returns whether it all went. */
  readonly send: (file: NamedBytes) => Promise<boolean>;
}

function PortField({ port, onChange }: { port: string; onChange: (port: string) => void }): ReactNode {
  const id = useId();
  const [{ ports, note }, setFound] = useState<{ ports: readonly PortChoice[]; note: string }>({
    ports: [],
    note: "Looking for ports…",
  });
  const look = (): void => {
    platform.desktop?.listPorts().then(
      (found) =>
        setFound({ ports: found, note: `${counted(found.length, "port")} found. Choose one, or type its name.` }),
      (error) => setFound({ ports: [], note: messageOf(error) }),
    );
  };
  useEffect(look, []);
  return (
    <div className="field">
      <label className="label" htmlFor={id}>
        Port
      </label>
      <input
        id={id}
        type="text"
        list={`${id}-ports`}
        value={port}
        onFocus={look}
        onChange={({ target }) => onChange(target.value)}
      />
      <datalist id={`${id}-ports`}>
        {ports.map(({ path, label }) => (
          <option key={path} value={path} label={label} />
        ))}
      </datalist>
      <span className="quiet aside">{note}</span>
    </div>
  );
}

function stop(): void {
  void platform.desktop?.stopSending();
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

/** The port's fields and a transfer's progress. A printer takes raw bytes, so it has no choice of protocol. */
export function useSerial(receiver: "kaypro" | "printer"): SerialForm {
  const place = `serial ${receiver}`;
  const [chosen, change] = useChoices(place);
  const typed = receiver === "printer" ? { ...chosen, protocol: "raw" } : chosen;
  const options =
    receiver === "printer" ? { baud: sendOptions.baud, flowControl: sendOptions.flowControl } : sendOptions;
  const [settings, port] = [valuesOrDefaults(sendOptions, typed), String(chosen.port ?? "").trim()];
  const progress = useTransfer((transfer) => transfer.progress);
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => stop, []);

  const send = async (file: NamedBytes): Promise<boolean> => {
    rememberChoices(place, { ...settings, port });
    setOutcome(undefined);
    const sending = platform.desktop?.sendToPort({ port, file, values: settings });
    const notices = await sending?.finally(() => useTransfer.setState({ progress: null }));
    setOutcome(
      notices ? `Sent ${file.name} to ${port}.` : `${file.name} was not sent whole: the transfer was stopped.`,
    );
    warn(notices ?? []);
    return Boolean(notices);
  };
  const fields = (
    <>
      <PortField port={String(chosen.port ?? "")} onChange={(to) => change({ port: to })} />
      <Fields options={options} values={typed} onChange={change} />
    </>
  );
  return {
    fields,
    settings,
    ready: port !== "" && allValid(options, typed),
    status: progress ? <Transfer {...progress} /> : outcome,
    send,
  };
}
