// The editor for a browser, where Electron cannot run. It serves the built app, on the loopback address only.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import type { NamedBytes } from "../../shared/base/bytes.js";
import { EDITOR_FOLDER, SECURITY_HEADERS } from "../files/editor-page.js";

const LOOPBACK = "127.0.0.1";
/** A browser keeps settings and unsaved work by port, so the same one is used whenever it is free. */
const DEFAULT_PORT = 19_840;

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, LOOPBACK), "listening");
  return (server.address() as AddressInfo).port;
}

/** Starts serving, and returns the address to visit. `file` is handed over at an address that cannot be guessed. */
export async function serveEditor(file?: NamedBytes): Promise<string> {
  const secret = randomUUID();
  const serveApp = sirv(EDITOR_FOLDER, { etag: true, maxAge: 0 });
  let host = "";
  const server = createServer((request, response) => {
    // Checking the host stops a web page that has pointed its own name at this address.
    if (request.headers.host !== host || request.method !== "GET") return void response.writeHead(403).end();
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    if (file && request.url === `/file/${secret}`)
      response
        .writeHead(200, { "Content-Type": "application/octet-stream", "Cache-Control": "no-store" })
        .end(file.bytes);
    else serveApp(request, response);
  });
  host = `${LOOPBACK}:${await listen(server, DEFAULT_PORT).catch(() => listen(server, 0))}`;
  return `http://${host}/${file ? `#${new URLSearchParams({ file: secret, name: file.name }).toString()}` : ""}`;
}
