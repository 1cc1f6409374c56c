import type { ReactNode } from "react";
import { grouped } from "../../../shared/base/wording.js";
import { useProgress } from "../../worker/progress.js";

/** Says that a file is being made, and how far it has come if that is known. */
export function Working(): ReactNode {
  const progress = useProgress();
  return (
    <span className="row">
      Working it out…
      {progress && (
        <>
          <progress aria-label="Screens done" max={progress.total} value={progress.done} />
          {grouped(progress.done)} of {grouped(progress.total)} screens
        </>
      )}
    </span>
  );
}
