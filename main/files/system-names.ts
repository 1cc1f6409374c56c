// How Windows and macOS read a path.

const WINDOWS_DEVICE = /^(?:\\\\\.\\)?(PRN|AUX|NUL|LPT\d|COM\d+):?$/i;

/** On Windows a printer or port has a name and no file, and Node finds it only by its full form, as \\.\LPT1. */
export function windowsDeviceOf(path: string): string | undefined {
  const name = process.platform === "win32" ? WINDOWS_DEVICE.exec(path)?.[1] : undefined;
  return name && `\\\\.\\${name.toUpperCase()}`;
}

/** The same for all spellings of a path: the disks of Windows and macOS ignore letter case, unless set up not to. */
export function foldPath(path: string): string {
  if (process.platform === "darwin") return path.normalize().toLowerCase();
  return process.platform === "win32" ? path.toLowerCase() : path;
}
