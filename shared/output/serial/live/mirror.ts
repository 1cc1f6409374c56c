// Keeps the Kaypro's screen the same as a picture, over a line that may spoil or lose anything.
//
// No packet is ever sent again. The receiver answers packets in order, so an answer shows that all unanswered
// packets before it were lost; their cells are then painted anew, from the newest picture. When an answer is overdue,
// an empty packet asks for another. A slow emulator is therefore sent nothing twice.
import type { Screen } from "../../../machine/screen/screen.js";
import { millisecondsToSend, type SerialLine } from "../line.js";
import { Changes } from "./changes.js";
import { ANSWER, idCounter, packetBytes, type Reply, REPLY_WIRE_BYTES, ReplyReader, REQUEST } from "./packet.js";
import { PAINT_COST, type Painting } from "./paint-steps.js";

/** A Mirror has a port, so "no port" comes only from whoever opens one for it. */
export type LinkState = "no port" | "no answer" | "sending" | "shown";

/** Packets shrink on a noisy line, where a long one seldom arrives whole. */
const PAYLOAD_BYTES = { min: 8, max: 96, growth: 8 };
/** About two full packets: one keeps the line busy while the other is painted and answered. More would be a queue. */
const MAX_COST_UNDER_WAY = 190;
const MAX_UNANSWERED = 64;

const TICK_MILLISECONDS = 25;
/** Allows for a USB adapter, which holds bytes back for 16 ms, and for a busy computer. */
const OVERDUE_MILLISECONDS = 100;
/** About a second's worth. They are counted, not timed, so that a pause at this end is not blamed on the Kaypro. */
const SILENT_AFTER_ASKING = 9;
/** How often an idle link checks that the receiver is still there, and has not been started again. */
const IDLE_MILLISECONDS = 500;

const NOTHING: Painting = { bytes: [], cells: [] };

interface SentPacket {
  readonly id: number;
  readonly cells: readonly number[];
  /** How long it keeps the line and the receiver busy, in bytes. */
  readonly cost: number;
  /** When its answer should have come. */
  readonly dueAt: number;
}

export class Mirror {
  readonly #line: SerialLine;
  readonly #baud: number;
  readonly #onState: (state: LinkState) => void;
  readonly #nextId: () => number;
  readonly #changes = new Changes();
  #unanswered: SentPacket[] = [];
  #isGreeted = false;
  #isAllSent = true;
  #payloadBytes = PAYLOAD_BYTES.max;
  #answeredAt = -Infinity;
  #timesAsked = 0;
  #state: LinkState = "no answer";

  constructor(line: SerialLine, baud: number, onState: (state: LinkState) => void) {
    this.#line = line;
    this.#baud = baud;
    this.#onState = onState;
    this.#nextId = idCounter(line.now());
  }

  /** Never waits. A picture that a newer one overtakes is never finished. */
  show(screen: Screen): void {
    this.#changes.want(screen);
    this.#sendChanges();
    this.#reportState();
  }

  /** Ends only when the line does, and rejects with its cause. */
  async run(): Promise<never> {
    for (const reader = new ReplyReader(); ;) {
      if (this.#isTimeToAsk()) {
        this.#timesAsked++;
        this.#send(NOTHING);
      }
      this.#reportState();
      const byte = await this.#line.read(TICK_MILLISECONDS);
      const reply = byte === undefined ? undefined : reader.take(byte);
      if (!reply) continue;
      this.#hear(reply);
      this.#sendChanges();
    }
  }

  #isTimeToAsk(): boolean {
    const [last, now] = [this.#unanswered.at(-1), this.#line.now()];
    if (last) return now > last.dueAt + OVERDUE_MILLISECONDS;
    return !this.#isGreeted || now > this.#answeredAt + IDLE_MILLISECONDS;
  }

  #hear({ id, answer }: Reply): void {
    const index = this.#unanswered.findIndex((packet) => packet.id === id);
    if (index < 0) {
      // The receiver took noise for a packet, or this answer is very late. Anything may be on the screen.
      this.#changes.forget();
      return;
    }
    this.#answeredAt = this.#line.now();
    this.#timesAsked = 0;
    const lost = this.#unanswered.splice(0, index + 1).slice(0, -1);
    const lostCells = lost.flatMap(({ cells }) => cells);
    this.#changes.forget(lostCells);
    const size = lostCells.length > 0 ? Math.floor(this.#payloadBytes / 2) : this.#payloadBytes + PAYLOAD_BYTES.growth;
    this.#payloadBytes = Math.min(Math.max(size, PAYLOAD_BYTES.min), PAYLOAD_BYTES.max);
    // A receiver that has just started answers so until it is greeted, and its screen is blank.
    this.#isGreeted = answer === ANSWER.done;
    if (!this.#isGreeted) this.#changes.forget();
  }

  #sendChanges(): void {
    this.#isAllSent = false;
    while (this.#isGreeted && !this.#isAllSent && this.#hasRoom()) {
      const painting = this.#changes.takeNext(this.#payloadBytes);
      if (painting) this.#send(painting);
      else this.#isAllSent = true;
    }
  }

  #hasRoom(): boolean {
    return this.#unanswered.reduce((sum, { cost }) => sum + cost, 0) < MAX_COST_UNDER_WAY;
  }

  #send({ bytes, cells }: Painting): void {
    const id = this.#nextId();
    const packet = packetBytes(id, this.#isGreeted ? REQUEST.paint : REQUEST.hello, bytes);
    const cost = packet.length + cells.length * PAINT_COST;
    const lineFreeAt = Math.max(this.#line.now(), this.#unanswered.at(-1)?.dueAt ?? 0);
    const dueAt = lineFreeAt + millisecondsToSend(cost + REPLY_WIRE_BYTES, this.#baud);
    this.#unanswered.push({ id, cells, cost, dueAt });
    if (this.#unanswered.length > MAX_UNANSWERED) this.#changes.forget(this.#unanswered.shift()?.cells);
    this.#line.post(packet);
  }

  #reportState(): void {
    const isSilent = this.#timesAsked > SILENT_AFTER_ASKING;
    const isPainting = !this.#isAllSent || this.#unanswered.some(({ cells }) => cells.length > 0);
    const state = isSilent || !this.#isGreeted ? "no answer" : isPainting ? "sending" : "shown";
    if (state === this.#state) return;
    this.#state = state;
    this.#onState(state);
  }
}
