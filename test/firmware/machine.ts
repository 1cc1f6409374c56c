import { test } from "vitest";
import { CELLS } from "../../shared/machine/screen/geometry.js";
import { raster } from "../../shared/machine/screen/raster.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { firmware } from "./rig/machines.js";

if (!process.env.KAYPRO_FIRMWARE)
  console.warn("Skipped: KAYPRO_FIRMWARE does not name a folder of ROMs and boot disks (see docs/testing.md).");

export const firmwareTest = test.skipIf(!process.env.KAYPRO_FIRMWARE);

/** Compares dots in the machine's own character ROM, so that it does not lean on our idea of "looks the same". */
export function cellsThatDiffer(a: Screen, b: Screen) {
  const font = firmware("81-235.rom");
  const differs = new Uint8Array(CELLS);
  for (const blinkedOff of [false, true]) {
    const [left, right] = [raster(a, { font, blinkedOff }), raster(b, { font, blinkedOff })];
    for (let at = 0; at < left.length; at++)
      if (left[at] !== right[at]) differs[Math.floor(at / 640 / 16) * 80 + ((at % 640) >> 3)] = 1;
  }
  return [...differs.keys()].filter((cell) => differs[cell]);
}
