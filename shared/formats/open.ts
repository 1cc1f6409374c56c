import type { NamedBytes } from "../base/bytes.js";
import { InputError, namingFile, UsageError } from "../base/errors.js";
import { checkFileSize } from "../base/limits.js";
import type { GivenValues } from "../base/options.js";
import { counted, printable, someOf } from "../base/wording.js";
import { contentsOf, type Item } from "./contents.js";
import type { Reader, Reading } from "./reader.js";
import { mismatchNotices, recognise, recogniseContainer } from "./recognise.js";
import { READERS } from "./registry.js";
import { unsupportedFileMessage } from "./wrong-kind.js";

export interface OpenOptions extends GivenValues {
  /** A reader's id, to override recognition. For a packed file, or with `entry`, it is for the picture inside. */
  readonly from?: string | undefined;
  /** The member of a library or disk to open, in either case. */
  readonly entry?: string | undefined;
  /** The one frame of an animated picture to take, counting from 1. Other formats still give all their screens. */
  readonly frame?: number | undefined;
  /** Without `frame`: an animated picture gives only its first frame, with a notice. */
  readonly still?: boolean | undefined;
  /** A photo comes at once as a rough preview, for the editor to finish. */
  readonly draft?: boolean | undefined;
  /** The id of the writer whose file a picture's `maxBytes` is for. That writer's options count too. */
  readonly to?: string | undefined;
}

export interface Opened extends Reading {
  /** The file's name, or the member's. It never holds a path. */
  readonly name: string;
  readonly reader: Reader;
}

export interface Entry {
  /** Unique in its listing: "PIC.ART", "3:PIC.ART" for the same name in another user area, or "INNER.LBR/PIC.ART". */
  readonly name: string;
  /** What else `--entry` knows it by. */
  readonly aliases: readonly string[];
  /** In bytes, once unpacked. A damaged member has none, nor has a picture that is not a separate file. */
  readonly size: number | undefined;
  /** Throws an InputError where the member is damaged or is not a picture. */
  open(): Opened;
}

/** A library or disk, with nested ones flattened. */
export interface Listing {
  readonly reader: Reader;
  readonly entries: readonly Entry[];
  readonly notices: readonly string[];
}

const MAX_NAMES_SHOWN = 8;

/** The picture in a file, or the list of what a library or disk holds. */
export function examineFile(file: NamedBytes, options: OpenOptions = {}): Opened | Listing {
  checkFileSize(file.name, file.bytes.length);
  return namingFile(file.name, () => examine(file, options));
}

/** The picture in a file, or in the member that `options.entry` names. */
export function openFile(file: NamedBytes, options: OpenOptions = {}): Opened {
  const found = examineFile(file, options);
  return namingFile(file.name, () => {
    const { entry } = options;
    if ("entries" in found) {
      const opened = chooseEntry(found.entries, entry).open();
      return { ...opened, notices: [...found.notices, ...opened.notices] };
    }
    if (entry !== undefined && entry.toUpperCase() !== found.name.toUpperCase())
      throw new InputError(`this is not a library or disk, so it has no entry ${entry}`);
    return found;
  });
}

export function readerNamed(id: string): Reader {
  const reader = READERS.find((candidate) => candidate.id === id.toLowerCase());
  if (!reader) throw new UsageError(`--from takes one of ${READERS.map((known) => known.id).join(", ")}, not "${id}"`);
  return reader;
}

function examine(file: NamedBytes, options: OpenOptions): Opened | Listing {
  const forced = options.from === undefined ? undefined : readerNamed(options.from);
  const forPicture = forced?.container ? undefined : forced;
  const reader = forced?.container ? forced : recogniseContainer(file);
  const overridden = forPicture && reader?.container === "library" && options.entry === undefined;
  const found = overridden || file.bytes.length === 0 ? undefined : reader?.read(file, options);
  if (!reader || !found || !("members" in found)) return openPicture(file, options, forPicture);

  const { items, notices } = contentsOf(reader, found, options);
  const open = (item: Item): Opened => ({ ...openItem(item, options, forPicture), name: withoutPath(item.name) });
  if (reader.container === "wrapping" && items[0]?.path.length === 0) return open(items[0]);
  return { reader, notices, entries: entriesOf(items, open) };
}

function openPicture(file: NamedBytes, options: OpenOptions, forced: Reader | undefined): Opened {
  if (file.bytes.length === 0) throw new InputError("the file is empty");
  const reader = forced ?? recognise(file, (options.codePage ?? "guess") !== "guess");
  try {
    const reading = reader.read(file, options);
    if ("members" in reading) throw new Error(`The reader ${reader.id} gives members, but is no container`);
    const warnings = forced ? [] : mismatchNotices(file, reader, reading);
    return { ...reading, notices: [...warnings, ...reading.notices], name: file.name, reader };
  } catch (error) {
    // The reader may have been chosen by extension alone. Naming the file's real format helps more than its error.
    const unsupported = error instanceof InputError ? unsupportedFileMessage(file) : undefined;
    throw unsupported === undefined ? error : new InputError(unsupported);
  }
}

function openItem(item: Item, options: OpenOptions, forced: Reader | undefined): Omit<Opened, "name"> {
  if ("error" in item) throw item.error;
  if ("read" in item) return { ...item.read(), reader: item.reader };
  return openPicture({ name: withoutPath(item.name), bytes: item.bytes }, options, forced);
}

/** A member's name may be offered as the name to save under, so it must not work as a path. */
function withoutPath(name: string): string {
  return name.replace(/[/\\:]|^\./g, "-");
}

function entriesOf(items: readonly Item[], open: (item: Item) => Opened): Entry[] {
  const taken = new Set<string>();
  return items.map((item) => {
    const full = [...item.path, item.name].join("/");
    const inArea = item.user === undefined ? full : `${item.user}:${full}`;
    let name = taken.has(full.toUpperCase()) ? inArea : full;
    for (let copy = 2; taken.has(name.toUpperCase()); copy++) name = `${full} (${copy})`;
    taken.add(name.toUpperCase());
    return {
      name,
      aliases: [inArea, item.name, item.storedName],
      size: "bytes" in item ? item.bytes.length : undefined,
      open: () => namingFile(name, () => open(item)),
    };
  });
}

function chooseEntry(entries: readonly Entry[], wanted: string | undefined): Entry {
  if (entries.length === 0) throw new InputError("there is nothing in it");
  const namesOf = (some: readonly Entry[]): string =>
    someOf(
      some.map(({ name }) => name),
      MAX_NAMES_SHOWN,
    );
  const holds = `it holds ${counted(entries.length, "entry", "entries")} (${namesOf(entries)})`;
  if (wanted === undefined) {
    if (entries.length > 1) throw new InputError(`${holds}; choose one with --entry`);
    return entries[0];
  }
  const isWanted = (name: string): boolean => name.toUpperCase() === wanted.trim().toUpperCase();
  const named = entries.filter(({ name }) => isWanted(name));
  const matches = named.length > 0 ? named : entries.filter(({ aliases }) => aliases.some(isWanted));
  if (matches.length === 0) throw new InputError(`there is no entry ${printable(wanted)}; ${holds}`);
  if (matches.length > 1) throw new InputError(`${printable(wanted)} could be any of ${namesOf(matches)}; choose one`);
  return matches[0];
}
