import { type ReactNode, useEffect, useId, useState } from "react";
import { messageOf } from "../../../shared/base/errors.js";
import { counted } from "../../../shared/base/wording.js";
import type { PortChoice } from "../../../shared/output/serial/line.js";
import { platform } from "../../platform/platform.js";

function describeFound({ length }: readonly PortChoice[]): string {
  return length === 0
    ? "No port found. Plug the adapter in and click here again, or type its name."
    : `${counted(length, "port")} found. Choose one, or type its name.`;
}

export function PortField({ port, onChange }: { port: string; onChange: (port: string) => void }): ReactNode {
  const id = useId();
  const [{ ports, note }, setFound] = useState<{ ports: readonly PortChoice[]; note: string }>({
    ports: [],
    note: "Looking for ports…",
  });
  const look = (): void => {
    platform.desktop?.listPorts().then(
      (found) => setFound({ ports: found, note: describeFound(found) }),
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
        onClick={look}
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
