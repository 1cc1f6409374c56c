// Pictures made with the drawing tools: a fixed set whose sizes are held, and seeded random ones.
import { upTo } from "../../shared/base/numbers.js";
import { ATTRIBUTE_NAMES, BLINK, DIM, INVERSE, UNDERLINE } from "../../shared/machine/screen/cell.js";
import { spanning, WHOLE_SCREEN } from "../../shared/machine/screen/geometry.js";
import { blankPlanes, flatten } from "../../shared/model/document/planes.js";
import { bar } from "../../shared/model/drawing/bar.js";
import { fill } from "../../shared/model/drawing/fill.js";
import { drawFrame, FRAME_STYLES } from "../../shared/model/drawing/frames.js";
import { type InkMode, paint, type PaintOn } from "../../shared/model/drawing/ink.js";
import { PaintMask } from "../../shared/model/drawing/paint-mask.js";
import { FILL_PATTERNS, type PatternName } from "../../shared/model/drawing/patterns.js";
import { cellsInside } from "../../shared/model/drawing/pieces.js";
import { circleBounds, ellipse, line, polyline, rectangle } from "../../shared/model/drawing/shapes.js";
import { writeText } from "../../shared/model/drawing/text.js";
import { seeded } from "./random.js";

type Style = { paintOn?: PaintOn; mode?: InkMode; pattern?: PatternName };

const at = (x: number, y: number) => ({ x, y });
const area = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });

export class Sketch {
  planes = blankPlanes();

  draw(gesture: (mask: PaintMask) => void, { paintOn = "pixels", mode = "light", pattern = "solid" }: Style = {}) {
    const mask = new PaintMask(paintOn === "pixels" ? WHOLE_SCREEN : cellsInside(WHOLE_SCREEN));
    gesture(mask);
    const ink = { paintOn, mode, pattern: FILL_PATTERNS[pattern].rows, glyph: { code: 0x2a, attributes: 0 } };
    this.planes = paint(this.planes, mask, ink);
    return this;
  }

  get screen() {
    return flatten(this.planes);
  }
}

function menu(sketch: Sketch) {
  drawFrame(sketch.planes, area(10, 1, 60, 20), FRAME_STYLES.line, 0);
  writeText(sketch.planes, 3, 28, "  THE NIGHT OWL BOARD  ", INVERSE);
  ["Read messages", "Leave a message", "Files to download", "Who has called", "Goodbye"].forEach((item, index) => {
    writeText(sketch.planes, 7 + 2 * index, 22, ` ${item[0]} `, INVERSE | DIM);
    writeText(sketch.planes, 7 + 2 * index, 27, item);
  });
  sketch.draw(({ ink }) => line(at(21, 21), at(138, 21), ink));
  writeText(sketch.planes, 18, 22, "Your choice?", BLINK);
  writeText(sketch.planes, 24, 0, "300/1200 baud", UNDERLINE);
}

function chart(sketch: Sketch) {
  sketch.draw(({ ink }) => polyline([at(14, 6), at(14, 82), at(154, 82)], ink));
  [22, 41, 33, 58, 50].forEach((height, index) => {
    const shape = { base: at(22 + 26 * index, 80), width: 13, height, depth: 5, full: index % 2 === 0 };
    sketch.draw(({ ink, background }) => bar({ ...shape, across: 1, down: -1 }, ink, background));
    writeText(sketch.planes, 21, 12 + 13 * index, `198${index}`);
  });
  writeText(sketch.planes, 0, 30, "Disks sold, thousands");
}

function sailboat(sketch: Sketch) {
  sketch.draw(({ ink }) => {
    polyline([at(38, 68), at(122, 68), at(108, 80), at(50, 80), at(38, 68)], ink);
    polyline([at(78, 68), at(78, 6), at(116, 62), at(78, 62)], ink);
    polyline([at(74, 14), at(44, 62), at(74, 62), at(74, 14)], ink);
    ellipse(circleBounds(at(138, 16), 10), true, ink);
  });
  sketch.draw(({ ink }) => fill(sketch.planes, "pixels", at(80, 74), ink));
  sketch.draw(({ ink }) => fill(sketch.planes, "pixels", at(68, 50), ink), { pattern: "level" });
  sketch.draw(({ ink }) => rectangle(area(0, 81, 160, 7), true, ink), { pattern: "waves" });
}

function stringArt(sketch: Sketch) {
  sketch.draw(({ ink }) => {
    for (const step of upTo(11)) {
      line(at(4, 2 + 8 * step), at(16 + 14 * step, 86), ink);
      line(at(156, 86 - 8 * step), at(144 - 14 * step, 2), ink);
    }
  });
}

function nightSign(sketch: Sketch) {
  sketch.draw(({ ink }) => rectangle(area(12, 8, 136, 72), true, ink));
  sketch.draw(
    ({ ink }) => {
      rectangle(area(17, 13, 126, 62), false, ink);
      polyline([at(24, 68), at(52, 30), at(70, 55), at(92, 22), at(134, 68)], ink);
      ellipse(circleBounds(at(122, 28), 7), true, ink);
    },
    { mode: "clear" },
  );
  writeText(sketch.planes, 16, 31, "HIGH PASS INN", INVERSE);
}

function doodle(sketch: Sketch) {
  const spiral = upTo(110).map((step) =>
    at(Math.round(48 + 0.38 * step * Math.cos(step / 5)), Math.round(44 + 0.38 * step * Math.sin(step / 5))),
  );
  sketch.draw(({ ink }) => polyline(spiral, ink));
  sketch.draw((mask) => polyline([at(104, 70), at(112, 20), at(128, 52), at(142, 16), at(152, 72)], mask.brush(4)));
}

function swatches(sketch: Sketch) {
  (["shade50", "rising", "grid", "bricks", "upright", "diamonds"] as const).forEach((pattern, index) => {
    const box = area(5 + 52 * (index % 3), 3 + 44 * Math.floor(index / 3), 46, 38);
    sketch.draw(({ ink }) => rectangle(box, true, ink), { pattern }).draw(({ ink }) => rectangle(box, false, ink));
  });
}

export function ownDrawings() {
  return Object.entries({ menu, chart, sailboat, stringArt, nightSign, doodle, swatches }).map(([name, draw]) => {
    const sketch = new Sketch();
    draw(sketch);
    return { name, screen: sketch.screen };
  });
}

/** A few gestures with any tool and ink, some of them running off the screen. */
export function randomDrawing(seed: number) {
  const random = seeded(seed);
  const oneOf = <T>(choices: readonly T[]) => choices[random(choices.length)];
  const point = () => at(random(180) - 10, random(120) - 10);
  const cells = () => spanning(at(random(84), random(27)), at(random(84), random(27)));
  const style = (): Style => ({
    mode: oneOf(["light", "light", "clear", "flip"]),
    pattern: random(4) ? "solid" : oneOf(Object.keys(FILL_PATTERNS) as PatternName[]),
  });
  const sketch = new Sketch();
  const tools = [
    () => sketch.draw(({ ink }) => polyline(upTo(2 + random(4)).map(point), ink), style()),
    () => sketch.draw((mask) => line(point(), point(), mask.brush(1 + random(4))), style()),
    () => sketch.draw(({ ink }) => rectangle(spanning(point(), point()), !random(3), ink), style()),
    () => sketch.draw(({ ink }) => ellipse(spanning(point(), point()), !random(3), ink), style()),
    () => sketch.draw(({ ink }) => fill(sketch.planes, "pixels", point(), ink), style()),
    () => {
      const shape = { base: point(), width: random(30), height: random(50), depth: random(10), full: !random(2) };
      sketch.draw(({ ink, background }) =>
        bar({ ...shape, across: oneOf([1, -1]), down: oneOf([1, -1]) }, ink, background),
      );
    },
    () => sketch.draw(({ ink }) => rectangle(cells(), !random(2), ink), { paintOn: oneOf(ATTRIBUTE_NAMES) }),
    () => drawFrame(sketch.planes, cells(), oneOf(Object.values(FRAME_STYLES)), random(2) * random(16)),
    () => writeText(sketch.planes, random(25), random(80), "Greetings from 1984", random(2) * random(16)),
  ];
  for (let count = 2 + random(10); count > 0; count--) oneOf(tools)();
  return sketch.screen;
}
