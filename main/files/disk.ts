// Reading and writing users' files, for the window and the command line alike.
import { randomUUID } from "node:crypto";
import { constants, fstatSync, realpathSync, statSync } from "node:fs";
import { access, chmod, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import writeFileAtomic from "write-file-atomic";
import type { NamedBytes } from "../../shared/base/bytes.js";
import { InputError, messageOf } from "../../shared/base/errors.js";
import { checkFileSize } from "../../shared/base/limits.js";
import { isHeld, retryWhileHeld } from "./held-files.js";
import { foldPath, windowsDeviceOf } from "./system-names.js";

const ERROR_MESSAGES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large for the disk",
  EBUSY: "another program is using it",
  ENAMETOOLONG: "the name is too long",
};

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

function fileError(path: string, action: string, error: unknown): InputError {
  return error instanceof InputError
    ? error
    : new InputError(`${path}: cannot be ${action}: ${ERROR_MESSAGES[codeOf(error)] ?? messageOf(error)}`);
}

/** Collects a stream's bytes, giving up as soon as they pass the limit. */
export async function readAll(name: string, chunks: AsyncIterable<Uint8Array>): Promise<NamedBytes> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkFileSize(name, (size += chunk.length));
    parts.push(chunk);
  }
  const joined = Buffer.concat(parts);
  // A plain Uint8Array, because a Buffer's slice() does not copy.
  return { name, bytes: new Uint8Array(joined.buffer, joined.byteOffset, joined.length) };
}

export async function readUserFile(path: string): Promise<NamedBytes> {
  try {
    checkFileSize(path, (await stat(path)).size);
    return await readAll(basename(path), (await open(path)).createReadStream({ highWaterMark: 1 << 20 }));
  } catch (error) {
    throw fileError(path, "read", error);
  }
}

export async function exists(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined)) !== undefined;
}

/** The same for every path and link that leads to one file. A missing file is identified by its folder and name. */
function fileIdOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network and FAT drives have no inode numbers.
    return ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;
  } catch {
    const folder = dirname(resolve(path));
    return folder === resolve(path) ? folder : `${fileIdOf(folder)}/${foldPath(basename(path))}`;
  }
}

function descriptorIdOf(descriptor: number): string {
  const { dev, ino } = fstatSync(descriptor, { bigint: true });
  return ino === 0n ? `descriptor ${descriptor}` : `${dev}:${ino}`;
}

/** Each is a path, or the descriptor of an open file such as standard input. */
export function isSameFile(a: string | number, b: string | number): boolean {
  const [idA, idB] = [a, b].map((file) => (typeof file === "number" ? descriptorIdOf(file) : fileIdOf(file)));
  return idA === idB;
}

/** False for a folder, a pipe, a device or a missing file. */
export function isRegularFile(file: string | number): boolean {
  try {
    return (typeof file === "number" ? fstatSync(file) : statSync(file)).isFile();
  } catch {
    return false;
  }
}

/** Whether it is a port, a pipe or the like. */
export async function isDevice(path: string): Promise<boolean> {
  if (windowsDeviceOf(path)) return true;
  const found = await stat(path).catch(() => undefined);
  return found !== undefined && !found.isFile() && !found.isDirectory();
}

export interface FileToWrite {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Renaming over a file would ignore its write protection, and would replace a device such as a printer port. */
async function checkWritable(path: string): Promise<"file" | "device"> {
  if (windowsDeviceOf(path)) return "device";
  const found = await stat(path).catch(() => undefined);
  if (!found) return "file";
  if (found.isDirectory()) throw new InputError(`${path}: cannot be written: ${ERROR_MESSAGES.EISDIR}`);
  await access(path, constants.W_OK);
  return found.isFile() ? "file" : "device";
}

/** Atomic: on any failure the old file stays as it was. */
export async function writeUserFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    if ((await checkWritable(path)) === "device") await writeToDevice(path, bytes);
    // write-file-atomic cannot try its rename again.
    else if (process.platform === "win32") await writeThenRename([{ path, bytes }]);
    else await writeFileAtomic(path, Buffer.from(bytes));
  } catch (error) {
    throw fileError(path, "written", error);
  }
}

async function writeToDevice(path: string, bytes: Uint8Array): Promise<void> {
  const windowsDevice = windowsDeviceOf(path);
  // Windows opens a device only as a file that exists already.
  const device = await (windowsDevice ? open(windowsDevice, "r+") : open(path, "w"));
  await device.writeFile(bytes).finally(() => device.close());
}

/** Writes all the files or none. */
export function writeUserFiles(files: readonly FileToWrite[]): Promise<void> {
  return files.length === 1 ? writeUserFile(files[0].path, files[0].bytes) : writeThenRename(files);
}

async function replace(from: string, to: string): Promise<void> {
  try {
    await retryWhileHeld(() => rename(from, to));
  } catch (error) {
    throw isHeld(error) ? new InputError(`${to}: cannot be written: ${ERROR_MESSAGES.EBUSY}`) : error;
  }
}

/** Each file has a temporary name until all have been written. */
async function writeThenRename(files: readonly FileToWrite[]): Promise<void> {
  const staged: { from: string; to: string }[] = [];
  let current = "";
  try {
    for (const { path, bytes } of files) {
      if ((await checkWritable((current = path))) === "device")
        throw new InputError(
          `${path}: cannot be written: it is a device, which cannot hold an export of several files`,
        );
      const { mode } = await stat(path).catch(() => ({ mode: undefined }));
      const to = await realpath(path).catch(() => path);
      const from = `${to}.${randomUUID().slice(0, 8)}.part`;
      staged.push({ from, to });
      await writeFile(from, bytes, { mode, flag: "wx", flush: true });
      // The umask may have taken some permissions away. A FAT disk has none to set.
      if (mode !== undefined) await chmod(from, mode).catch(() => undefined);
    }
    for (const { from, to } of staged) await replace(from, (current = to));
  } catch (error) {
    await Promise.allSettled(staged.map(({ from }) => retryWhileHeld(() => rm(from, { force: true }))));
    throw fileError(current, "written", error);
  }
}
