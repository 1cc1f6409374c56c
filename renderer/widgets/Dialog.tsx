import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, type SyntheticEvent, useState } from "react";
import { messageOf } from "../../shared/base/errors.js";
import { isDialogOpen } from "../store/dialogs.js";
import { focusCanvas } from "./focus.js";
import { NoticeList } from "./NoticeList.js";

export interface Action {
  readonly label: string;
  readonly disabled?: boolean;
  /** If it fails, the dialog stays open and says why. */
  readonly run: () => unknown;
}

interface DialogProps {
  readonly title: string;
  readonly description?: string | undefined;
  readonly wide?: boolean;
  /** The last is the main one, which Enter runs. With none, there is nothing to cancel. */
  readonly actions?: readonly Action[];
  /** Shown beside the buttons. */
  readonly status?: ReactNode;
  /** False where closing takes nothing back, so that there is no Cancel button. */
  readonly cancellable?: boolean;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

export function returnFocus(event: Event): void {
  event.preventDefault();
  // What the dialog set going may have taken the focus already.
  if (document.activeElement !== document.body) return;
  if (isDialogOpen()) document.querySelector<HTMLElement>("[role=dialog]:last-of-type")?.focus();
  else focusCanvas();
}

/** What asks for it, or the first field, or else the main button. Never an icon, whose tooltip would swallow the first Esc. */
function focusFirst(event: Event): void {
  const dialog = event.currentTarget as HTMLElement;
  const first =
    dialog.querySelector<HTMLElement>("[data-focus]") ??
    dialog.querySelector<HTMLElement>(".dialog-body :is(input, select, textarea), .primary:enabled");
  event.preventDefault();
  (first ?? dialog).focus();
  if (first instanceof HTMLInputElement) first.select();
}

export function Dialog(props: DialogProps): ReactNode {
  const { title, description, wide, actions = [], status, cancellable = true, onClose, children } = props;
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});
  const main = actions.at(-1);
  const perform = (action: Action | undefined): void => {
    if (!action || action.disabled || state.busy) return;
    setState({ busy: true });
    new Promise((resolve) => resolve(action.run())).then(
      () => setState({}),
      (error) => setState({ error: messageOf(error) }),
    );
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    perform(main);
  };
  return (
    <Radix.Root open onOpenChange={() => onClose()}>
      <Radix.Portal>
        <Radix.Overlay className="veil" />
        <Radix.Content
          className={wide ? "dialog wide" : "dialog"}
          {...(description === undefined && { "aria-describedby": undefined })}
          onOpenAutoFocus={focusFirst}
          onCloseAutoFocus={returnFocus}
          onInteractOutside={(event) => main && event.preventDefault()}
        >
          <form
            noValidate
            onSubmit={submit}
            onKeyDown={(event) => event.key === "Enter" && event.target instanceof HTMLSelectElement && submit(event)}
          >
            <div className="dialog-head">
              <Radix.Title>{title}</Radix.Title>
              <Radix.Close className="icon-button" aria-label="Close">
                <X aria-hidden />
              </Radix.Close>
            </div>
            {description !== undefined && <Radix.Description className="quiet">{description}</Radix.Description>}
            {children && <div className="dialog-body">{children}</div>}
            <NoticeList error={state.error} />
            {main && (
              <div className="dialog-foot">
                <div className="grow quiet" role="status">
                  {status ?? (state.busy && "Working…")}
                </div>
                {cancellable && <Radix.Close className="button">Cancel</Radix.Close>}
                {actions.map((action) => (
                  <button
                    // The main button keeps the focus when its label changes.
                    key={action === main ? "main" : action.label}
                    type={action === main ? "submit" : "button"}
                    className={action === main ? "button primary" : "button"}
                    disabled={action.disabled}
                    aria-busy={state.busy}
                    onClick={action === main ? undefined : (): void => perform(action)}
                  >
                    {action.label}
                  </button>
                ))}
              </div>
            )}
          </form>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
