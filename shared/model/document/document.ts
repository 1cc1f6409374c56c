import type { Placement } from "./layer.js";
import { blankPlanes, type Planes, toScreenSize } from "./planes.js";

export const TRANSITIONS = ["cut", "wipe", "dissolve"] as const;
export type Transition = (typeof TRANSITIONS)[number];

export const MIN_SECONDS = 0.02;
export const MAX_SECONDS = 3600;

/** One screen of a document: its layers flattened into 160 x 100 planes, and its place in a show. */
export interface Drawing extends Planes {
  readonly name: string;
  /** How long a show holds it; null waits for a key. */
  readonly seconds: number | null;
  /** How a show brings it in. */
  readonly transition: Transition;
  /** From the bottom up; at least one. Without them, the planes are the one layer. Use `layersOf` and `withLayers`. */
  readonly layers?: readonly Placement[] | undefined;
}

/** A reusable piece, no larger than a layer. */
export interface Stamp extends Planes {
  readonly name: string;
}

/** What a number key paints: any of the 256 codes, with its attributes. */
export interface GlyphSlot {
  readonly code: number;
  readonly attributes: number;
}

/** Immutable, so that undo is a list of documents which share what did not change. */
export interface Document {
  /** At least one. */
  readonly screens: readonly Drawing[];
  readonly stamps: readonly Stamp[];
  readonly palette: readonly GlyphSlot[];
  /** The user's own 8 x 8 fill pattern: a byte a row, bit 7 on the left. */
  readonly ownPattern: readonly number[];
}

/** Edges, shades and marks that every target can show. */
const DEFAULT_PALETTE: readonly GlyphSlot[] = [
  { code: 0x80, attributes: 1 },
  { code: 0x80, attributes: 3 },
  ...[0x8f, 0xd5, 0xe6, 0x2a, 0x2d, 0x7c, 0x2b, 0x23].map((code) => ({ code, attributes: 0 })),
];
export const PALETTE_SLOTS = DEFAULT_PALETTE.length;

const DEFAULT_OWN_PATTERN = [0x6c, 0xfe, 0xfe, 0x7c, 0x38, 0x10, 0x00, 0x00];

/** A drawing that shows `planes` at its top left. */
export function newDrawing(planes: Planes = blankPlanes(), name = ""): Drawing {
  return { ...toScreenSize(planes), name, seconds: null, transition: "cut" };
}

export function newDocument(screens: readonly Drawing[] = [newDrawing()], stamps: readonly Stamp[] = []): Document {
  return { screens, stamps, palette: DEFAULT_PALETTE, ownPattern: DEFAULT_OWN_PATTERN };
}

/** Details and subpictures opened alone: each is a stamp, and is shown on a screen of its own. */
export function documentOfStamps(stamps: readonly Stamp[]): Document {
  return newDocument(
    stamps.map((stamp) => newDrawing(stamp, stamp.name)),
    stamps,
  );
}

export function withScreen(document: Document, index: number, drawing: Drawing): Document {
  return { ...document, screens: document.screens.with(index, drawing) };
}
