// Files from another program's encoders: libpng, libjpeg and netpbm's own GIF writer.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { decodePicture } from "../../../../../shared/generators/image-import/decode.js";
import { installed } from "../../../../support/tools.js";

const [WIDTH, HEIGHT] = [61, 37];
const greys = new Uint8Array(WIDTH * HEIGHT).map((_, at) => 2 * (at % WIDTH) + 3 * Math.floor(at / WIDTH));
const colours = Array.from(greys).flatMap((grey) => [grey, grey, grey]);
const ppm = Buffer.concat([Buffer.from(`P6 ${WIDTH} ${HEIGHT} 255\n`), Buffer.from(colours)]);

test.skipIf(!installed("pnmtopng", "pamtogif", "pnmtojpeg")).each([
  ["pnmtopng", 0],
  ["pnmtopng -interlace -force", 0],
  ["pamtogif", 0],
  ["pamtogif -interlace", 0],
  ["pamtogif -nolzw", 0],
  ["pamtogif -noclear", 0],
  ["pnmtojpeg -quality=95", 4],
  ["pnmtojpeg -quality=95 -progressive", 4],
  ["pnmtojpeg -quality=95 -greyscale", 4],
  ["pnmtojpeg -quality=95 -rgb", 4],
  ["pnmtojpeg -quality=95 -restart=1", 4],
  ["pnmtojpeg -quality=95 -sample=2x1,1x1,1x1", 4],
])("what %s writes is read to within %i levels of grey", (command, tolerance) => {
  const [program, ...flags] = command.split(" ");
  const { tones } = decodePicture(execFileSync(program, flags, { input: ppm, stdio: "pipe" })).map;
  expect(
    Math.max(...Array.from(greys, (grey, at) => Math.abs(Math.round(tones[at] * 255) - grey))),
  ).toBeLessThanOrEqual(tolerance);
});
