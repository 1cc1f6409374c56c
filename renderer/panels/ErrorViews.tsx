// What stands in for a part of the window that cannot be rendered. The document is not in React, so it is unharmed.
import type { ReactNode } from "react";
import { ErrorBoundary, type FallbackProps } from "react-error-boundary";
import { messageOf } from "../../shared/base/errors.js";
import { saveAs } from "../files/save.js";
import { runAndReport } from "../store/notices.js";
import { Dialog } from "../widgets/Dialog.js";
import { Notices } from "./Notices.js";

function explain(subject: string, error: unknown): string {
  return `${subject} could not be shown because of a fault in KayPaint (${messageOf(error)}). Your drawing is unharmed.`;
}

function ErrorView({ subject, error, resetErrorBoundary }: FallbackProps & { subject: string }): ReactNode {
  return (
    <>
      <p role="alert">{explain(subject, error)}</p>
      <div className="row">
        <button type="button" className="button primary" onClick={() => runAndReport(saveAs)}>
          Save As…
        </button>
        <button type="button" className="button" onClick={() => resetErrorBoundary()}>
          Try Again
        </button>
      </div>
    </>
  );
}

interface PanelBoundaryProps {
  /** As a sentence starts: "The toolbox". */
  readonly subject: string;
  /** The panel's own class, which gives the message its place. */
  readonly className: string;
  readonly children: ReactNode;
}

export function PanelBoundary({ subject, className, children }: PanelBoundaryProps): ReactNode {
  return (
    <ErrorBoundary
      fallbackRender={(props) => (
        <div className={`${className} error-view`}>
          <ErrorView subject={subject} {...props} />
        </div>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}

export function WindowError(props: FallbackProps): ReactNode {
  return (
    <main className="error-view whole-window">
      <ErrorView subject="The editor" {...props} />
      <ErrorBoundary fallback={null}>
        <Notices />
      </ErrorBoundary>
    </main>
  );
}

export function DialogError({ error, close }: { error: unknown; close: () => void }): ReactNode {
  const run = (): void => {
    close();
    runAndReport(saveAs);
  };
  return (
    <Dialog
      title="Something went wrong"
      description={explain("This dialog", error)}
      actions={[{ label: "Save As…", run }]}
      onClose={close}
    />
  );
}
