// Files through the browser's pickers where it has them, and as uploads and downloads where not.
import { zipSync } from "fflate";
import { messageOf } from "../../shared/base/errors.js";
import { extensionOf, numberedName, stemOf } from "../../shared/base/file-names.js";
import { checkFileSize } from "../../shared/base/limits.js";
import {
  type ChosenFile,
  type Destination,
  type DestinationRequest,
  type DroppedFile,
  type FileHandle,
  MAX_DOWNLOADS,
  openDocumentError,
  type Requests,
} from "../../shared/platform/platform.js";
import { findDocument, openDocuments, setOwnHandle } from "./browser-tabs.js";

interface Pickers {
  showOpenFilePicker?(): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: { suggestedName: string; types: object[] }): Promise<FileSystemFileHandle>;
}

interface Choice {
  readonly name: string;
  /** Null for a download. */
  readonly handle: FileSystemFileHandle | null;
  /** The file's time when we last read or wrote it. */
  modified?: number;
}

const DOWNLOAD_TIMEOUT_MS = 60_000;
const pickers = globalThis as Pickers;
const choices = new Map<string, Choice>();

function grant(choice: Choice): FileHandle {
  const token = String(choices.size);
  choices.set(token, choice);
  return { token, name: choice.name };
}

function choiceOf(token: string): Choice {
  const choice = choices.get(token);
  if (!choice) throw new Error("That file was not chosen in KayPaint.");
  return choice;
}

function isNamed(error: unknown, name: string): boolean {
  return error instanceof DOMException && error.name === name;
}

function nullIfCancelled(error: unknown): null {
  if (isNamed(error, "AbortError")) return null;
  throw error;
}

export async function readFile(file: DroppedFile): Promise<ChosenFile> {
  checkFileSize(file.name, file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), token: null };
}

function upload(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file" });
    input.onchange = input.oncancel = (): void => resolve(input.files?.[0]);
    input.click();
  });
}

export async function chooseFile(): Promise<ChosenFile | null> {
  if (!pickers.showOpenFilePicker) return upload().then((file) => (file ? readFile(file) : null));
  const [handle] = (await pickers.showOpenFilePicker().catch(nullIfCancelled)) ?? [];
  if (!handle) return null;
  const file = await handle.getFile();
  return { ...(await readFile(file)), ...grant({ name: file.name, handle, modified: file.lastModified }) };
}

/** A name typed without its extension gets one, as in the system's own dialogs. */
function promptForName({ name, filter }: DestinationRequest): string | null {
  const typed = prompt("Name the file. It goes to your Downloads folder.", name)?.trim();
  if (!typed) return null;
  return filter.extensions.includes(extensionOf(typed)) ? typed : `${typed}.${extensionOf(name)}`;
}

function chooseDownload(request: DestinationRequest): Destination | null {
  const name = request.askForName ? promptForName(request) : request.name;
  return name === null ? null : { ...grant({ name, handle: null }), isDownload: true };
}

export const chooseDestination: Requests["chooseDestination"] = async (request) => {
  const { name, filter, purpose } = request;
  // A picker grants one file only, so numbered files are downloads.
  if (!pickers.showSaveFilePicker || purpose === "numbered") return chooseDownload(request);
  // The picker empties the file that is picked, so the open documents are read first, to be put back.
  const documents = await Promise.all(
    (await openDocuments()).map(async (open) => ({ ...open, bytes: await bytesOf(open.handle) })),
  );
  const accept = { "application/x-kaypaint-file": filter.extensions.map((extension) => `.${extension}`) };
  const types = [{ description: filter.label, accept }];
  const handle = await pickers.showSaveFilePicker({ suggestedName: name, types }).catch((error: unknown) =>
    // A picker opens only within a few seconds of a click or a key, and a long export outlasts that.
    isNamed(error, "SecurityError") ? "refused" : nullIfCancelled(error),
  );
  if (handle === "refused") return chooseDownload(request);
  if (!handle) return null;
  const open = await findDocument(documents, handle);
  if (!open || (open.where === "this" && purpose === "save")) return grant({ name: handle.name, handle });
  if (open.bytes && (await handle.getFile()).size === 0) {
    const own = [...choices.values()].find((choice) => choice.handle === open.handle);
    await write(own ?? { name: handle.name, handle }, handle, open.bytes);
  }
  throw openDocumentError(handle.name, open.where);
};

async function bytesOf(handle: FileSystemFileHandle): Promise<Uint8Array | undefined> {
  const file = await handle.getFile().catch(() => undefined);
  return file && new Uint8Array(await file.arrayBuffer());
}

export function setOwnDocument(token: string | null): void {
  setOwnHandle(token === null ? null : choiceOf(token).handle);
}

/** A page cannot bring another tab forward, so it says where the file is. Its own file may be read again. */
export const claimDocument: Requests["claimDocument"] = async (token) => {
  const { name, handle } = choiceOf(token);
  const open = handle && (await findDocument(await openDocuments(), handle));
  if (open?.where === "another") throw new Error(`${name} is already open in another tab.`);
  return true;
};

function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIMEOUT_MS);
}

/** The browser writes to a copy, and swaps it in on closing. */
async function write(choice: Choice, handle: FileSystemFileHandle, bytes: Uint8Array): Promise<void> {
  try {
    const stream = await handle.createWritable();
    await stream.write(bytes.slice());
    await stream.close();
  } catch (error) {
    const reason = isNamed(error, "NotAllowedError") ? "the browser was not allowed to change it" : messageOf(error);
    throw new Error(`${choice.name}: cannot be written: ${reason}`, { cause: error });
  }
  choice.modified = (await handle.getFile()).lastModified;
}

/** False when another program has changed the file, and the user keeps that. */
async function writeOrDownload(choice: Choice, bytes: Uint8Array): Promise<boolean> {
  const { name, handle, modified } = choice;
  if (!handle) {
    download(name, bytes);
    return true;
  }
  const now = (await handle.getFile().catch(() => undefined))?.lastModified;
  const changed = modified !== undefined && now !== undefined && now !== modified;
  if (changed && !confirm(`${name} was changed by another program. Replace it?`)) return false;
  await write(choice, handle, bytes);
  return true;
}

export const saveDocument: Requests["saveDocument"] = ({ token, bytes }) => writeOrDownload(choiceOf(token), bytes);

function downloadNumbered(name: string, parts: readonly Uint8Array[]): void {
  const files = parts.map((bytes, index) => [numberedName(name, index + 1, parts.length), bytes] as const);
  if (files.length > MAX_DOWNLOADS) download(`${stemOf(name)}.zip`, zipSync(Object.fromEntries(files)));
  else for (const file of files) download(...file);
}

export const writeFiles: Requests["writeFiles"] = async ({ token, parts, companions }) => {
  const choice = choiceOf(token);
  if (parts.length > 1) downloadNumbered(choice.name, parts);
  else if (!(await writeOrDownload(choice, parts[0]))) return null;
  for (const { name, bytes } of companions) download(name, bytes);
  return companions.map(({ name }) => name);
};
