import { fileURLToPath } from "node:url";

/** The built editor. Every bundle that runs on Node lies in out/node, beside it. */
export const EDITOR_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../renderer/", import.meta.url));

/** Scripts come only from the app, and nothing can be fetched from anywhere else. Inline styles are the menus' and dialogs' own. */
export const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

export const SECURITY_HEADERS = {
  // Only a header can forbid framing, or bind the workers.
  "Content-Security-Policy": `${PAGE_POLICY}; frame-ancestors 'none'`,
  "X-Content-Type-Options": "nosniff",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
} as const;
