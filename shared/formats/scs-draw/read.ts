import { upTo } from "../../base/numbers.js";
import { choiceOption, toggleOption, type ValuesOf } from "../../base/options.js";
import { HEIGHT, WIDTH } from "../../machine/screen/geometry.js";
import { type Drawing, newDocument, newDrawing } from "../../model/document/document.js";
import { newLayer, placeLayer } from "../../model/document/layer.js";
import { blankPlanes, paintPixel, type Planes, setPixel, withDark } from "../../model/document/planes.js";
import { layeredDrawing } from "../../model/document/stack.js";
import { defineReader, type Reading } from "../reader.js";
import { imagesInLibrary, type InkImage, isScsLibrary } from "./library.js";

const options = {
  oversize: choiceOption({
    label: "Large images",
    help: "What to do with an image that is larger than the screen",
    choices: {
      whole: "Keep all of it",
      scale: "Scale it down",
      crop: "Keep its top left",
      spread: "Spread it over several screens",
    },
    initial: "scale",
  }),
  negative: toggleOption({ label: "Negative", help: "Swap lit and dark", initial: false }),
};

const OPEN_WHOLE = "open it whole (--oversize whole)";
export const HOW_TO_SEE_WHOLE =
  "To see all of it, use View > Show Whole Layer in the window, or --whole on the command line.";

/** A pixel is ink where this share of what it covers is. It is under a half so that thin lines survive. */
const MIN_INK = 0.4;

function scaledToScreen(image: InkImage): InkImage {
  const factor = Math.max(image.width / WIDTH, image.height / HEIGHT);
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side / factor)));
  const [inked, covered] = [new Uint16Array(width * height), new Uint16Array(width * height)];
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const at = Math.floor((y * height) / image.height) * width + Math.floor((x * width) / image.width);
      inked[at] += image.ink[y * image.width + x];
      covered[at]++;
    }
  }
  return { width, height, ink: Uint8Array.from(inked, (count, at) => (count >= MIN_INK * covered[at] ? 1 : 0)) };
}

/** The screenful of an image that starts at (left, top). Beyond the image the screen stays dark. */
function screenful({ width, height, ink }: InkImage, left: number, top: number, inkIsLit: boolean): Planes {
  const planes = blankPlanes();
  for (let y = top; y < Math.min(height, top + HEIGHT); y++)
    for (let x = left; x < Math.min(width, left + WIDTH); x++)
      setPixel(planes, x - left, y - top, (ink[y * width + x] === 1) === inkIsLit);
  return planes;
}

/** Its unlit pixels are dark and not clear, so the image keeps its size even where its edges are unlit. */
function wholeDrawing(image: InkImage, name: string, inkIsLit: boolean): Drawing {
  const planes = withDark(blankPlanes(image));
  for (let y = 0; y < image.height; y++)
    for (let x = 0; x < image.width; x++)
      paintPixel(planes, x, y, (image.ink[y * image.width + x] === 1) === inkIsLit ? "lit" : "dark");
  return layeredDrawing([placeLayer(newLayer(planes, name))], name);
}

function readingOfImage(image: InkImage, name: string, { oversize, negative }: ValuesOf<typeof options>): Reading {
  const [across, down] = [Math.ceil(image.width / WIDTH), Math.ceil(image.height / HEIGHT)];
  const oneScreen = (shown: InkImage, notices: string[]): Reading => ({
    document: newDocument([newDrawing(screenful(shown, 0, 0, negative), name)]),
    notices,
  });
  if (across * down === 1) return oneScreen(image, []);

  const tooLarge = `The image is ${image.width} x ${image.height} pixels`;
  if (oversize === "whole")
    return {
      document: newDocument([wholeDrawing(image, name, negative)]),
      notices: [`${tooLarge}, and is kept whole as one layer. ${HOW_TO_SEE_WHOLE}`],
    };
  if (oversize === "crop")
    return oneScreen(image, [
      `${tooLarge}, and is cropped to its top left; to keep all of it, ${OPEN_WHOLE}, scale it down or spread it over several screens.`,
    ]);
  if (oversize === "scale") {
    const scaled = scaledToScreen(image);
    return oneScreen(scaled, [
      `${tooLarge}, and is scaled to ${scaled.width} x ${scaled.height}; to keep every pixel, ${OPEN_WHOLE} or spread it over several screens.`,
    ]);
  }
  const screens = upTo(across * down).map((index) =>
    newDrawing(
      screenful(image, (index % across) * WIDTH, Math.floor(index / across) * HEIGHT, negative),
      `${name} ${index + 1}`,
    ),
  );
  return {
    document: newDocument(screens),
    notices: [
      `${tooLarge}, and is spread over ${screens.length} screens, ${across} across and ${down} down; to keep it in one piece, ${OPEN_WHOLE}.`,
    ],
  };
}

export const scsDrawReader = defineReader({
  id: "scs-draw",
  label: "SCS-Draw library",
  extensions: ["drw"],
  evidence: "signature",
  container: "library",
  options,
  recognises: ({ bytes }) => isScsLibrary(bytes),
  read: ({ bytes }, values) => ({
    members: imagesInLibrary(bytes).map((image) => ({
      name: image.name,
      read: (): Reading => readingOfImage(image.read(), image.name, values),
    })),
    notices: [],
  }),
});
