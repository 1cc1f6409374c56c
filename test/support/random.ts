import { CELLS } from "../../shared/machine/screen/geometry.js";
import { blankScreen } from "../../shared/machine/screen/screen.js";
import { newDocument, newDrawing, TRANSITIONS } from "../../shared/model/document/document.js";
import { planesOfScreen } from "../../shared/model/document/planes.js";

/** A seeded source of whole numbers: `random(n)` is below n. */
export function seeded(seed: number) {
  let state = (Math.imul(seed, 0x9e3779b1) ^ 0x5bd1e995) >>> 0 || 1;
  return (below: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

export function randomBytes(count: number) {
  const random = seeded(count);
  return Uint8Array.from({ length: count }, () => random(256));
}

/** Codes from `lowestCode` up with all attributes. The seed also decides how dense and how streaky it is. */
export function randomScreen(seed: number, lowestCode = 0x20) {
  const random = seeded(seed);
  const screen = blankScreen();
  const density = [100, 100, 60, 20, 3][random(5)];
  const streak = [1, 4, 30][random(3)];
  let attributes = 0;
  for (let cell = 0; cell < CELLS; cell++) {
    if (random(streak) === 0) attributes = random(16);
    if (random(100) >= density) continue;
    screen.codes[cell] = random(8) === 0 ? 0x20 : lowestCode + random(256 - lowestCode);
    screen.attributes[cell] = attributes;
  }
  return screen;
}

/** No two neighbours need be alike: the slowest screen there is. */
export function noiseScreen(seed: number) {
  const random = seeded(seed);
  const cells = (below: number) => Uint8Array.from({ length: CELLS }, () => random(below));
  return { codes: cells(256), attributes: cells(16) };
}

export function randomDocument(seed: number, screens = 2) {
  const random = seeded(seed);
  return newDocument(
    Array.from({ length: screens }, (_, index) => ({
      ...newDrawing(planesOfScreen(randomScreen(seed + index, 0)), `Screen "${index}" é`),
      seconds: random(2) ? null : (1 + random(50)) / 10,
      transition: TRANSITIONS[random(3)],
    })),
  );
}
