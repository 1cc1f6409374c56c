// Turns the live link on and off, and keeps its status.
import { valuesOrDefaults } from "../../shared/base/options.js";
import { linkOptions } from "../../shared/output/serial/live/receiver.js";
import type { LinkSettings, ReportedLinkState } from "../../shared/platform/platform.js";
import { platform } from "../platform/platform.js";
import { type LinkStatus, useLink } from "../store/link.js";
import { dismiss, type Notice, notify, reportProblem, warn } from "../store/notices.js";
import { choicesIn, rememberChoices } from "../store/settings.js";
import { followCanvas } from "./follow-canvas.js";

const CHOICES = "link";
/** A stroke is sent, and a receiver that is running answers, well within this. Telling of either would only flicker. */
const PASSING_MS = 600;

interface Connection {
  readonly stopFollowing: () => void;
  statusTimer?: ReturnType<typeof setTimeout>;
}

let connection: Connection | undefined;
let takenNotice: Notice | undefined;

/** The port is empty before the first use. */
export function rememberedLink(): LinkSettings & { readonly hasAnswered: boolean } {
  const chosen = choicesIn(CHOICES) ?? {};
  const { baud } = valuesOrDefaults(linkOptions, chosen);
  return { port: String(chosen.port ?? ""), baud, hasAnswered: chosen.hasAnswered === true };
}

function remember({ port, baud }: LinkSettings, answers: boolean): void {
  const before = rememberedLink();
  const isKnown = before.port === port && before.baud === baud;
  if (!isKnown || (answers && !before.hasAnswered)) rememberChoices(CHOICES, { port, baud, hasAnswered: answers });
}

function forgetConnection(): void {
  connection?.stopFollowing();
  clearTimeout(connection?.statusTimer);
  connection = undefined;
}

export function disconnect(): void {
  forgetConnection();
  useLink.setState(null);
  platform.serial?.stopLink().catch(reportProblem);
}

/** False if the user thought better of it, before or while the port opened. Rejects if it cannot be opened. */
export async function connect({ port, baud }: LinkSettings): Promise<boolean> {
  const { serial } = platform;
  if (!serial) return false;
  forgetConnection();
  if (takenNotice) dismiss(takenNotice);
  useLink.setState({ port, baud, status: "connecting" }, true);
  const starting = serial.startLink({ port, baud });
  const own = (connection = { stopFollowing: followCanvas((screen) => serial.showOnLink(screen)) });
  try {
    const isOn = await starting;
    if (connection !== own) return false;
    if (isOn) remember({ port, baud }, false);
    else disconnect();
    return isOn;
  } catch (error) {
    if (connection !== own) return false;
    disconnect();
    throw error;
  }
}

/** The cable now leads to a printer, which would print the link's packets for as long as it stayed on. */
export function leavePortToPrinter(port: string): void {
  if (useLink.getState()?.port !== port) return;
  disconnect();
  warn([`Show on the Kaypro is off, since ${port} now leads to a printer.`]);
}

function mayPass(status: LinkStatus, state: ReportedLinkState): boolean {
  if (state === "sending") return status === "shown";
  return state === "no answer" && status !== "shown" && status !== "sending";
}

export function noteLinkState(state: ReportedLinkState): void {
  const link = useLink.getState();
  if (!link || !connection) return;
  clearTimeout(connection.statusTimer);
  if (state === link.status) return;
  if (state === "sending" || state === "shown") remember(link, true);
  const tell = (): void => useLink.setState({ ...link, status: state });
  if (mayPass(link.status, state)) connection.statusTimer = setTimeout(tell, PASSING_MS);
  else tell();
}

export function noteLinkTaken(): void {
  const link = useLink.getState();
  if (!link) return;
  disconnect();
  takenNotice = {
    kind: "warning",
    text: "Another window took over the Kaypro, so this one is no longer shown there.",
    action: { label: "Show This One", run: (): Promise<boolean> => connect(link) },
  };
  notify(takenNotice);
}
