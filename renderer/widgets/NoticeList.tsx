import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Notice } from "../store/notices.js";

const ICONS = { info: Info, warning: TriangleAlert, problem: CircleAlert };

/** Messages that the command line shares name its flags in brackets, which are no help in the window. */
export function withoutFlags(text: string): string {
  return text.replace(/ \(--[a-z][^()]*\)/g, "");
}

export function NoticeLine({ kind, children }: { kind: Notice["kind"]; children: ReactNode }): ReactNode {
  const Icon = ICONS[kind];
  return (
    <div className={`notice ${kind}`} role={kind === "problem" ? "alert" : undefined}>
      <Icon aria-hidden />
      {children}
    </div>
  );
}

/** What a dialog has to say about the result that it previews. */
export function NoticeList({
  error,
  notices = [],
}: {
  error?: string | undefined;
  notices?: readonly string[] | undefined;
}): ReactNode {
  return (
    <>
      {error !== undefined && (
        <NoticeLine kind="problem">
          <p>{withoutFlags(error)}</p>
        </NoticeLine>
      )}
      {[...new Set(notices)].map((text) => (
        <NoticeLine key={text} kind="warning">
          <p>{withoutFlags(text)}</p>
        </NoticeLine>
      ))}
    </>
  );
}
