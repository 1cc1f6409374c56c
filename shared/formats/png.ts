import { encode } from "fast-png";
import { numberOption } from "../base/options.js";
import { DOTS_ACROSS, DOTS_DOWN } from "../machine/screen/geometry.js";
import { phosphorOption, phosphorShades } from "../machine/screen/phosphor.js";
import { raster } from "../machine/screen/raster.js";
import { flatten } from "../model/document/planes.js";
import { defineWriter } from "./writer.js";

export const scaleOption = numberOption({
  label: "Scale",
  help: "Enlarge the 640 x 400 image this many times",
  min: 1,
  max: 8,
  initial: 1,
});

export const pngWriter = defineWriter({
  id: "png",
  label: "PNG picture",
  help: "The picture as it looks on the Kaypro's screen, to share or to print",
  extensions: ["png"],
  holds: "screen",
  forCpm: false,
  options: { scale: scaleOption, phosphor: phosphorOption },
  write({ screens: [drawing] }, { scale, phosphor }) {
    const dots = raster(flatten(drawing));
    const [width, height] = [DOTS_ACROSS * scale, DOTS_DOWN * scale];
    const data = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      const row = Math.floor(y / scale) * DOTS_ACROSS;
      for (let x = 0; x < width; x++) data[y * width + x] = dots[row + Math.floor(x / scale)];
    }
    const palette = phosphorShades(phosphor).map((shade) => [...shade]);
    return { bytes: encode({ width, height, data, channels: 1, depth: 8, palette }), notices: [] };
  },
});
