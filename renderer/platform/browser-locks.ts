// Locks that last as long as their tab. A page served over plain HTTP has no Web Locks, so there the tabs ask each other.

const CHANNEL = "kaypaint locks";
const ANSWER_MILLISECONDS = 500;

interface Message {
  readonly kind: "question" | "answer";
  readonly name: string;
}

/** `crypto.randomUUID` is missing over plain HTTP too. */
export function uniqueName(): string {
  return `kaypaint ${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
}

function holdUntilHidden(name: string): void {
  const hidden = new Promise((release) => addEventListener("pagehide", release, { once: true }));
  // A browser that allows no storage refuses, and then there is nothing to guard.
  navigator.locks.request(name, () => hidden).catch(() => undefined);
}

export function holdLock(name: string): void {
  if (isSecureContext) {
    // A page that the browser keeps for its Back button has gone, as far as the user can tell.
    holdUntilHidden(name);
    addEventListener("pageshow", ({ persisted }) => persisted && holdUntilHidden(name));
    return;
  }
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }: MessageEvent<Message>): void => {
    if (data.kind === "question" && data.name === name) channel.postMessage({ kind: "answer", name } satisfies Message);
  };
}

export async function isLocked(name: string): Promise<boolean> {
  if (!isSecureContext) return isAnswered(name);
  const { held = [] } = await navigator.locks.query();
  return held.some((lock) => lock.name === name);
}

/** A tab that the browser has frozen does not answer. */
function isAnswered(name: string): Promise<boolean> {
  const channel = new BroadcastChannel(CHANNEL);
  return new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }: MessageEvent<Message>): void => {
      if (data.kind === "answer" && data.name === name) resolve(true);
    };
    channel.postMessage({ kind: "question", name } satisfies Message);
    setTimeout(() => resolve(false), ANSWER_MILLISECONDS);
  }).finally(() => channel.close());
}
