// Writes out/web. The editor's own build needs no server code, so the site is the very files that the desktop app shows.
import { cpSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const EDITOR = fileURLToPath(new URL("../../out/renderer", import.meta.url));
const SITE = fileURLToPath(new URL("../../out/web", import.meta.url));

rmSync(SITE, { recursive: true, force: true });
cpSync(EDITOR, SITE, { recursive: true });
console.log(`The site is in ${SITE}. Copy that folder to any web server.`);
