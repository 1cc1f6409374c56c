import { type ReactNode, useMemo } from "react";
import { DOTS_ACROSS, DOTS_DOWN } from "../../../shared/machine/screen/geometry.js";
import { type Phosphor, phosphorShades } from "../../../shared/machine/screen/phosphor.js";
import { dotsSizeOf, raster } from "../../../shared/machine/screen/raster.js";
import type { Drawing } from "../../../shared/model/document/document.js";
import { wholePicture } from "../../../shared/model/document/whole.js";
import { imageOfDots, ImageView } from "../../widgets/ImageView.js";

/** A larger picture is thinned out, since the preview is far smaller still. */
const MAX_SIDE = 2048;

function imageOfWhole(drawing: Drawing, phosphor: Phosphor): ImageData {
  const picture = wholePicture(drawing);
  const [full, all] = [dotsSizeOf(picture), raster(picture)];
  const step = Math.ceil(Math.max(full.width, full.height) / MAX_SIDE);
  const [width, height] = [Math.ceil(full.width / step), Math.ceil(full.height / step)];
  const dots = new Uint8Array(width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) dots[y * width + x] = all[(y * full.width + x) * step];
  return imageOfDots({ width, height, dots }, phosphorShades(phosphor));
}

/** All of a drawing, in the room that a screen takes. */
export function WholeView({ drawing, phosphor }: { drawing: Drawing; phosphor: Phosphor }): ReactNode {
  const image = useMemo(() => imageOfWhole(drawing, phosphor), [drawing, phosphor]);
  return (
    <ImageView
      image={image}
      label="The whole picture, as the file shows it"
      style={{ width: DOTS_ACROSS, aspectRatio: DOTS_ACROSS / DOTS_DOWN, objectFit: "contain", imageRendering: "auto" }}
    />
  );
}
