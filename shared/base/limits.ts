import { InputError } from "./errors.js";
import { megabytes } from "./wording.js";

/** Far above real use; input past them is refused before it is decoded. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  /** More than any Kaypro floppy holds. */
  streamBytes: 1024 * 1024,
  textBytes: 2 * 1024 * 1024,
  ansiColumns: 1000,
  /** Cells that ANSI art draws or erases, counting each time. */
  ansiChanges: 10_000_000,
  screens: 2000,
  stamps: 2000,
  /** In all stamps together. */
  stampPixels: 32_000_000,
  /** In pixels, for stamps too. */
  layerSide: 1024,
  /** How far from the screen's corner a layer may be placed, in pixels. */
  layerOffset: 4096,
  layersOnScreen: 64,
  /** On all screens together. A shared layer counts each time that it is placed. */
  placements: 20_000,
  /** In all layers together. A shared layer counts once. */
  layerPixels: 128_000_000,
  /** Lines that a layer remembers. So many take more bytes than printing any screen of pixels does. */
  layerHints: 1000,
  /** Those that are saved with a document, or read from one. Hints past these limits are dropped, not refused. */
  documentHints: 100_000,
  /** Characters in a recipe's big letters, and in its chart data. */
  recipeLetters: 500,
  recipeData: 256 * 1024,
  /** In the grey picture that a recipe keeps. */
  recipePicturePixels: 1024 * 1024,
  /** In those of all recipes together. */
  allRecipePicturePixels: 32_000_000,
  /** How large a recipe may be drawn before it is cropped, in pixels. */
  recipeSide: 4096,
  /** Of a whole picture that is exported or printed, in pixels. */
  wholeSide: 1536,
  nameLength: 200,
  pictureSide: 16_384,
  picturePixels: 50_000_000,
  /** Frames and tiles that a GIF or WebP may store. */
  picturePatches: 10_000,
  /** Of an animation that becomes screens, and the pixels in all of its frames together. */
  animationFrames: 1000,
  animationPixels: 250_000_000,
  /** Files that are pasted by their addresses. */
  pastedFiles: 20,
  archiveNesting: 4,
  archiveEntries: 2000,
  unpackedBytes: 8 * 1024 * 1024,
  /** A Drivetec, the longest floppy, has 160. */
  hfeCylinders: 168,
  imdTracks: 512,
  /** On one track of an HFE or ImageDisk image. */
  trackSectors: 64,
  csvRows: 10_000,
} as const;

export function checkFileSize(name: string, size: number): void {
  if (size > LIMITS.fileBytes)
    throw new InputError(`${name}: the file is over the limit of ${megabytes(LIMITS.fileBytes)}`);
}
