import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "./support/editor";

test("the window has no Node, and can neither fetch, navigate nor open another", async ({ editor }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const seen = await editor.page.evaluate(async (address) => {
    const inline = Object.assign(document.createElement("script"), { textContent: "window.ran = true" });
    document.head.append(inline);
    const fetched = await fetch(address, { mode: "no-cors" }).then(
      () => true,
      () => false,
    );
    const opened = open(address) !== null;
    location.href = address;
    await new Promise((later) => setTimeout(later, 500));
    return {
      node: "require" in window || "process" in window,
      ran: "ran" in window,
      fetched,
      opened,
      at: location.href,
    };
  }, address);
  server.close();
  expect({ ...seen, requests }).toEqual({
    node: false,
    ran: false,
    fetched: false,
    opened: false,
    at: "kaypaint://editor/index.html",
    requests: 0,
  });
});

test("the main process refuses malformed messages, and files that the user did not choose", async ({ editor }) => {
  await editor.saveAs("chosen.kaypaint");
  writeFileSync(editor.file("private.txt"), "private");
  const answers = await editor.page.evaluate(async (path) => {
    const platform = Reflect.get(window, "kaypaintPlatform");
    const parts = [new Uint8Array(1)];
    const { token } = await platform.chooseDestination({
      title: "",
      name: "",
      filter: { label: "", extensions: [] },
      purpose: "export",
    });
    const requests = [
      platform.writeFiles({ token: path, parts, companions: [] }),
      platform.writeFiles({ token: crypto.randomUUID(), parts, companions: [] }),
      platform.writeFiles({ token, parts, companions: [{ name: "beside.txt", bytes: parts[0] }] }),
      platform.saveDocument({ token: path, bytes: parts[0] }),
      platform.claimDocument(crypto.randomUUID()),
      platform.desktop.openRecent(path),
      platform.changeSettings({ phosphor: "red" }),
    ];
    return (await Promise.allSettled(requests)).map(({ status }) => status);
  }, editor.file("private.txt"));
  expect(answers).toEqual(Array(7).fill("rejected"));
  expect(existsSync(editor.file("beside.txt"))).toBe(false);
});
