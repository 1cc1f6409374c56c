// The files that the user has chosen. A window names one by its token, and can reach no other.
import { randomUUID } from "node:crypto";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { InputError } from "../../shared/base/errors.js";
import type { ChosenFile, FileHandle } from "../../shared/platform/platform.js";
import { readUserFile } from "../files/disk.js";

interface ChosenPath {
  readonly path: string;
  /** The file's size and time when we last read or wrote it. */
  version: string | undefined;
}

const chosenPaths = new Map<string, ChosenPath>();

export async function versionOf(path: string): Promise<string | undefined> {
  const found = await stat(path).catch(() => undefined);
  return found && `${found.size} ${found.mtimeMs}`;
}

function entryOf(token: string): ChosenPath {
  const choice = chosenPaths.get(token);
  if (!choice) throw new InputError("That file was not chosen in KayPaint.");
  return choice;
}

export function grant(path: string, version: string | undefined): FileHandle {
  const token = randomUUID();
  chosenPaths.set(token, { path, version });
  return { token, name: basename(path) };
}

export function pathOf(token: string): string {
  return entryOf(token).path;
}

export function knownVersion(token: string): string | undefined {
  return entryOf(token).version;
}

export async function readChosen(path: string): Promise<ChosenFile & FileHandle> {
  const version = await versionOf(path);
  return { ...(await readUserFile(path)), ...grant(path, version) };
}

/** A file that has vanished is not "changed": writing it again loses nothing. */
export async function changedElsewhere(token: string): Promise<boolean> {
  const now = await versionOf(pathOf(token));
  return now !== undefined && now !== knownVersion(token);
}

export async function noteWritten(token: string): Promise<void> {
  entryOf(token).version = await versionOf(pathOf(token));
}
