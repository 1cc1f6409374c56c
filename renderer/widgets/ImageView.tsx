import type { CSSProperties, ReactNode } from "react";
import type { Size } from "../../shared/machine/screen/geometry.js";
import type { Rgb } from "../../shared/machine/screen/phosphor.js";

const OPAQUE = 255;

/** The values that, in a Uint32Array over an ImageData, show these colours. */
export function packedColours(colours: readonly Rgb[]): Uint32Array {
  return new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...colour, OPAQUE])).buffer);
}

/** Each dot is an index into `colours`. */
export function imageOfDots({ width, height, dots }: Size & { dots: Uint8Array }, colours: readonly Rgb[]): ImageData {
  const [image, packed] = [new ImageData(width, height), packedColours(colours)];
  const points = new Uint32Array(image.data.buffer);
  for (let at = 0; at < points.length; at++) points[at] = packed[dots[at]];
  return image;
}

export function ImageView({
  image,
  label,
  style,
}: {
  image: ImageData;
  label: string;
  style?: CSSProperties;
}): ReactNode {
  const paint = (canvas: HTMLCanvasElement | null): void => canvas?.getContext("2d")?.putImageData(image, 0, 0);
  return (
    <canvas
      ref={paint}
      className="image-view"
      role="img"
      aria-label={label}
      style={style}
      width={image.width}
      height={image.height}
    />
  );
}
