import type { ReactNode } from "react";
import ownLicence from "../../../LICENSE?raw";
import manifest from "../../../package.json" with { type: "json" };
import { messageOf } from "../../../shared/base/errors.js";
import { NOTICES_FILE } from "../../../shared/platform/notices.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";

async function loadNotices(): Promise<string> {
  try {
    const response = await fetch(NOTICES_FILE);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await response.text();
  } catch (error) {
    return `${NOTICES_FILE}, which holds other people's licences, cannot be read: ${messageOf(error)}`;
  }
}

function AboutDialog({ notices, close }: { notices: string; close: Close }): ReactNode {
  return (
    <Dialog
      title="About KayPaint"
      description={`Version ${manifest.version}. ${manifest.description}.`}
      onClose={close}
    >
      <pre className="licences" role="group" aria-label="Licences" tabIndex={0} data-focus>
        {`${ownLicence}\n\n${notices}`}
      </pre>
    </Dialog>
  );
}

export async function showAbout(): Promise<void> {
  const notices = await loadNotices();
  await showDialog((close) => <AboutDialog notices={notices} close={close} />, { dismissable: true });
}
