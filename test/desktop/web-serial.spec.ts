// Chromium's own Web Serial. It lists no pseudo-terminals, so it runs in a private mount namespace, where ours takes the
// place of ttyS0 and a policy grants the port. Only the browser's picker is stood in for.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { runInRealTime } from "../firmware/real-time.js";
import { type PseudoTerminal, pseudoTerminalAt } from "../support/pseudo-terminal";
import { installed } from "../support/tools";
import { kaypaint } from "./support/editor";
import { kayproRunning } from "./support/kaypro";
import { test as base, expect, type Tab } from "./support/site";

const [XON, XOFF] = [0x11, 0x13];

const test = base.extend<{ cable: PseudoTerminal; tab: Tab }>({
  async cable({ folder }, use) {
    const cable = await pseudoTerminalAt(`${folder}/port`);
    await use(cable);
    cable.unplug();
  },
  async browserCommand({ folder, cable, site }, use) {
    mkdirSync(`${folder}/etc/policies/managed`, { recursive: true });
    const policy = { SerialAllowAllPortsForUrls: [new URL(site.addressOn("localhost")).origin] };
    writeFileSync(`${folder}/etc/policies/managed/serial.json`, JSON.stringify(policy));
    const mounts = `mount --bind ${cable.port} /dev/ttyS0 && mount --bind ${folder}/etc /etc/chromium`;
    const script = `#!/bin/sh\nexec unshare --mount sh -c '${mounts} && exec chromium "$@"' sh "$@"\n`;
    writeFileSync(`${folder}/chromium`, script, { mode: 0o755 });
    await use(`${folder}/chromium`);
  },
  async tab({ visit }, use) {
    const tab = await visit();
    await tab.page.evaluate(() => {
      navigator.serial.requestPort = async () => {
        // The policy grants every port of the machine, and only ours may be used.
        const ports = await navigator.serial.getPorts();
        if (ports.length !== 1) throw new Error(`There are ${ports.length} ports`);
        return ports[0];
      };
    });
    await tab.draw("Ellipse", [20, 20], [150, 90]);
    await use(tab);
  },
});

const ports = spawnSync("sh", ["-c", "ls -d /sys/class/tty/*/device"]).stdout.toString().trim();
const canMount = spawnSync("unshare", ["--mount", "true"]).status === 0 && existsSync("/etc/chromium");
test.skip(!installed("socat", "rx"), "needs socat and lrzsz");
test.skip(!canMount || ports !== "/sys/class/tty/ttyS0/device", "needs root, and ttyS0 as the only serial port");

async function findPort(tab: Tab) {
  await tab.button("Find…").click();
  await expect(tab.dialog.getByLabel("Port")).toHaveValue("Serial port");
}

async function converted(tab: Tab, ...flags: string[]) {
  return kaypaint("convert", await tab.download(() => tab.keys("Control+s")), "-", ...flags);
}

test("a picture goes by XMODEM, twice over the same port", async ({ tab, cable, folder }) => {
  const stream = await converted(tab, "--to", "stream");
  await tab.menu("File", "Send by Serial Cable…");
  await findPort(tab);
  await tab.expectAccessible();
  for (const name of ["FIRST", "SECOND"]) {
    await tab.button("Send").click();
    await expect(tab.dialog).toContainText("Waiting for the receiver");
    const rx = spawn("rx", ["--binary", name], { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
    rx.stdout.pipe(cable.outgoing, { end: false });
    cable.incoming.pipe(rx.stdin.on("error", () => undefined));
    expect(await once(rx, "exit")).toEqual([0, null]);
    await expect(tab.dialog).toContainText("Sent UNTITLED.TXT to Serial port.");
    expect(readFileSync(`${folder}/${name}`).subarray(0, stream.length)).toEqual(stream);
  }
});

test("a transfer can be stopped, and one whose adapter is unplugged says so", async ({ tab, cable }) => {
  await tab.menu("File", "Send by Serial Cable…");
  await findPort(tab);
  await tab.button("Send").click();
  await tab.button("Stop").click();
  await expect(tab.dialog).toContainText("the transfer was stopped");
  await tab.button("Send").click();
  await expect(tab.dialog).toContainText("Waiting for the receiver");
  cable.unplug();
  await expect(tab.dialog.getByRole("alert")).toContainText("Serial port: the port has gone");
});

test("a printer that pauses with XOFF gets every byte", async ({ tab, cable }) => {
  await tab.keys("Control+p");
  await tab.dialog.getByLabel("Printer").selectOption("epson");
  const pages = readFileSync(await tab.download(() => tab.button("Print…").click()));
  await tab.keys("Control+p");
  await tab.dialog.getByLabel("Send to").selectOption("port");
  await tab.dialog.getByLabel("Flow control").selectOption("xon-xoff");
  await findPort(tab);
  const heard: Buffer[] = [];
  cable.incoming.on("data", (bytes: Buffer) => heard.push(bytes));
  cable.incoming.once("data", () => {
    cable.outgoing.write(Uint8Array.of(XOFF));
    setTimeout(() => cable.outgoing.write(Uint8Array.of(XON)), 500);
  });
  await tab.button("Print").click();
  await expect(tab.dialog).toHaveCount(0);
  await expect.poll(() => Buffer.concat(heard).equals(pages)).toBe(true);
});

test("the live link shows the canvas on the Kaypro, and goes on in another tab", async ({ tab, cable, visit }) => {
  await tab.menu("View", "Show on the Kaypro");
  const kaypro = kayproRunning(readFileSync(await tab.download(() => tab.button("Save as a File…").click())));
  const stop = runInRealTime(kaypro, cable, 19200);
  try {
    await findPort(tab);
    await tab.button("Connect").click();
    await tab.button("Done").click();
    await expect(tab.page.locator(".link-status")).toHaveText("Shown on the Kaypro");
    await tab.draw("Line", [0, 0], [159, 99]);
    const vram = await converted(tab, "--to", "vram");
    await expect.poll(() => Buffer.concat([kaypro.screen().codes, kaypro.screen().attributes]).equals(vram)).toBe(true);

    await tab.menu("View", "Show on the Kaypro");
    const other = await visit();
    await other.menu("View", "Show on the Kaypro");
    await expect(other.page.locator(".link-status")).toHaveText("Shown on the Kaypro");
    await expect.poll(() => kaypro.screen().codes.every((code: number) => code === 0x20)).toBe(true);
  } finally {
    stop();
  }
});
