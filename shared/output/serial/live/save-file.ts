// Saves a file on the Kaypro's disk through the receiver.
import { latin1Bytes, type NamedBytes, RECORD_BYTES } from "../../../base/bytes.js";
import { InputError } from "../../../base/errors.js";
import { isCpmName, nameOnKaypro } from "../../../base/file-names.js";
import { counted } from "../../../base/wording.js";
import { paddedToRecords } from "../../../machine/terminal/cpm.js";
import type { Progress, ProgressListener, SerialLine } from "../line.js";
import { Conversation } from "./conversation.js";
import { ANSWER, REQUEST } from "./packet.js";
import { noReceiverMessage } from "./receiver.js";

/** In the order of their numbers in CP/M. */
export const DRIVES = { current: "The current drive", a: "A", b: "B", c: "C", d: "D" };
/** The receiver's name for a file until it is whole. */
const TEMPORARY_NAME = "KPLINK.$$$";

/** Longer than a floppy drive takes to start, seek and write. */
const GIVE_UP_SECONDS = 30;

export class FileExistsError extends InputError {}

export interface SaveSettings {
  readonly baud: string;
  /** How many seconds to wait for the receiver to start. */
  readonly wait: number;
  readonly drive: keyof typeof DRIVES;
  readonly replace: boolean;
}

export function checkLinkName(name: string): void {
  if (nameOnKaypro(name) === TEMPORARY_NAME)
    throw new InputError(`${name}: the receiver uses this name itself; give the file another`);
}

function createPayload(name: string, { drive, replace }: SaveSettings): number[] {
  const [stem, extension = ""] = name.split(".");
  return [Object.keys(DRIVES).indexOf(drive), ...latin1Bytes(stem.padEnd(8) + extension.padEnd(3)), Number(replace)];
}

function failure(answer: number | undefined, name: string): InputError {
  switch (answer) {
    case ANSWER.exists:
      return new FileExistsError(`${name} is already on the Kaypro's disk; to replace it, add --replace`);
    case ANSWER.readOnly:
      return new InputError(`${name} on the Kaypro's disk is marked read-only, so it was not replaced`);
    case ANSWER.diskFull:
      return new InputError(`the Kaypro's disk is full, so ${name} was not saved; the other files are as they were`);
    case ANSWER.directoryFull:
      return new InputError(`the Kaypro's disk is full: its directory has no room for ${name}`);
    case ANSWER.notGreeted:
      return new InputError(`KPLINK was started again while ${name} was being sent; send it again`);
    case undefined:
      return new InputError(
        `KPLINK stopped answering while ${name} was being sent; check the cable, and look for a disk error on the Kaypro's screen`,
      );
    default:
      return new InputError(`the Kaypro could not save ${name}`);
  }
}

/** Returns any warnings. */
export async function saveOnKaypro(
  line: SerialLine,
  file: NamedBytes,
  settings: SaveSettings,
  onProgress: ProgressListener,
): Promise<string[]> {
  const [name, baud, total] = [nameOnKaypro(file.name), Number(settings.baud), file.bytes.length];
  let sent = 0;
  const report = (stage: Progress["stage"]): void => onProgress({ stage, sent, total, retries: receiver.retries });
  const receiver: Conversation = new Conversation(line, baud, () => report("waiting"));
  const command = async (request: number, payload: Iterable<number> = []): Promise<void> => {
    const answer = await receiver.ask(request, payload, GIVE_UP_SECONDS).catch(async (error) => {
      // So that half a file takes no room.
      await receiver.tell(REQUEST.discard);
      throw error;
    });
    if (answer !== ANSWER.done) throw failure(answer, name);
    report("sending");
  };

  report("waiting");
  if (!(await receiver.greet(settings.wait)))
    throw new InputError(noReceiverMessage(counted(settings.wait, "second"), baud));
  await command(REQUEST.create, createPayload(name, settings));
  while (sent < total) {
    const record = paddedToRecords(file.bytes.subarray(sent, sent + RECORD_BYTES));
    sent = Math.min(total, sent + RECORD_BYTES);
    await command(REQUEST.write, record);
  }
  await command(REQUEST.finish);
  return isCpmName(file.name) ? [] : [`CP/M needs an 8.3 name, so it is ${name} on the Kaypro.`];
}
