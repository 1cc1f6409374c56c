// Seeded drawings of firmware lines, whose size is known: six bytes a line, and six to clear and to park the cursor.
import { latin1Bytes } from "../../shared/base/bytes.js";
import { upTo } from "../../shared/base/numbers.js";
import { INVERSE, SPACE } from "../../shared/machine/screen/cell.js";
import { HEIGHT, type Point, WIDTH } from "../../shared/machine/screen/geometry.js";
import { END_OF_FILE, ERASE_SCREEN_END, HOME } from "../../shared/machine/terminal/codes.js";
import { typeFile } from "../../shared/machine/terminal/cpm.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { attributeSequences, lineSequence, moveSequence } from "../../shared/machine/terminal/sequences.js";
import { seeded } from "./random.js";

export function knownSize(lines: readonly LineCommand[]) {
  return 6 * lines.length + 6;
}

export function litLine(from: Point, to: Point): LineCommand {
  return { from, to, lit: true };
}

/** The known encoding, with its closing 1Ah. `ground` is sent before the lines. */
export function streamOfLines(lines: readonly LineCommand[], ground: readonly number[] = []) {
  const commands = lines.flatMap(({ from, to, lit }) => lineSequence(from, to, lit));
  return Uint8Array.from([HOME, ERASE_SCREEN_END, ...ground, ...commands, ...moveSequence(22, 0), END_OF_FILE]);
}

export function screenOfLines(lines: readonly LineCommand[], ground: readonly number[] = []) {
  return typeFile(streamOfLines(lines, ground)).screen;
}

export function randomLines(seed: number, count: number, { width = WIDTH, height = HEIGHT } = {}) {
  const random = seeded(seed);
  const point = () => ({ x: random(width), y: random(height) });
  return upTo(count).map(() => litLine(point(), point()));
}

/** Each is dark with a chance of one in `darkOneIn`. */
export function lightAndDark(seed: number, count: number, darkOneIn = 3) {
  const random = seeded(seed + 1);
  return randomLines(seed, count).map((line) => ({ ...line, lit: random(darkOneIn) > 0 }));
}

/** From near the bottom left corner to points spread along the top. */
export function fan(seed: number, count: number) {
  const random = seeded(seed);
  const from = { x: random(4), y: HEIGHT - 1 - random(12) };
  return upTo(count).map((index) => litLine(from, { x: Math.round((index * (WIDTH - 1)) / (count - 1)), y: 0 }));
}

/** From near the centre to an ellipse. */
export function rays(seed: number, count: number, { across = 75, down = 45 } = {}) {
  const random = seeded(seed);
  const from = { x: 78 + random(5), y: 46 + random(5) };
  return upTo(count).map((index) => {
    const angle = (2 * Math.PI * index) / count;
    return litLine(from, {
      x: from.x + Math.round(across * Math.cos(angle)),
      y: from.y + Math.round(down * Math.sin(angle)),
    });
  });
}

export function reversed(lines: readonly LineCommand[]) {
  return lines.map(({ from, to, lit }) => ({ from: to, to: from, lit }));
}

/** Those that are `inTotal` make the benchmark's one figure for drawings without hints. */
export function lineDrawings(seed: number) {
  return [
    { name: "80 random", lines: randomLines(seed, 80), inTotal: true },
    { name: "200 random", lines: randomLines(seed, 200), inTotal: false },
    { name: "a fan of 30", lines: fan(seed, 30), inTotal: true },
    { name: "30 rays", lines: rays(seed, 30), inTotal: true },
    { name: "80 rays", lines: rays(seed, 80), inTotal: true },
    { name: "80 light and dark", lines: lightAndDark(seed, 80), inTotal: false },
  ];
}

export function inverted(lines: readonly LineCommand[]) {
  return lines.map((line) => ({ ...line, lit: !line.lit }));
}

/** The bytes that fill a box of cells with solid ones. */
export function solidBox(row: number, column: number, rows: number, columns: number) {
  const fill = upTo(rows).flatMap((down) => [...moveSequence(row + down, column), ...Array(columns).fill(SPACE)]);
  return [...attributeSequences(0, INVERSE), ...fill, ...attributeSequences(INVERSE, 0)];
}

export function caption(row: number, column: number, text: string) {
  return [...moveSequence(row, column), ...latin1Bytes(text)];
}
