// A picture that comes out with nothing to see says so, and what to try.
import { type Layer, planesOfLayer } from "../../model/document/layer.js";
import { NO_GLYPH } from "../../model/document/planes.js";

/** How a setting is named: by its flag on the command line, and by its label in the window. */
const NAMES = {
  flags: { best: "--dither best", brightness: "--brightness", contrast: "--contrast" },
  labels: { best: "the dither Best", brightness: "Brightness", contrast: "Contrast" },
};

function plainness(layer: Layer): "blank" | "solid" | undefined {
  const { patterns, dark, glyphs, attributes } = planesOfLayer(layer);
  const litCell = patterns.findIndex(Boolean);
  if (glyphs.some((glyph) => glyph !== NO_GLYPH)) return undefined;
  if (litCell < 0) return "blank";
  const isEven = patterns.every((pattern, cell) => pattern === 0 || attributes[cell] === attributes[litCell]);
  return isEven && !dark.some(Boolean) ? "solid" : undefined;
}

/** For the layer that a picture, or one frame of an animation, was drawn on. */
export function plainResultNotices(layer: Layer, naming: keyof typeof NAMES, isOneFrame = false): string[] {
  const result = plainness(layer);
  if (!result) return [];
  if (isOneFrame)
    return [
      `That frame came out ${result}. Try another with --screen, or an output that holds them all, such as .COM.`,
    ];
  const recipe = layer.recipe?.kind === "picture" ? layer.recipe : undefined;
  if (recipe?.source.greys.every((grey, _, greys) => grey === greys[0]))
    return [`The picture came out ${result}, since it is all one tone. Try saving it again, or another file.`];
  const { best, brightness, contrast } = NAMES[naming];
  const otherDither = !recipe || recipe.values.dither === "best" ? "" : `${best}, which keeps thin lines, or `;
  const change = result === "blank" ? "higher" : "lower";
  return [`The picture came out ${result}. Try ${otherDither}a ${change} ${brightness}, or another ${contrast}.`];
}
