// Unsaved work in the browser's own storage. A tab holds a lock on its copy, so a copy without one was left by a crash.
import { Queue } from "../../shared/base/queue.js";
import { type DocumentTransfer, RECOVERED_NOTICE, type Requests } from "../../shared/platform/platform.js";

const STORE = "recovery";
const NAME_HEADER = "X-Name";

let ownKey: string | undefined;
/** Writes and removals take turns, so that a slow write cannot bring back a copy that was dropped. */
const queue = new Queue();

/** Takes the lock until the tab closes, if it is free. */
function claim(key: string): Promise<boolean> {
  return new Promise((resolve) => {
    void navigator.locks.request(key, { ifAvailable: true }, (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    });
  });
}

export async function takeRecovered(): Promise<DocumentTransfer | null> {
  const store = await caches.open(STORE).catch(() => undefined);
  for (const { url } of (await store?.keys()) ?? []) {
    const copy = (await claim(url)) && (await store?.match(url));
    if (!copy) continue;
    ownKey = url;
    return {
      name: decodeURIComponent(copy.headers.get(NAME_HEADER) ?? ""),
      document: new Uint8Array(await copy.arrayBuffer()),
      token: null,
      stream: null,
      unsaved: true,
      notices: [RECOVERED_NOTICE],
    };
  }
  return null;
}

export const keepForRecovery: Requests["keepForRecovery"] = (work) =>
  queue.run(async () => {
    if (!ownKey) await claim((ownKey = `${location.origin}/${STORE}/${crypto.randomUUID()}`));
    const store = await caches.open(STORE);
    if (!work) return void (await store.delete(ownKey));
    const headers = { [NAME_HEADER]: encodeURIComponent(work.name) };
    await store.put(ownKey, new Response(work.document.slice(), { headers }));
  });
