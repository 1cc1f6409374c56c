import { memo, type ReactNode, useEffect, useRef } from "react";
import { DOTS_ACROSS, DOTS_PER_PIXEL, HEIGHT, WHOLE_SCREEN, WIDTH } from "../../shared/machine/screen/geometry.js";
import { type Phosphor, phosphorShades } from "../../shared/machine/screen/phosphor.js";
import { BRIGHT_DOT, raster } from "../../shared/machine/screen/raster.js";
import { compose } from "../../shared/model/document/compose.js";
import type { Drawing } from "../../shared/model/document/document.js";
import { flatten, type Planes } from "../../shared/model/document/planes.js";
import { useSettings } from "../store/settings.js";

const RGBA_BYTES = 4;

/** One point for each square of pixels, as bright as its dots are on average. Text and thin lines are brightened. */
function paint(canvas: HTMLCanvasElement, planes: Planes, reduction: number, phosphor: Phosphor): void {
  const { width, height } = canvas;
  const [dots, side] = [raster(flatten(planes)), DOTS_PER_PIXEL * reduction];
  const image = new ImageData(width, height);
  const colour = phosphorShades(phosphor)[BRIGHT_DOT];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const corner = (Math.floor(pixel / width) * DOTS_ACROSS + (pixel % width)) * side;
    let light = 0;
    for (let down = 0; down < side; down++)
      for (let across = 0; across < side; across++) light += dots[corner + down * DOTS_ACROSS + across];
    const share = (light / (BRIGHT_DOT * side ** 2)) ** (reduction > 1 ? 0.5 : 0.75);
    for (let channel = 0; channel < colour.length; channel++)
      image.data[pixel * RGBA_BYTES + channel] = colour[channel] * share;
    image.data[pixel * RGBA_BYTES + colour.length] = 255;
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

interface ThumbnailProps {
  /** At most a screenful is shown. */
  readonly planes: Planes | Drawing;
  /** For a very small one: the browser would lose thin lines in shrinking it. */
  readonly reduction?: number;
}

/** Painted only once it is in view, so that a long list costs little. */
export const Thumbnail = memo(function Thumbnail({ planes, reduction = 1 }: ThumbnailProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const phosphor = useSettings((settings) => settings.phosphor);
  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      // A screen keeps its planes once they are read, which every undo step would then hold.
      const layers = "layers" in planes && planes.layers;
      paint(element, layers ? compose(layers, WHOLE_SCREEN) : planes, reduction, phosphor);
    });
    observer.observe(element);
    return (): void => observer.disconnect();
  }, [planes, reduction, phosphor]);
  const [width, height] = [Math.min(planes.width, WIDTH) / reduction, Math.min(planes.height, HEIGHT) / reduction];
  return <canvas ref={canvas} className="thumbnail" width={width} height={height} aria-hidden />;
});
