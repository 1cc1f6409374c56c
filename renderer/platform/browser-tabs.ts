// Which file each of the editor's tabs has open. The tabs tell each other, and each holds a lock while it lives.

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

const thisTab = `tab ${crypto.randomUUID()}`;
const handles = new Map<string, FileSystemFileHandle | null>();
let channel: BroadcastChannel | undefined;

function announce(isNew: boolean): void {
  channel?.postMessage({ tab: thisTab, handle: handles.get(thisTab) ?? null, isNew } satisfies Announcement);
}

export function joinOtherTabs(): void {
  void navigator.locks.request(thisTab, () => new Promise(() => undefined));
  channel = new BroadcastChannel("documents");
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
  const { held = [] } = await navigator.locks.query();
  return [...handles].flatMap(([tab, handle]) =>
    handle && held.some(({ name }) => name === tab) ? { handle, where: tab === thisTab ? "this" : "another" } : [],
  );
}

export async function findDocument<Found extends OpenDocument>(
  documents: readonly Found[],
  handle: FileSystemFileHandle,
): Promise<Found | undefined> {
  for (const document of documents) if (await document.handle.isSameEntry(handle)) return document;
  return undefined;
}
