import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import * as z from "zod/mini";
import { DEFAULT_SETTINGS, restoreSettings, type Settings } from "../../shared/platform/settings.js";
import { codeOf } from "../files/disk.js";
import { retryWhileHeldSync } from "../files/held-files.js";
import { foldPath } from "../files/system-names.js";

const MAX_RECENT_FILES = 10;

const placeSchema = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() });
export type WindowPlace = z.infer<typeof placeSchema>;

const storedSchema = z.object({
  settings: z.unknown(),
  recentFiles: z.catch(z.array(z.string()), []),
  place: z.catch(z.nullable(placeSchema), null),
});

/** What is remembered between runs, in one JSON file. */
export class Preferences {
  settings: Settings = DEFAULT_SETTINGS;
  recentFiles: readonly string[] = [];
  place: WindowPlace | null = null;
  /** What went wrong in loading, for the first window to say. */
  readonly problems: string[] = [];
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
    try {
      const stored = storedSchema.parse(JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")));
      const { settings, damaged } = restoreSettings(stored.settings);
      Object.assign(this, { ...stored, settings });
      if (damaged) this.#setAside();
    } catch (error) {
      if (codeOf(error) !== "ENOENT") this.#setAside();
    }
  }

  noteRecent(path: string): void {
    this.change({
      recentFiles: [path, ...this.recentFiles.filter((other) => foldPath(other) !== foldPath(path))].slice(
        0,
        MAX_RECENT_FILES,
      ),
    });
  }

  /** Synchronous, so that what is changed as the last window closes is on disk before the program ends. */
  change(changes: Partial<Pick<Preferences, "settings" | "recentFiles" | "place">>): void {
    const { settings, recentFiles, place } = Object.assign(this, changes);
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      const text = JSON.stringify({ version: 1, settings, recentFiles, place }, null, 2);
      retryWhileHeldSync(() => writeFileAtomic.sync(this.#path, text, { fsync: false }));
    } catch (error) {
      console.error(`${this.#path}: settings cannot be written (${codeOf(error)}); they last until KayPaint closes`);
    }
  }

  #setAside(): void {
    try {
      copyFileSync(this.#path, `${this.#path}.damaged`);
      this.problems.push(
        `Some settings were damaged and are back at their defaults. The old file is kept as ${this.#path}.damaged.`,
      );
      this.change({});
    } catch {
      this.problems.push(`${this.#path} cannot be read, so the settings are at their defaults.`);
    }
  }
}
