// When each frame of an animation is complete on the emulated board.
import { upTo } from "../../shared/base/numbers.js";
import { CELLS } from "../../shared/machine/screen/geometry.js";
import { lookOf } from "../../shared/machine/screen/cell.js";
import { lookAt } from "../../shared/machine/screen/screen.js";
import { type Drawing, newDrawing } from "../../shared/model/document/document.js";
import { flatten, setPixel } from "../../shared/model/document/planes.js";
import { writeText } from "../../shared/model/drawing/text.js";
import type { Kaypro } from "../firmware/rig/kaypro.js";

const VIDEO_DATA_PORT = 0x1f;
const T_STATES_A_SECOND = 4e6;

/** Returns a list that grows by the machine's time, in seconds, as each of `drawings` in turn is first shown whole. */
export function watchFrames(machine: Kaypro, drawings: readonly Drawing[]) {
  const times: number[] = [];
  const screens = drawings.map(flatten);
  const { video, crtc } = machine;
  let cell = 0;
  const isShown = () => {
    const base = (crtc[12] << 8) | crtc[13];
    // It starts at the cell that was wrong last time, which most likely still is.
    for (let tried = 0; tried < CELLS; tried++, cell = (cell + 1) % CELLS) {
      const look = lookOf(video[(base + cell) & 0x7ff], video[0x800 | ((base + cell + 1) & 0x7ff)] & 0x0f);
      if (look !== lookAt(screens[times.length], cell)) return false;
    }
    return true;
  };
  const writePort = machine.writePort.bind(machine);
  machine.writePort = (address: number, value: number) => {
    writePort(address, value);
    if ((address & 0xff) === VIDEO_DATA_PORT && times.length < screens.length && isShown())
      times.push(machine.tStateCount / T_STATES_A_SECOND);
  };
  return times;
}

/** By what share of its duration each frame but the last was too long, or too short. */
export function timingErrors(times: readonly number[], drawings: readonly Drawing[]) {
  return drawings.slice(0, -1).map(({ seconds }, index) => (times[index + 1] - times[index]) / seconds! - 1);
}

/** A square that crosses a screen of text, with a counter. */
export function smallChanges(durations: readonly number[]): Drawing[] {
  return durations.map((seconds, index) => {
    const drawing = { ...newDrawing(), seconds };
    writeText(drawing, 0, 2, "A square goes by", 0);
    writeText(drawing, 22, 60, `Frame ${index}`, 0);
    for (const at of upTo(100)) setPixel(drawing, 5 * index + (at % 10), 10 + 3 * index + Math.floor(at / 10), true);
    return drawing;
  });
}
