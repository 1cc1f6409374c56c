// Which file each of the editor's tabs has open. The tabs tell each other, and each holds a lock while it lives.
import { holdLock, isLocked, uniqueName } from "./browser-locks.js";

interface Announcement {
  readonly tab: string;
  readonly handle: FileSystemFileHandle | null;
  /** Set by a tab that has just started, and wants to hear from the others. */
  readonly isNew: boolean;
}

export interface OpenDocument {
  readonly handle: FileSystemFileHandle;
  readonly where: "this" | "another";
}

const thisTab = uniqueName();
const handles = new Map<string, FileSystemFileHandle | null>();
let channel: BroadcastChannel | undefined;

function announce(isNew: boolean): void {
  channel?.postMessage({ tab: thisTab, handle: handles.get(thisTab) ?? null, isNew } satisfies Announcement);
}

export function joinOtherTabs(): void {
  holdLock(thisTab);
  channel = new BroadcastChannel("kaypaint documents");
  channel.onmessage = ({ data }: MessageEvent<Announcement>): void => {
    handles.set(data.tab, data.handle);
    if (data.isNew) announce(false);
  };
  announce(true);
}

export function setOwnHandle(handle: FileSystemFileHandle | null): void {
  handles.set(thisTab, handle);
  announce(false);
}

export async function openDocuments(): Promise<OpenDocument[]> {
  const open: OpenDocument[] = [];
  for (const [tab, handle] of handles)
    if (handle && (await isLocked(tab))) open.push({ handle, where: tab === thisTab ? "this" : "another" });
  return open;
}

export async function findDocument<Found extends OpenDocument>(
  documents: readonly Found[],
  handle: FileSystemFileHandle,
): Promise<Found | undefined> {
  for (const document of documents) if (await document.handle.isSameEntry(handle)) return document;
  return undefined;
}
