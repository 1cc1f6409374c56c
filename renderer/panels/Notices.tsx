import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { counted } from "../../shared/base/wording.js";
import { runAndReport, dismiss, dismissAll, type Notice, useNotices } from "../store/notices.js";
import { NoticeLine, withoutFlags } from "../widgets/NoticeList.js";

/** More than this would cover the picture. */
const MAX_SHOWN = 3;

function act(notice: Notice): void {
  dismiss(notice);
  runAndReport(() => notice.action?.run());
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  const [showsAll, setShowsAll] = useState(false);
  if (showsAll && notices.length <= MAX_SHOWN) setShowsAll(false);
  const shown = showsAll ? notices : notices.slice(-MAX_SHOWN);
  return (
    <div className="notices" role="log" aria-label="Notices">
      {notices.length > MAX_SHOWN && (
        <div className="row">
          {!showsAll && (
            <button type="button" className="button" onClick={() => setShowsAll(true)}>
              Show {counted(notices.length - MAX_SHOWN, "Earlier Notice")}
            </button>
          )}
          <button type="button" className="button" onClick={dismissAll}>
            Dismiss All
          </button>
        </div>
      )}
      {shown.map((notice) => (
        <NoticeLine key={notice.text} kind={notice.kind}>
          <p>{withoutFlags(notice.text)}</p>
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
