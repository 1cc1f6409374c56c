import { type ReactNode, type SyntheticEvent, useCallback, useState } from "react";
import PAGES from "../../../README.md?manual";
import type { Close } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";

interface Place {
  readonly path: string;
  /** A heading to start at, in place of `scrollTop`. */
  readonly anchor?: string | undefined;
  readonly scrollTop?: number;
}

/** Outlives the dialog, so that a walk-through can be followed a step at a time. */
let bookmark: Place = { path: PAGES[0].path };

export function ManualDialog({ close }: { readonly close: Close }): ReactNode {
  const [place, setPlace] = useState(bookmark);
  const page = PAGES.find(({ path }) => path === place.path) ?? PAGES[0];

  const showPlace = useCallback(
    (article: HTMLElement) => {
      const heading = place.anchor ? document.getElementById(`manual-${place.anchor}`) : null;
      article.scrollTop = heading?.offsetTop ?? place.scrollTop ?? 0;
      return (): void => {
        bookmark = { path: place.path, scrollTop: article.scrollTop };
      };
    },
    [place],
  );

  const followLink = (event: SyntheticEvent<HTMLElement>): void => {
    const { page: path, anchor } = (event.target as HTMLElement).closest("a")?.dataset ?? {};
    if (!path) return;
    // The link is about to go, and would take the focus with it.
    event.currentTarget.focus();
    setPlace({ path, anchor });
  };

  return (
    <Dialog wide title="Manual" onClose={close}>
      <nav className="manual-pages" aria-label="Pages">
        {PAGES.map(({ path, title }) => (
          <button
            key={path}
            type="button"
            aria-current={path === page.path && "page"}
            onClick={() => setPlace({ path })}
          >
            {title}
          </button>
        ))}
      </nav>
      <article
        ref={showPlace}
        className="manual"
        aria-label={page.title}
        tabIndex={0}
        data-focus
        onClick={followLink}
        onKeyDown={(event) => event.key === "Enter" && followLink(event)}
        // The build made this from our own pages.
        dangerouslySetInnerHTML={{ __html: page.html }}
      />
    </Dialog>
  );
}
