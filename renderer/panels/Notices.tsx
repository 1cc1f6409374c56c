import { X } from "lucide-react";
import type { ReactNode } from "react";
import { runAndReport, dismiss, type Notice, useNotices } from "../store/notices.js";
import { NoticeLine } from "../widgets/NoticeList.js";

function act(notice: Notice): void {
  dismiss(notice);
  runAndReport(() => notice.action?.run());
}

export function Notices(): ReactNode {
  return (
    <div className="notices" role="log" aria-label="Notices">
      {useNotices(({ notices }) => notices).map((notice) => (
        <NoticeLine key={notice.text} kind={notice.kind}>
          <p>{notice.text}</p>
          {notice.action && (
            <button type="button" className="button" onClick={() => act(notice)}>
              {notice.action.label}
            </button>
          )}
          {notice.kind !== "info" && (
            <button
              type="button"
              className="icon-button"
              aria-label="Dismiss"
              title="Dismiss (Esc)"
              onClick={() => dismiss(notice)}
            >
              <X aria-hidden />
            </button>
          )}
        </NoticeLine>
      ))}
    </div>
  );
}
