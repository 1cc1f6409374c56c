// A ray-traced stand-in for a photo, with the smooth shading and soft shadows of one.
import { encode } from "fast-png";

type Vector = [x: number, y: number, z: number];

const [WIDTH, HEIGHT] = [800, 560];
const EYE: Vector = [0, 1.9, -6];
const TO_LIGHT = unit([-0.6, 0.7, -0.45]);
const BALLS: { centre: Vector; radius: number; tone: number }[] = [
  { centre: [0.1, 1.25, 0.7], radius: 1.25, tone: 0.95 },
  { centre: [-1.85, 0.7, -0.3], radius: 0.7, tone: 0.7 },
  { centre: [1.65, 0.55, -0.9], radius: 0.55, tone: 0.9 },
];

function dot(a: Vector, b: Vector) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function along(from: Vector, direction: Vector, distance: number) {
  return from.map((value, axis) => value + direction[axis] * distance) as Vector;
}

function unit(vector: Vector) {
  return along([0, 0, 0], vector, 1 / Math.hypot(...vector));
}

/** For each ball: how far along the ray it comes nearest to the centre, and by how much it misses that. */
function approaches(from: Vector, direction: Vector) {
  return BALLS.map((ball) => {
    const toCentre = along(ball.centre, from, -1);
    const distance = dot(toCentre, direction);
    return { ...ball, distance, miss: Math.sqrt(Math.max(0, dot(toCentre, toCentre) - distance ** 2)) };
  }).filter(({ distance }) => distance > 0);
}

function lightOnTable(direction: Vector) {
  const point = along(EYE, direction, -EYE[1] / direction[1]);
  const lit = approaches(point, TO_LIGHT).map(({ miss, radius }) => 0.5 + 4 * (miss - radius));
  const isPale = (Math.floor(point[0] / 1.1) + Math.floor(point[2] / 1.1)) % 2 === 0;
  const haze = Math.exp(-((Math.hypot(point[0], point[2] + 1.5) / 4) ** 2));
  return (isPale ? 0.45 : 0.1) * Math.max(0.25, Math.min(1, ...lit)) * haze;
}

function lightAlong(direction: Vector) {
  const [ball] = approaches(EYE, direction)
    .filter(({ miss, radius }) => miss < radius)
    .sort((a, b) => a.distance - b.distance);
  if (!ball) return direction[1] < 0 ? lightOnTable(direction) : 0;
  const point = along(EYE, direction, ball.distance - Math.sqrt(ball.radius ** 2 - ball.miss ** 2));
  const normal = unit(along(point, ball.centre, -1));
  const gleam = Math.max(0, dot(normal, unit(along(TO_LIGHT, direction, -1)))) ** 50;
  return ball.tone * (0.1 + 0.55 * Math.max(0, dot(normal, TO_LIGHT)) ** 2) + 0.6 * gleam;
}

export function stillLifePng() {
  const data = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
    const [x, y] = [(at % WIDTH) / WIDTH - 0.5, (HEIGHT / 2 - Math.floor(at / WIDTH)) / WIDTH];
    return 255 * Math.min(1, lightAlong(unit([x, y - 0.11, 0.95]))) ** (1 / 2.2);
  });
  return encode({ width: WIDTH, height: HEIGHT, channels: 1, data });
}
