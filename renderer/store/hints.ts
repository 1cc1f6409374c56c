import { ORIGIN, plus } from "../../shared/machine/screen/rectangles.js";
import { hintsOfLayer, withHints } from "../../shared/model/document/hints.js";
import { replaceLayer } from "../../shared/model/document/stack.js";
import type { ScreenChange, Snapshot } from "./activity.js";
import { placementOf } from "./layers.js";

/** Adds a change's lines to the hints of the layer that it painted. That is done once, not at each move of a drag. */
export function withLinesRemembered(before: Snapshot, after: Snapshot, { lines, shape }: ScreenChange): Snapshot {
  if (!lines || after.document === before.document) return after;
  const { document, index, area } = after;
  const added = lines().map(({ from, to, lit }) => ({ from: plus(from, area), to: plus(to, area), lit }));
  // A shape that is adjusted takes the place of what it was before.
  const [earlier, painted] = [placementOf(shape?.under ?? before), placementOf(after)];
  if (added.length === 0 && earlier.layer.hints === painted.layer.hints) return after;
  const layer = withHints(painted.layer, [...hintsOfLayer(earlier.layer, earlier), ...added], painted);
  return { ...after, document: replaceLayer(document, index, painted.layer, { layer, shift: ORIGIN }) };
}
