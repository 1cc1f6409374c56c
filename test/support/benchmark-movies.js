// The benchmark's seven animations, as version 1 documents of 24 screens.
const FRAMES = 24;
const WORDS = "disk drive modem floppy system screen pixel green owner club night board file letter manual cable".split(
  " ",
);

function blankFrame() {
  const grid = (rows, columns, fill) => Array.from({ length: rows }, () => Array(columns).fill(fill));
  const frame = { pixels: grid(100, 160, "."), text: grid(25, 80, " "), attributes: grid(25, 80, ".") };
  frame.dot = (x, y, lit = true) => x >= 0 && x < 160 && y >= 0 && y < 92 && (frame.pixels[y][x] = lit ? "#" : ".");
  frame.area = (test) => {
    for (let y = 0; y < 92; y++)
      for (let x = 0; x < 160; x++) if (test(x, y) !== undefined) frame.dot(x, y, test(x, y));
  };
  frame.write = (row, column, text) => [...text].forEach((letter, i) => (frame.text[row][column + i] = letter));
  frame.line = (x1, y1, x2, y2) => {
    const [dx, dy] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
    const [long, short] = [Math.max(dx, dy), Math.min(dx, dy)];
    const ratio = !short ? 0 : short === long ? 65536 : Math.floor((65536 * (short + 1)) / (long + 1));
    for (let i = 0; i <= long; i++) {
      const [x, y] = dx >= dy ? [i, (i * ratio) >> 16] : [(i * ratio) >> 16, i];
      frame.dot(x1 + x * Math.sign(x2 - x1), y1 + y * Math.sign(y2 - y1));
    }
  };
  frame.border = () =>
    [
      [0, 0, 159, 0],
      [159, 0, 159, 91],
      [159, 91, 0, 91],
      [0, 91, 0, 0],
    ].forEach((ends) => frame.line(...ends));
  return frame;
}

/** Each animation by name: its document, as an object. Another seed gives other animations of the same kinds. */
export function movies(seed = 1) {
  let state = Math.imul(seed, 2654435761);
  const pick = (below) => ((state = Math.imul(state, 1664525) + 1013904223) >>> 8) % below;
  const phrase = (words) => Array.from({ length: words }, () => WORDS[pick(WORDS.length)]).join(" ");
  const lines = Array.from({ length: 60 }, () => phrase(3 + pick(6)));
  const heights = Array.from({ length: 40 }, () => 6 + pick(22));
  const [phase, turn] = [pick(628) / 100, 0.07 + pick(6) / 100];
  const disc = (cx, cy, r) => (x, y) => (Math.hypot(x - cx, y - cy) <= r ? true : undefined);

  const kinds = {
    ball(frame, t) {
      frame.border();
      lines.slice(0, 3).forEach((text, i) => frame.write(1 + i, 3, text));
      frame.area(disc(14 + 5.5 * t, 82 - 55 * Math.abs(Math.sin(phase + t * 0.3)), 7));
    },
    cube(frame, t) {
      frame.write(0, 2, lines[0]);
      const [a, b] = [phase + t * turn, 0.5 + t * 0.05];
      const corners = Array.from({ length: 8 }, (_, i) => {
        const [x, y, z] = [1, 2, 4].map((bit) => (i & bit ? 1 : -1));
        const [u, w] = [x * Math.cos(a) + z * Math.sin(a), z * Math.cos(a) - x * Math.sin(a)];
        return [Math.round(80 + 23 * u), Math.round(48 + 23 * (y * Math.cos(b) - w * Math.sin(b)))];
      });
      corners.forEach((corner, i) => [1, 2, 4].forEach((bit) => i & bit || frame.line(...corner, ...corners[i | bit])));
    },
    credits(frame, t) {
      frame.write(0, 30, "WITH THANKS TO");
      frame.line(0, 5, 159, 5);
      for (let row = 2; row < 23; row++) frame.write(row, 40 - (lines[row + t].length >> 1), lines[row + t]);
    },
    skyline(frame, t) {
      frame.area(disc(130, 16, 9));
      frame.area((x, y) => (91 - y < heights[Math.floor((x + 2 * t) / 12) % heights.length] ? true : undefined));
    },
    sprite(frame, t) {
      frame.area((x, y) =>
        y > 40 + 8 * Math.sin(phase + x / 17) ? (x + 2 * y) % 4 === 0 || (y > 70 && (x + y) % 2 === 0) : undefined,
      );
      const [left, top] = [8 + 5 * t, 50 + Math.round(6 * Math.sin(t * 0.6))];
      frame.area((x, y) => (x >= left - 1 && x <= left + 16 && y >= top - 1 && y <= top + 12 ? false : undefined));
      frame.area((x, y) =>
        x >= left && x < left + 16 && y >= top && y < top + 12
          ? y < top + 8
            ? (y - top) >> 1 !== 1 || (x - left) % 8 > 3
            : (x - left + t) % 4 < 2
          : undefined,
      );
    },
    blobs(frame, t) {
      const centres = [0, 1, 2].map((i) => [
        80 + 50 * Math.sin(phase + i * 2.1 + t * (0.06 + i * 0.03)),
        46 + 26 * Math.cos(i * 1.3 + t * (0.11 - i * 0.02)),
      ]);
      frame.area((x, y) => centres.reduce((sum, [cx, cy]) => sum + 230 / (1 + (x - cx) ** 2 + (y - cy) ** 2), 0) > 1);
    },
    menu(frame, t) {
      frame.border();
      for (let item = 0; item < 8; item++) frame.write(3 + 2 * item, 10, `${item + 1}  ${lines[item].slice(0, 40)}`);
      frame.attributes[3 + 2 * (Math.floor(t / 3) % 8)].fill("1", 8, 56);
      frame.write(21, 10, lines[9].padEnd(48, ".").slice(0, 2 * t + 2));
    },
  };

  return Object.fromEntries(
    Object.entries(kinds).map(([name, draw]) => {
      const screens = Array.from({ length: FRAMES }, (_, t) => {
        const frame = blankFrame();
        draw(frame, t);
        const rows = (grid, filler) => grid.map((row) => row.join("").replace(new RegExp(`[${filler}]+$`), ""));
        return {
          name: `${name} ${t + 1}`,
          seconds: 0.25,
          transition: "cut",
          pixels: rows(frame.pixels, "."),
          text: rows(frame.text, " "),
          attributes: rows(frame.attributes, "."),
        };
      });
      const palette = Array.from({ length: 10 }, (_, i) => ({ code: 48 + i, attributes: 0 }));
      return [
        name,
        { format: "kaypaint", version: 1, screens, stamps: [], palette, ownPattern: Array(8).fill("#.#.#.#.") },
      ];
    }),
  );
}
