import { latin1Bytes, latin1Text } from "../../../../../shared/base/bytes.js";
import type { SerialLine } from "../../../../../shared/output/serial/line.js";

/** Text to say, and numbers of milliseconds to be silent for. */
export type Speech = string | readonly (string | number)[];

/** A receiver that says `greeting`, and then the next of `replies` after each write, by a clock of its own. */
export function scripted(greeting: Speech, ...replies: Speech[]) {
  const coming: { byte: number; at: number }[] = [];
  const written: string[] = [];
  const writtenAt: number[] = [];
  const posted: { text: string; at: number }[] = [];
  let now = 0;
  function say(speech: Speech) {
    let at = now;
    for (const part of [speech].flat())
      if (typeof part === "number") at += part;
      else for (const byte of latin1Bytes(part)) coming.push({ byte, at });
    coming.sort((a, b) => a.at - b.at);
  }
  const line: SerialLine = {
    async write(bytes) {
      written.push(latin1Text(bytes));
      writtenAt.push(now);
      say(replies.shift() ?? "");
    },
    post: (bytes) => void posted.push({ text: latin1Text(bytes), at: now }),
    async read(milliseconds) {
      const next = coming[0]?.at <= now + milliseconds ? coming.shift() : undefined;
      now = next ? Math.max(now, next.at) : now + milliseconds;
      return next?.byte;
    },
    pause: async (milliseconds) => void (now += milliseconds),
    now: () => now,
  };
  say(greeting);
  return { line, written, writtenAt, posted };
}
