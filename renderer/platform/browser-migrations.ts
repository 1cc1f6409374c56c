// Version 1.0 stored things under plain names, which on a web site may be another program's. It ran only on this host.
import type { UnsavedWork } from "../../shared/platform/platform.js";
import { isLocked } from "./browser-locks.js";

const OLD_HOST = "127.0.0.1";
const OLD_SETTINGS_KEY = "settings";
const OLD_RECOVERY_CACHE = "recovery";

export function oldSettingsText(): string | null {
  return location.hostname === OLD_HOST ? localStorage.getItem(OLD_SETTINGS_KEY) : null;
}

/** Each old copy is dropped only once `keep` has stored it. */
export async function migrateRecoveryCopies(keep: (key: string, work: UnsavedWork) => Promise<void>): Promise<void> {
  if (location.hostname !== OLD_HOST || !(await caches.has(OLD_RECOVERY_CACHE))) return;
  const cache = await caches.open(OLD_RECOVERY_CACHE);
  for (const { url } of await cache.keys()) {
    const copy = await cache.match(url);
    const name = copy?.headers.get("X-Name");
    if (!copy || !name || (await isLocked(url))) continue;
    await keep(url, { name: decodeURIComponent(name), document: new Uint8Array(await copy.arrayBuffer()) });
    await cache.delete(url);
  }
}
