import { expect, it } from "vitest";
import { cellResampler } from "../../../../renderer/widgets/resample.js";

it.each([1, 2, 3, 5, 6, 7])("at zoom %i a pixel is a sharp square, and a lone dot keeps its light", (zoom) => {
  const dots = new Uint8Array(4 * 8 * 16);
  for (let y = 0; y < 4; y++) for (let x = 0; x < 4; x++) dots[4 * (8 * y + x)] = 240;
  dots[4 * (8 * 5 + 6) + 1] = 240;
  const target = new Uint8Array(cellResampler(zoom)(new Uint32Array(dots.buffer)).buffer);
  const channel = (offset: number) => [...target.filter((value, at) => at % 4 === offset && value > 0)];
  expect(channel(0)).toEqual(Array(zoom ** 2).fill(240));
  expect(channel(1).reduce((sum, value) => sum + value) / zoom ** 2).toBeCloseTo(240 / 16, 0);
});
