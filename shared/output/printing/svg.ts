import type { Rectangle } from "../../machine/screen/geometry.js";
import { oncePerScreen } from "./ink.js";
import type { Layout, Page } from "./layout.js";
import { decimal, type Outlines, outlinesOf } from "./outlines.js";

function frame({ x, y, width, height }: Rectangle): string {
  return `x="${decimal(x)}" y="${decimal(y)}" width="${decimal(width)}" height="${decimal(height)}"`;
}

function pathsOf({ fills }: Outlines): string {
  return fills
    .map(({ darkness, boxes }) => {
      const grey = Math.round(255 * (1 - darkness));
      const path = boxes.map(([x, y, width, height]) => `M${x} ${y}h${width}v${height}h-${width}z`).join("");
      return `<path fill="rgb(${grey},${grey},${grey})" d="${path}"/>`;
    })
    .join("");
}

/** A whole sheet. Nested <svg> elements do the cutting, so it has no ids and many can share one HTML page. */
export function svgOf(page: Page, layout: Layout): string {
  const [width, height] = [decimal(layout.paper.width), decimal(layout.paper.height)];
  const outlinesFor = oncePerScreen((screen) => outlinesOf(screen, layout));
  const screens = page.placements.map((placed) => {
    const outlines = outlinesFor(placed.screen);
    return `<svg ${frame(placed)} viewBox="0 0 ${outlines.width} ${outlines.height}">${pathsOf(outlines)}</svg>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}in" height="${height}in" viewBox="0 0 ${width} ${height}">`,
    `<svg ${frame({ ...layout.printable, width: page.width, height: page.height })}>`,
    ...screens,
    "</svg></svg>",
  ].join("");
}
