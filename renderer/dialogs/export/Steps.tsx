import type { ReactNode } from "react";

function Step({ step }: { step: string }): ReactNode {
  const [, words = step, command] = /^(.*: )([A-Z]+(?: \S+)?)$/.exec(step) ?? [];
  return (
    <li>
      {words}
      {command && <code>{command}</code>}
    </li>
  );
}

/** What to do at the Kaypro, in the form that `whatToType` gives. */
export function Steps({ steps }: { steps: readonly string[] }): ReactNode {
  return (
    <div className="advice">
      <h3>On the Kaypro</h3>
      <ol>
        {steps.map((step) => (
          <Step key={step} step={step} />
        ))}
      </ol>
    </div>
  );
}
