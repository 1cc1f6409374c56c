import { memo, type ReactNode, useEffect, useRef } from "react";
import { DOTS_ACROSS, DOTS_PER_PIXEL } from "../../shared/machine/screen/geometry.js";
import { type Phosphor, phosphorShades } from "../../shared/machine/screen/phosphor.js";
import { BRIGHT_DOT, raster } from "../../shared/machine/screen/raster.js";
import { flatten, type Planes } from "../../shared/model/document/planes.js";
import { useSettings } from "../store/settings.js";

const RGBA_BYTES = 4;

/** One point for each pixel, as bright as its dots are on average. Text is brightened, or it would vanish. */
function paint(canvas: HTMLCanvasElement, planes: Planes, phosphor: Phosphor): void {
  const { width, height } = planes;
  const dots = raster(flatten(planes));
  const image = new ImageData(width, height);
  const colour = phosphorShades(phosphor)[BRIGHT_DOT];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const corner = (Math.floor(pixel / width) * DOTS_ACROSS + (pixel % width)) * DOTS_PER_PIXEL;
    let light = 0;
    for (let down = 0; down < DOTS_PER_PIXEL; down++)
      for (let across = 0; across < DOTS_PER_PIXEL; across++) light += dots[corner + down * DOTS_ACROSS + across];
    const share = (light / (BRIGHT_DOT * DOTS_PER_PIXEL ** 2)) ** 0.75;
    for (let channel = 0; channel < colour.length; channel++)
      image.data[pixel * RGBA_BYTES + channel] = colour[channel] * share;
    image.data[pixel * RGBA_BYTES + colour.length] = 255;
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** Painted only once it is in view, so that a long list costs little. */
export const Thumbnail = memo(function Thumbnail({ planes }: { planes: Planes }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const phosphor = useSettings((settings) => settings.phosphor);
  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      paint(element, planes, phosphor);
    });
    observer.observe(element);
    return (): void => observer.disconnect();
  }, [planes, phosphor]);
  return <canvas ref={canvas} className="thumbnail" width={planes.width} height={planes.height} aria-hidden />;
});
