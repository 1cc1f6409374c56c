import type { Link, LinkStatus } from "../store/link.js";

/** Short enough for the status bar. */
export const STATUS_LABELS: Readonly<Record<LinkStatus, string>> = {
  connecting: "Connecting…",
  "no port": "Adapter unplugged",
  "no answer": "No answer: run KPLINK",
  sending: "Sending to the Kaypro…",
  shown: "Shown on the Kaypro",
  paused: "Link paused",
};

/** What the status means, and what to do about it. */
export function explainStatus({ status, port, baud }: Link): string {
  switch (status) {
    case "connecting":
      return `Calling the Kaypro on ${port}…`;
    case "no port":
      return `${port} has gone. Plug the adapter in again, and the link carries on by itself.`;
    case "no answer":
      return `Nothing answers on ${port} at ${baud} baud. Type KPLINK on the Kaypro, and check that the cable is in its serial data port. If both are so, try with and without a null-modem adapter.`;
    case "sending":
    case "shown":
      return `The Kaypro answers on ${port}, and shows what you draw.`;
    case "paused":
      return `${port} is needed for sending or printing. The link waits until it is free.`;
  }
}
