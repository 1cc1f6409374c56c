// Shows a Kaypro pixel's 4 x 4 dots on another number of device pixels. Each takes the mean of the dots that it covers,
// so pixels keep their sharp edges and glyphs keep all their strokes.
import { upTo } from "../../shared/base/numbers.js";
import { cellRectangle, DOTS_ACROSS, DOTS_PER_PIXEL, WIDTH } from "../../shared/machine/screen/geometry.js";

type Image = Pick<ImageData, "width" | "data">;

const CHANNELS = 4;

/** For each device pixel along a Kaypro pixel's side, the dots that it covers and each one's share. */
function coverage(zoom: number): { dot: number; share: number }[][] {
  const size = DOTS_PER_PIXEL / zoom;
  return upTo(zoom).map((index) =>
    upTo(DOTS_PER_PIXEL)
      .map((dot) => ({ dot, share: (Math.min(dot + 1, (index + 1) * size) - Math.max(dot, index * size)) / size }))
      .filter(({ share }) => share > 0),
  );
}

/** Returns a function that copies one cell from the 640 x 400 `dots` to `target`. */
export function cellResampler(dots: Image, target: Image): (cell: number) => void {
  const zoom = target.width / WIDTH;
  const covered = coverage(zoom);
  const [fromColours, toColours] = [new Uint32Array(dots.data.buffer), new Uint32Array(target.data.buffer)];
  const [fromBytes, toBytes, toWidth] = [dots.data, target.data, target.width];

  const isOneColour = (corner: number): boolean => {
    for (let y = 0; y < DOTS_PER_PIXEL; y++)
      for (let x = 0; x < DOTS_PER_PIXEL; x++)
        if (fromColours[corner + y * DOTS_ACROSS + x] !== fromColours[corner]) return false;
    return true;
  };

  const blend = (corner: number, x: number, y: number, to: number): void => {
    for (let channel = 0; channel < CHANNELS; channel++) {
      let sum = 0;
      for (const down of covered[y])
        for (const across of covered[x])
          sum +=
            fromBytes[(corner + down.dot * DOTS_ACROSS + across.dot) * CHANNELS + channel] * down.share * across.share;
      toBytes[to * CHANNELS + channel] = sum;
    }
  };

  const copyPixel = (left: number, top: number): void => {
    const corner = (top * DOTS_ACROSS + left) * DOTS_PER_PIXEL;
    const isPlain = isOneColour(corner);
    for (let y = 0; y < zoom; y++) {
      for (let x = 0; x < zoom; x++) {
        const to = (top * zoom + y) * toWidth + left * zoom + x;
        if (isPlain) toColours[to] = fromColours[corner];
        else blend(corner, x, y, to);
      }
    }
  };

  return (cell) => {
    const { x, y, width, height } = cellRectangle(cell);
    for (let top = y; top < y + height; top++) for (let left = x; left < x + width; left++) copyPixel(left, top);
  };
}
