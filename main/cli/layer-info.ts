// What `info` says of a screen's layers.
import { counted, someOf } from "../../shared/base/wording.js";
import { HEIGHT, WIDTH } from "../../shared/machine/screen/geometry.js";
import type { Document, Drawing } from "../../shared/model/document/document.js";
import { FIRST_LAYER_NAME } from "../../shared/model/document/layer.js";
import type { Recipe } from "../../shared/model/document/recipe.js";
import { layersOf, screensSharing } from "../../shared/model/document/stack.js";

const MAX_BRIEF_NAMES = 5;

/** Part of what --json prints. Scripts rely on these names. */
export interface LayerInfo {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
  readonly hidden: boolean;
  readonly locked: boolean;
  readonly shared: boolean;
  /** How many screens of the whole document place it. */
  readonly screens: number;
  readonly recipe: Recipe["kind"] | null;
}

/** From the bottom up. */
export function describeLayers(document: Document, screen: Drawing): LayerInfo[] {
  return layersOf(screen).map(({ layer, x, y, shown }) => {
    const { name, width, height, locked, recipe } = layer;
    const screens = screensSharing(document, layer);
    const shared = screens > 1;
    return { name, width, height, x, y, hidden: !shown, locked, shared, screens, recipe: recipe?.kind ?? null };
  });
}

function remarksOn({ hidden, locked, shared, screens, recipe }: LayerInfo): string[] {
  return [
    hidden && "hidden",
    locked && "locked",
    shared && `shared by ${counted(screens, "screen")}`,
    recipe && `${recipe} recipe`,
  ].filter((remark) => typeof remark === "string");
}

/** Whether these are the layers of a screen that nobody has given any. */
export function isPlain([layer, ...others]: readonly LayerInfo[]): boolean {
  const { name, width, height, x, y } = layer;
  const fillsScreen = width === WIDTH && height === HEIGHT && x === 0 && y === 0;
  return others.length === 0 && name === FIRST_LAYER_NAME && fillsScreen && remarksOn(layer).length === 0;
}

/** A line for each layer, or if `brief` one line of names. */
export function layerLines(layers: readonly LayerInfo[], brief: boolean): string[] {
  if (isPlain(layers)) return [];
  const names = layers.map(({ name }) => `"${name}"`);
  if (brief) return [`  ${counted(layers.length, "layer")}: ${someOf(names, MAX_BRIEF_NAMES)}`];
  return [
    "  Layers, from the bottom up:",
    ...layers.map((layer, index) => {
      const place = `${layer.width} x ${layer.height} at (${layer.x}, ${layer.y})`;
      return `    ${names[index]}: ${[place, ...remarksOn(layer)].join(", ")}`;
    }),
  ];
}
