// Requests that must each be done exactly once, as a file's are. The receiver hears nothing while it writes to disk, so
// they go one at a time. A late answer is recalled by a short packet, since copies of a long one would pile up.
import { repeatBytes } from "../../../base/bytes.js";
import { millisecondsToSend, type SerialLine } from "../line.js";
import { ANSWER, idCounter, packetBytes, REPLY_WIRE_BYTES, ReplyReader, REQUEST } from "./packet.js";

const OVERDUE_MILLISECONDS = 250;
const LAST_WORD_MILLISECONDS = 300;
/** About three seconds' worth, which a floppy drive may need to start. */
const SILENT_AFTER_RECALLS = 12;

export class Conversation {
  /** How many requests have been lost on the way, and sent again. */
  retries = 0;
  readonly #line: SerialLine;
  readonly #baud: number;
  readonly #onSilence: () => void;
  readonly #nextId: () => number;
  readonly #reader = new ReplyReader();

  constructor(line: SerialLine, baud: number, onSilence: () => void) {
    this.#line = line;
    this.#baud = baud;
    this.#onSilence = onSilence;
    this.#nextId = idCounter(line.now());
  }

  /** Whether a receiver answers in time. */
  async greet(seconds: number): Promise<boolean> {
    const id = this.#nextId();
    for (const giveUpAt = this.#line.now() + seconds * 1000; this.#line.now() < giveUpAt;)
      if ((await this.#exchange(id, REQUEST.hello)) !== undefined) return true;
    return false;
  }

  /** The receiver's answer, or nothing if none comes in time. */
  async ask(request: number, payload: Iterable<number>, seconds: number): Promise<number | undefined> {
    for (const giveUpAt = this.#line.now() + seconds * 1000; this.#line.now() < giveUpAt; this.retries++) {
      const id = this.#nextId();
      let answer = await this.#exchange(id, request, payload);
      for (let recalls = 0; answer === undefined && this.#line.now() < giveUpAt; recalls++) {
        if (recalls === SILENT_AFTER_RECALLS) this.#onSilence();
        answer = await this.#exchange(id, REQUEST.recall);
      }
      if (answer !== ANSWER.notHeard) return answer;
    }
    return undefined;
  }

  /**
   * A last word after a cancel, when no answer can be read. It is repeated for a moment, since the receiver may be
   * writing to disk. The line may be what failed.
   */
  async tell(request: number): Promise<void> {
    const packet = packetBytes(this.#nextId(), request);
    const copies = Math.ceil(LAST_WORD_MILLISECONDS / millisecondsToSend(packet.length, this.#baud));
    await this.#line.write(repeatBytes(packet, copies)).catch(() => undefined);
  }

  async #exchange(id: number, request: number, payload: Iterable<number> = []): Promise<number | undefined> {
    const [line, packet] = [this.#line, packetBytes(id, request, payload)];
    line.post(packet);
    const dueAt = line.now() + millisecondsToSend(packet.length + REPLY_WIRE_BYTES, this.#baud) + OVERDUE_MILLISECONDS;
    while (line.now() < dueAt) {
      const byte = await line.read(dueAt - line.now());
      const reply = byte === undefined ? undefined : this.#reader.take(byte);
      if (reply?.id === id) return reply.answer;
    }
    return undefined;
  }
}
