// Files just past each stated limit, with the refusal that each must get.
import { concatBytes, latin1Bytes } from "../../shared/base/bytes.js";
import { LIMITS } from "../../shared/base/limits.js";
import { upTo } from "../../shared/base/numbers.js";
import { newDocument } from "../../shared/model/document/document.js";
import { gap, hfeOf, hfeOfSectors, imdOfSectors } from "./hfe-images.js";
import { streamOf, utf8 } from "./made-files.js";
import { crunched, library } from "./packers.js";
import { gifOfPatches } from "./pictures.js";
import { jsonBytes, storedJson } from "./stored-layers.js";
import { sauce, WORDSTAR_HEADER } from "./text-files.js";

const letters = (count: number) => new Uint8Array(count).fill(0x41);

const { layerSide, layerOffset, layersOnScreen } = LIMITS;
const LARGEST = { width: layerSide, height: layerSide };

/** Screens that each place `depth` layers. `changes` go into the layers, which the screens place in turn. */
function layered(changes: object[], { screens = changes.length, depth = 1, x = 0, stamps = [] as object[] } = {}) {
  const stored = storedJson(newDocument());
  const placements = (screen: number) =>
    upTo(depth).map((level) => ({ layer: `${(screen * depth + level) % changes.length}`, x, y: 0, shown: true }));
  return jsonBytes({
    ...stored,
    screens: upTo(screens).map((screen) => ({ ...stored.screens[0], layers: placements(screen) })),
    layers: changes.map((change, index) => ({ ...stored.layers[0], id: `${index}`, ...change })),
    stamps: stamps.map((size) => ({ name: "", ...size, pixels: [], text: [], attributes: [] })),
  });
}

export function documentWith(screens: number, stamps: number) {
  return layered([{}], { screens, stamps: Array(stamps).fill({ width: 1, height: 1 }) });
}

const area = { x: 0, y: 0, width: 1, height: 1 };
const withRecipe = (recipe: object) => ({ recipe: { box: area, crop: area, values: {}, ...recipe } });
const withPicture = (size: object) => withRecipe({ kind: "picture", source: { ...size, png: "" } });
const largestPast = (limit: number, item: object) => Array(Math.floor(limit / layerSide ** 2) + 1).fill(item);

/** `past` is 0 for a document at the limit, and 1 for one just past it. */
export const LAYER_LIMITS: readonly [name: string, refusal: string, make: (past: number) => Uint8Array][] = [
  ["side.kaypaint", "limit of 1,024 pixels", (past) => layered([{ height: layerSide + past }])],
  [
    "stamp.kaypaint",
    "limit of 1,024 pixels",
    (past) => layered([{}], { stamps: [{ width: layerSide + past, height: 1 }] }),
  ],
  ["offset.kaypaint", "limit of 4,096 pixels", (past) => layered([{}], { x: -layerOffset - past })],
  ["deep.kaypaint", "limit of 64 layers", (past) => layered([{}], { depth: layersOnScreen + past })],
  [
    "placed.kaypaint",
    "limit of 20,000 layers",
    (past) => layered([{}], { depth: 20, screens: LIMITS.placements / 20 + past }),
  ],
  [
    "letters.kaypaint",
    "limit of 500 big letters",
    (past) => layered([withRecipe({ kind: "letters", font: "Small", text: "A".repeat(LIMITS.recipeLetters + past) })]),
  ],
  [
    "chart.kaypaint",
    "limit of 262,144 characters",
    (past) => layered([withRecipe({ kind: "chart", data: ["", "1".repeat(LIMITS.recipeData - 1 + past)] })]),
  ],
  [
    "photo.kaypaint",
    "limit of 1,048,576 pixels",
    (past) => layered([withPicture({ width: LIMITS.recipePicturePixels + past, height: 1 })]),
  ],
];

export function nestedLibraries(depth: number) {
  return upTo(depth).reduce((inner) => library({ "IN.LBR": inner }), streamOf("Deep"));
}

/** Frames that each change one pixel. */
export function longGif(frames: number, side = 1) {
  return gifOfPatches(
    side,
    side,
    upTo(frames).map((at) => ({ area: [0, 0, 1, 1], indexAt: () => at % 2, delay: 10 })),
  );
}

const crowdedTrack = () => upTo(LIMITS.trackSectors + 1).map((id) => ({ cylinder: 0, id, data: letters(128) }));

export const OVERSIZED: readonly [name: string, refusal: string, make: () => Uint8Array][] = [
  ["FILE.TXT", "limit of 64 MB", () => letters(LIMITS.fileBytes + 1)],
  ["STREAM.TXT", "limit of 1 MB", () => concatBytes(latin1Bytes("\x1bB0"), letters(LIMITS.streamBytes))],
  ["TEXT.TXT", "limit of 2 MB", () => letters(LIMITS.textBytes + 1)],
  ["PAGES.TXT", "limit of 2,000 screens", () => utf8("Page\f".repeat(LIMITS.screens + 1))],
  ["LARGE.ANS", "limit of 2 MB", () => concatBytes(utf8("\x1b[m"), letters(LIMITS.textBytes))],
  ["TALL.ANS", "limit of 2,000 screens", () => utf8("\x1b[25Bx".repeat(LIMITS.screens))],
  ["WIDE.ANS", "limit of 1,000 columns", () => concatBytes(utf8("x"), sauce({ columns: LIMITS.ansiColumns + 1 }))],
  ["BUSY.ANS", "limit of 10,000,000 cells", () => utf8(`\x1b[44m${"\x1b[2J".repeat(LIMITS.ansiChanges / 1000)}`)],
  ["LARGE.WS", "limit of 2 MB", () => concatBytes(latin1Bytes(WORDSTAR_HEADER), letters(LIMITS.textBytes))],
  ["screens.kaypaint", "limit of 2,000 screens", () => documentWith(LIMITS.screens + 1, 0)],
  ["stamps.kaypaint", "limit of 2,000 stamps", () => documentWith(1, LIMITS.stamps + 1)],
  ["lists.kaypaint", "limit of 400,000 lists", () => utf8("[".repeat(1_000_000))],
  ["rows.kaypaint", "limit of 2,000,000 rows", () => utf8(`[${"0,".repeat(2_000_001)}0]`)],
  ...LAYER_LIMITS.map(([name, refusal, make]): (typeof OVERSIZED)[number] => [name, refusal, () => make(1)]),
  ["pixels.kaypaint", "limit of 128,000,000 pixels", () => layered(largestPast(LIMITS.layerPixels, LARGEST))],
  [
    "stamped.kaypaint",
    "limit of 32,000,000 pixels in all stamps",
    () => layered([{}], { stamps: largestPast(LIMITS.stampPixels, LARGEST) }),
  ],
  [
    "photos.kaypaint",
    "limit of 32,000,000 pixels in the pictures",
    () => layered(largestPast(LIMITS.allRecipePicturePixels, withPicture(LARGEST))),
  ],
  ["frames.gif", "limit of 1,000 frames", () => longGif(LIMITS.animationFrames + 1)],
  ["patches.gif", "limit of 10,000 frames or tiles", () => longGif(LIMITS.picturePatches + 1)],
  ["pixels.gif", "limit of 250 megapixels", () => longGif(LIMITS.animationPixels / 1000 ** 2 + 1, 1000)],
  ["NESTED.LBR", "limit of 4 deep", () => nestedLibraries(LIMITS.archiveNesting + 1)],
  [
    "MANY.LBR",
    "limit of 2,000 entries",
    () => library(Object.fromEntries(upTo(LIMITS.archiveEntries + 1).map((index) => [`F${index}`, letters(1)]))),
  ],
  ["LONG.HFE", "limit of 168 cylinders", () => hfeOf(Array(LIMITS.hfeCylinders + 1).fill([gap(6250)]))],
  ["CROWDED.HFE", "limit of 64 sectors", () => hfeOfSectors([[crowdedTrack()]])],
  ["LONG.IMD", "limit of 512 tracks", () => imdOfSectors(Array(LIMITS.imdTracks + 1).fill([[]]))],
  ["CROWDED.IMD", "limit of 64 sectors", () => imdOfSectors([[crowdedTrack()]])],
  ["LARGE.TZT", "limit of 8 MB", () => crunched("LARGE.TXT", letters(LIMITS.unpackedBytes + 1))],
];
