// A Kaypro on the desk: the rig, running our receiver at its real pace, on a pseudo-terminal.
import { readFileSync } from "node:fs";
import { runInRealTime } from "../../firmware/real-time.js";
import { floppyWith } from "../../firmware/rig/floppy.js";
import { boot } from "../../firmware/rig/machines.js";
import { bareKaypro } from "../../support/bare-kaypro.js";
import { pseudoTerminalAt } from "../../support/pseudo-terminal.js";
import { type Editor, expect, kaypaint } from "./editor.js";

const BAUD = 19200;

/** On real firmware where there is some, and otherwise on our stand-in for CP/M. */
export function kayproRunning(program: Uint8Array) {
  if (!process.env.KAYPRO_FIRMWARE) return bareKaypro(program);
  const machine = boot("2x");
  machine.disks[1] = floppyWith({ "KPLINK.COM": program });
  machine.run("B:\r");
  machine.keys.push(...Buffer.from("KPLINK\r"));
  return machine;
}

export function kayproWithReceiver(editor: Editor) {
  kaypaint("link", "--write-receiver", editor.file("RECEIVER.COM"));
  return kayproRunning(readFileSync(editor.file("RECEIVER.COM")));
}

export type Kaypro = ReturnType<typeof kayproRunning>;

/** Returns the function that unplugs the adapter. */
export async function plugIn(machine: Kaypro, port: string) {
  const plug = await pseudoTerminalAt(port);
  const stop = runInRealTime(machine, plug, BAUD);
  return () => (stop(), plug.unplug());
}

export const linkStatus = ({ page }: Editor) => page.locator(".link-status");

/** Goes through the dialog of the first use. */
export async function connectTo(editor: Editor, port: string) {
  await editor.willAnswer(true);
  await editor.menu("link");
  await editor.dialog.getByLabel("Port").fill(port);
  await editor.button("Connect").click();
  await editor.button("Done").click();
  await expect(linkStatus(editor)).toHaveText("Shown on the Kaypro", { timeout: 30_000 });
}
