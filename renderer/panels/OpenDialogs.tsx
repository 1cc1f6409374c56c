import type { ReactNode } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { useDialogs } from "../store/dialogs.js";
import { DialogError } from "./ErrorViews.js";

export function OpenDialogs(): ReactNode {
  return useDialogs(({ open }) => open).map(({ key, content, cancel }) => (
    <ErrorBoundary key={key} fallbackRender={({ error }) => <DialogError error={error} close={cancel} />}>
      {content}
    </ErrorBoundary>
  ));
}
