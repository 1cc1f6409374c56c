import { expect, it } from "vitest";
import { cellResampler } from "../../../../renderer/widgets/resample.js";

const image = (zoom: number) => ({ width: 160 * zoom, data: new Uint8ClampedArray(4 * 16_000 * zoom ** 2) });

it.each([1, 2, 3, 5, 6, 7])("at zoom %i a pixel is a sharp square, and a lone dot keeps its light", (zoom) => {
  const [dots, target] = [image(4), image(zoom)];
  for (let y = 0; y < 4; y++) for (let x = 0; x < 4; x++) dots.data[4 * (640 * y + x)] = 240;
  dots.data[4 * (640 * 5 + 6) + 1] = 240;
  cellResampler(dots, target)(0);
  const channel = (offset: number) => [...target.data.filter((value, at) => at % 4 === offset && value > 0)];
  expect(channel(0)).toEqual(Array(zoom ** 2).fill(240));
  expect(channel(1).reduce((sum, value) => sum + value) / zoom ** 2).toBeCloseTo(240 / 16, 0);
});
