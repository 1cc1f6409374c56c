// The whole picture: all that a screen's layers show, on the screen and off it.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { toggleOption } from "../../base/options.js";
import { counted, grouped } from "../../base/wording.js";
import type { CellPicture } from "../../machine/screen/cell-picture.js";
import { HEIGHT, type Rectangle, WHOLE_SCREEN, wholeCells, WIDTH } from "../../machine/screen/geometry.js";
import { boundsOf, encloses, movedBy, union } from "../../machine/screen/rectangles.js";
import { compose } from "./compose.js";
import type { Drawing } from "./document.js";
import type { Placement } from "./layer.js";
import { planesInArea, reachOf } from "./placed.js";
import { flatten, flattenCells, withoutDark } from "./planes.js";
import { contentBounds } from "./regions.js";
import { checkedLayersOf } from "./stack.js";

export const wholeOption = toggleOption({
  label: "Whole picture",
  help: "Include what lies off the screen",
  initial: false,
});

function isOversize({ layer }: Placement): boolean {
  return layer.width > WIDTH || layer.height > HEIGHT;
}

function contentOf(placement: Placement, { countsDark }: { countsDark: boolean }): Rectangle | null {
  const reach = reachOf(placement);
  const planes = planesInArea(placement, reach);
  const content = contentBounds(countsDark ? planes : withoutDark(planes));
  return content && movedBy(content, reach);
}

/** Dark pixels count only in an oversize layer, where they are the unlit edge of an image. */
function extentOf(placement: Placement): Rectangle | null {
  return contentOf(placement, { countsDark: isOversize(placement) });
}

/** The shown layers in which what `measure` finds passes the screen's edge. */
function overhanging(layers: readonly Placement[], measure: (placement: Placement) => Rectangle | null): Placement[] {
  const isOnScreen = (area: Rectangle | null): boolean => !area || encloses(WHOLE_SCREEN, area);
  return layers.filter((placed) => placed.shown && !isOnScreen(reachOf(placed)) && !isOnScreen(measure(placed)));
}

/** Whether the whole picture is more than the screen. */
export function reachesOffScreen({ layers = [] }: Drawing): boolean {
  return overhanging(layers, extentOf).length > 0;
}

/** Whether it shows a picture that is larger than the screen, and not just a layer that was moved over the edge. */
export function showsOversizeLayer({ layers = [] }: Drawing): boolean {
  return overhanging(layers.filter(isOversize), extentOf).length > 0;
}

/** An oversize layer with no clear margin, as an image has when it is opened whole. */
function isLargeImage(placement: Placement): boolean {
  const extent = isOversize(placement) && extentOf(placement);
  return extent ? encloses(extent, boundsOf(placement.layer, placement)) : false;
}

/** Around the shown layers' contents and the screen. A large image stands in for the screen, and so keeps its size. */
function wholeArea(layers: readonly Placement[]): Rectangle {
  const shown = layers.filter((placement) => placement.shown);
  const contents = shown.flatMap((placement) => extentOf(placement) ?? []);
  return (shown.some(isLargeImage) ? contents : [WHOLE_SCREEN, ...contents]).reduce(union);
}

/** The cells that show all of a drawing. One that lies within the screen gives the screen. */
export function wholePicture(drawing: Drawing): CellPicture {
  if (!reachesOffScreen(drawing)) return flatten(drawing);
  const layers = checkedLayersOf(drawing);
  const area = wholeArea(layers);
  if (Math.max(area.width, area.height) > LIMITS.wholeSide) {
    const [width, height, side] = [area.width, area.height, LIMITS.wholeSide].map(grouped);
    throw new InputError(
      `the whole picture is ${width} x ${height} pixels, over the limit of ${side} x ${side}; move its layers closer together, or hide some`,
    );
  }
  return { ...flattenCells(compose(layers, wholeCells(area))), area };
}

/** One notice, if any of these screens has something to see beyond its edge. */
export function offScreenNotices(drawings: readonly Drawing[], { offersWhole }: { offersWhole: boolean }): string[] {
  const seen = (placement: Placement): Rectangle | null => contentOf(placement, { countsDark: false });
  const count = drawings.filter(({ layers = [] }) => overhanging(layers, seen).length > 0).length;
  if (count === 0) return [];
  const part = drawings.length > 1 ? `On ${counted(count, "screen")}, part` : "Part";
  const advice = offersWhole ? `; --whole (${wholeOption.label}, in the window) includes it` : "";
  return [`${part} of the picture lies off the screen and is left out${advice}.`];
}
