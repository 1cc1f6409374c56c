// Flattens a library or disk: packed members are unpacked, and nested libraries are replaced by their members.
import type { NamedBytes } from "../base/bytes.js";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { GivenValues } from "../base/options.js";
import { grouped, printable } from "../base/wording.js";
import { Allowance } from "./archives/allowance.js";
import type { Collection, Member, Reader, Reading } from "./reader.js";
import { recogniseContainer } from "./recognise.js";

interface Location {
  /** The libraries that it lies in, outermost first. */
  readonly path: readonly string[];
  readonly name: string;
  /** Its name as the directory has it, which differs where it was packed. */
  readonly storedName: string;
  readonly user: number | undefined;
}

/** A file, a picture that is not a separate file (as in SCS-Draw), or why a member cannot be opened. */
export type Item = Location &
  ({ readonly bytes: Uint8Array } | { readonly reader: Reader; read(): Reading } | { readonly error: InputError });

export interface Contents {
  readonly items: readonly Item[];
  readonly notices: readonly string[];
}

export function contentsOf(outer: Reader, collection: Collection, values: GivenValues): Contents {
  const allowance = new Allowance();
  const items: Item[] = [];
  const notices: string[] = [];
  let visited = 0;

  const addAll = (
    reader: Reader,
    { members, ...rest }: Collection,
    parent: Location | undefined,
    depth: number,
  ): void => {
    const isWrapping = reader.container === "wrapping";
    const path = parent ? [...parent.path, ...(isWrapping ? [] : [parent.name])] : [];
    notices.push(...rest.notices.map((notice) => [...path, notice].join(": ")));
    for (const member of members) {
      if (!isWrapping && ++visited > LIMITS.archiveEntries) return;
      const name = printable(member.name);
      const storedName = isWrapping && parent ? parent.storedName : name;
      add(reader, member, { path, name, storedName, user: member.user ?? parent?.user }, depth);
    }
  };

  const add = (reader: Reader, member: Member, location: Location, depth: number): void => {
    if ("read" in member) return void items.push({ ...location, reader, read: () => member.read() });
    try {
      const file: NamedBytes = { name: location.name, bytes: member.unpack(allowance) };
      const inner = recogniseContainer(file);
      if (inner && depth >= LIMITS.archiveNesting)
        throw new InputError(`archives are nested past the limit of ${LIMITS.archiveNesting} deep`);
      const found = inner?.read(file, values);
      if (!inner || !found || !("members" in found)) return void items.push({ ...location, bytes: file.bytes });
      addAll(inner, found, location, depth + 1);
      // With no members to stand for it, it would vanish from the listing.
      if (found.members.length === 0)
        items.push({ ...location, bytes: file.bytes, error: new InputError(`${inner.label}, with nothing in it`) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      items.push({ ...location, error });
    }
  };

  addAll(outer, collection, undefined, 1);
  if (visited > LIMITS.archiveEntries)
    throw new InputError(`it holds more than the limit of ${grouped(LIMITS.archiveEntries)} entries`);
  return { items, notices };
}
