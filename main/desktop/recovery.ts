import { mkdir, readdir, readFile, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod/mini";
import { concatBytes } from "../../shared/base/bytes.js";
import { Queue } from "../../shared/base/queue.js";
import { writeUserFile } from "../files/disk.js";
import { retryWhileHeld } from "../files/held-files.js";

const EXTENSION = ".recovery";
const NEWLINE = 0x0a;

/** `stamp` is the file's size and time when it was last read or written. */
const headerSchema = z.object({ name: z.string(), path: z.nullable(z.string()), stamp: z.optional(z.string()) });

export interface Recovered extends z.infer<typeof headerSchema> {
  readonly document: Uint8Array;
}

/** Copies of unsaved work, one file for each window: a line of JSON that says whose it is, then the document. */
export class Recovery {
  readonly #folder: string;
  /** Writes and removals take turns, so that a slow write cannot bring back a copy that was dropped. */
  readonly #queue = new Queue();

  constructor(folder: string) {
    this.#folder = folder;
  }

  keep(id: string, { document, ...header }: Recovered): Promise<void> {
    return this.#queue.run(async () => {
      await mkdir(this.#folder, { recursive: true });
      await writeUserFile(this.#pathOf(id), concatBytes(Buffer.from(`${JSON.stringify(header)}\n`), document));
    });
  }

  drop(id: string): Promise<void> {
    return this.#queue.run(() => retryWhileHeld(() => rm(this.#pathOf(id), { force: true })));
  }

  async ids(): Promise<string[]> {
    const names = await readdir(this.#folder).catch(() => []);
    return names.filter((name) => name.endsWith(EXTENSION)).map((name) => name.slice(0, -EXTENSION.length));
  }

  /** The work, or a sentence on why it cannot be had; nothing when there is no copy. */
  read(id: string): Promise<Recovered | string | undefined> {
    const path = this.#pathOf(id);
    return this.#queue.run(async () => {
      const file = await readFile(path).catch(() => undefined);
      if (!file) return undefined;
      const { decodeDocument } = await import("../../shared/formats/kaypaint/kaypaint.js");
      try {
        const headerEnd = file.indexOf(NEWLINE);
        const document = Uint8Array.from(file.subarray(headerEnd + 1));
        decodeDocument(document);
        return { ...headerSchema.parse(JSON.parse(file.toString("utf8", 0, headerEnd))), document };
      } catch {
        await retryWhileHeld(() => rename(path, `${path}.damaged`));
        return `Unsaved work was found but could not be read. It is kept as ${path}.damaged.`;
      }
    });
  }

  #pathOf(id: string): string {
    return join(this.#folder, id + EXTENSION);
  }
}
