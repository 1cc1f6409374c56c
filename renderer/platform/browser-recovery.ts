// Unsaved work in the browser's own storage. A tab holds a lock on its copy, so a copy without one has lost its tab.
import { createStore, del, keys, promisifyRequest, set } from "idb-keyval";
import { Queue } from "../../shared/base/queue.js";
import { counted } from "../../shared/base/wording.js";
import type { DocumentTransfer, Requests, UnsavedWork } from "../../shared/platform/platform.js";
import { holdLock, isLocked, uniqueName } from "./browser-locks.js";
import { migrateRecoveryCopies } from "./browser-migrations.js";

const RECOVERED_NOTICE = "This is unsaved work, recovered from the last time that KayPaint was open in this browser.";

const store = createStore("kaypaint", "recovery");
const ownKey = uniqueName();
/** Writes and removals take turns, so that a slow write cannot bring back a copy that was dropped. */
const queue = new Queue();

export function lockOwnCopy(): void {
  holdLock(ownKey);
}

async function abandonedKeys(): Promise<string[]> {
  const all = await keys<string>(store);
  const locked = await Promise.all(all.map(isLocked));
  return all.filter((_, index) => !locked[index]);
}

/** Moves a copy to this tab's key in one transaction, so that two tabs that start together cannot both have it. */
function adopt(key: string): Promise<UnsavedWork | undefined> {
  return store("readwrite", async (copies) => {
    const work = await promisifyRequest<UnsavedWork | undefined>(copies.get(key));
    if (!work) return undefined;
    copies.put(work, ownKey);
    copies.delete(key);
    await promisifyRequest(copies.transaction);
    return work;
  });
}

function describeRest(count: number): string[] {
  return count > 0 ? [`To recover ${counted(count, "more drawing")}, open KayPaint in another tab for each.`] : [];
}

/** A tab holds one document, so it takes one copy. */
export async function takeRecovered(): Promise<DocumentTransfer | null> {
  await migrateRecoveryCopies((key, work) => set(key, work, store));
  const abandoned = await abandonedKeys();
  for (let key; (key = abandoned.pop()) !== undefined;) {
    const work = await adopt(key);
    const notices = [RECOVERED_NOTICE, ...describeRest(abandoned.length)];
    if (work) return { ...work, token: null, stream: null, unsaved: true, notices };
  }
  return null;
}

/** Commits at once, since a page that is being left may never run again. */
function keep(work: UnsavedWork): Promise<void> {
  return store("readwrite", (copies) => {
    copies.put(work, ownKey);
    copies.transaction.commit();
    return promisifyRequest(copies.transaction);
  });
}

export const keepForRecovery: Requests["keepForRecovery"] = (work) =>
  queue.run(() => (work ? keep(work) : del(ownKey, store)));
