import { type ReactNode, useEffect, useId, useState } from "react";
import { messageOf } from "../../../shared/base/errors.js";
import { counted } from "../../../shared/base/wording.js";
import type { PortChoice } from "../../../shared/output/serial/line.js";
import { platform } from "../../platform/platform.js";

interface PortProps {
  readonly port: string;
  readonly onChange: (port: string) => void;
}

interface FoundPorts {
  /** Undefined until they have been listed. */
  readonly ports?: readonly PortChoice[];
  readonly problem?: string;
}

/** Looks once by itself, and again whenever the returned function is called. */
function usePorts(): [FoundPorts, () => void] {
  const [found, setFound] = useState<FoundPorts>({});
  const look = (): void => {
    platform.serial?.listPorts().then(
      (ports) => setFound({ ports }),
      (error) => setFound({ ports: [], problem: messageOf(error) }),
    );
  };
  useEffect(look, []);
  return [found, look];
}

function PortLayout({ id, note, children }: { id: string; note: string; children: ReactNode }): ReactNode {
  return (
    <div className="field">
      <label className="label" htmlFor={id}>
        Port
      </label>
      {children}
      <span className="quiet aside">{note}</span>
    </div>
  );
}

function describeFound(ports: readonly PortChoice[] | undefined): string {
  if (!ports) return "Looking for ports…";
  return ports.length === 0
    ? "No port found. Plug the adapter in and click here again, or type its name."
    : `${counted(ports.length, "port")} found. Choose one, or type its name.`;
}

function TypedPort({ port, onChange }: PortProps): ReactNode {
  const id = useId();
  const [{ ports, problem }, look] = usePorts();
  return (
    <PortLayout id={id} note={problem ?? describeFound(ports)}>
      <input
        id={id}
        type="text"
        list={`${id}-ports`}
        value={port}
        onFocus={look}
        onClick={look}
        onChange={({ target }) => onChange(target.value)}
      />
      <datalist id={`${id}-ports`}>
        {ports?.map(({ path, label }) => (
          <option key={path} value={path} label={label} />
        ))}
      </datalist>
    </PortLayout>
  );
}

/** A browser lists only the ports that were picked in its own dialog. */
function PickedPort({ port, onChange }: PortProps): ReactNode {
  const id = useId();
  const [{ ports, problem }, look] = usePorts();
  const [refusal, setRefusal] = useState<string>();
  const pick = async (): Promise<void> => {
    const picked = await platform.serial?.pickPort?.();
    setRefusal(undefined);
    look();
    if (picked) onChange(picked);
  };
  const isListed = ports?.some(({ path }) => path === port) ?? false;
  const advice = isListed ? "Press Find… to use another adapter." : "Plug the adapter in, press Find…, and pick it.";
  return (
    <PortLayout id={id} note={refusal ?? problem ?? advice}>
      <div className="row">
        <select id={id} className="grow" value={port} onFocus={look} onChange={({ target }) => onChange(target.value)}>
          {!isListed && <option value={port}>{port === "" ? "None yet" : `${port} (not found)`}</option>}
          {ports?.map(({ path, label }) => (
            <option key={path} value={path}>
              {label}
            </option>
          ))}
        </select>
        <button
          type="button"
          className="button"
          onClick={() => void pick().catch((error) => setRefusal(messageOf(error)))}
        >
          Find…
        </button>
      </div>
    </PortLayout>
  );
}

export function PortField(props: PortProps): ReactNode {
  return platform.serial?.pickPort ? <PickedPort {...props} /> : <TypedPort {...props} />;
}
