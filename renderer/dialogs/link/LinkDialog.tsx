import { type ReactNode, useState } from "react";
import { messageOf } from "../../../shared/base/errors.js";
import { valuesOrDefaults } from "../../../shared/base/options.js";
import { linkOptions, linkSteps, receiverFile } from "../../../shared/output/serial/live/receiver.js";
import { connect, disconnect, rememberedLink } from "../../link/connection.js";
import { explainStatus } from "../../link/wording.js";
import { type Close, isDialogOpen, showDialog } from "../../store/dialogs.js";
import { settle } from "../../store/editor.js";
import { isLinkOn, type Link, needsHelp, useLink } from "../../store/link.js";
import { type Notice, reportProblem } from "../../store/notices.js";
import { choicesIn } from "../../store/settings.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { NoticeLine } from "../../widgets/NoticeList.js";
import { useChoices } from "../../widgets/use-choices.js";
import { PortField } from "../export/PortField.js";
import { Steps } from "../export/Steps.js";
import { ReceiverRoutes } from "./ReceiverRoutes.js";

function describeAnswer(link: Link | null, problem: string | undefined): Notice {
  if (link) return { kind: needsHelp(link) ? "warning" : "info", text: explainStatus(link) };
  if (problem !== undefined) return { kind: "problem", text: problem };
  return { kind: "info", text: "Choose the port and press Connect, to see whether the Kaypro answers." };
}

/** Whether the Kaypro answers, or else why the port did not open. */
function Answer({ problem }: { problem: string | undefined }): ReactNode {
  const { kind, text } = describeAnswer(useLink(), problem);
  return (
    <div aria-live="polite">
      <NoticeLine kind={kind}>
        <p>{text}</p>
      </NoticeLine>
    </div>
  );
}

function LinkDialog({ firstProblem, close }: { firstProblem: string | undefined; close: Close }): ReactNode {
  const link = useLink();
  const first = link ?? rememberedLink();
  const [typed, change] = useChoices(undefined, {
    port: first.port || (choicesIn("serial kaypro")?.port ?? ""),
    baud: first.baud,
  });
  const [problem, setProblem] = useState(firstProblem);
  const [isOpening, setOpening] = useState(false);
  const [port, { baud }] = [String(typed.port).trim(), valuesOrDefaults(linkOptions, typed)];
  const file = receiverFile(baud);
  const start = async (): Promise<void> => {
    setProblem(undefined);
    setOpening(true);
    await connect({ port, baud }).catch((error) => setProblem(messageOf(error)));
    setOpening(false);
  };
  const main =
    !isOpening && link?.port === port && link.baud === baud
      ? { label: "Done", run: (): void => close() }
      : { label: "Connect", disabled: port === "", run: start };
  return (
    <Dialog
      wide
      title="Show on the Kaypro"
      description="The Kaypro becomes a second monitor: what you draw here appears on its tube."
      actions={link && !isOpening ? [{ label: "Turn Off", run: disconnect }, main] : [main]}
      cancellable={!link || isOpening}
      onClose={() => {
        if (isOpening) disconnect();
        close();
      }}
    >
      <div className="form">
        <h3>1. Connect the cable</h3>
        <p>
          Join a USB serial adapter on this computer to the Kaypro's serial data port, which is not its serial printer
          port. If nothing answers, try a null-modem adapter between them.
        </p>
        <PortField port={String(typed.port)} onChange={(to) => change({ port: to })} />
        <Fields options={linkOptions} values={typed} onChange={change} />
      </div>
      <div className="form">
        <h3>2. Get {file.name} to the Kaypro</h3>
        <p>
          This small program receives the picture. It sets the Kaypro to {baud} baud, so you need it only once, unless
          you change the speed.
        </p>
        <ReceiverRoutes file={file} port={port} />
      </div>
      <div className="form">
        <h3>3. Run it</h3>
        <Steps steps={linkSteps(baud)} />
        <Answer problem={problem} />
      </div>
    </Dialog>
  );
}

export async function showLinkDialog(problem?: string): Promise<void> {
  settle();
  await showDialog((close) => <LinkDialog firstProblem={problem} close={close} />);
}

/** Connects at once to a port on which the Kaypro has answered before. Otherwise, or if that fails, the dialog comes up. */
export async function toggleLink(): Promise<void> {
  if (isLinkOn()) return disconnect();
  const remembered = rememberedLink();
  if (!remembered.hasAnswered) return showLinkDialog();
  // A port can be slow to fail, and by then the user may be in another dialog.
  await connect(remembered).catch((error) =>
    isDialogOpen() ? reportProblem(error) : showLinkDialog(messageOf(error)),
  );
}
