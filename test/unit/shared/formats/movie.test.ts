import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { upTo } from "../../../../shared/base/numbers.js";
import { exportDocument, writerNamed } from "../../../../shared/formats/export.js";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { openFile } from "../../../../shared/formats/open.js";
import { costOfChange, movieWriter } from "../../../../shared/formats/stream/movie.js";
import { blankScreen, differingCells } from "../../../../shared/machine/screen/screen.js";
import { showPrompt } from "../../../../shared/machine/terminal/cpm.js";
import { Inspection } from "../../../../shared/machine/terminal/inspect.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { kaypaint, scratch } from "../../../support/cli.js";
import { benchmarkMovie, framesOf, movieOf, randomMovie, watch } from "../../../support/movies.js";

const write = (document, values = {}) => movieWriter.write(document, { effort: "quick", ...values }, "SHOW.TXT");

function counting(length: number, seconds: number | null) {
  const screens = upTo(length).map(() => blankScreen());
  screens.forEach((screen, index) => (screen.codes[0] = 0x41 + index));
  return movieOf(screens, seconds);
}

function changing(document, changes) {
  return { ...document, screens: document.screens.map((screen, index) => ({ ...screen, ...changes[index] })) };
}

test.each(upTo(9))(
  "random movie %i shows every frame in order, and leaves the terminal ready for the prompt",
  { tags: "slow" },
  (seed) => {
    const [target, repeat] = [(["stock", "84", "any"] as const)[Math.floor(seed / 3)], 1 + (seed % 2) * 2];
    const document = randomMovie(seed + 20, 4, 0);
    const frames = framesOf(document, target, repeat);
    const { bytes } = write(document, { target, repeat });
    const { audience, terminal } = watch(bytes, frames);
    expect(audience.seen).toHaveLength(frames.length);
    expect(audience.flicker).toBeLessThanOrEqual(120);
    expect(bytes.indexOf(0x1a)).toBe(bytes.length - 1);
    expect(differingCells(terminal.screen, frames.at(-1))).toEqual([]);
    expect(terminal).toMatchObject({ attributes: 0, videoMode: false, cursorVisible: true });
    expect(showPrompt(terminal).scrolls).toBe(watch(bytes, []).terminal.scrolls);
  },
);

/** Bytes in the first six screens, without waits. Lower them when the compiler improves. */
const HELD = { ball: 453, cube: 447, credits: 1067, skyline: 842, sprite: 2024, blobs: 1616, menu: 439 };

test.each(Object.keys(HELD))("the start of the benchmark's movie %s does not grow", { tags: "slow" }, (name) => {
  expect(write(benchmarkMovie(name, 6), { effort: "best", waits: false }).bytes.length).toBeLessThanOrEqual(HELD[name]);
});

describe.each(["stock", "any"] as const)("for target %s", (target) => {
  test("each screen stays for its own duration, and the last one too", { tags: "slow" }, () => {
    const durations = [0.02, 2, 0.1, 0.5, 10];
    const document = changing(
      counting(5, 1),
      durations.map((seconds) => ({ seconds })),
    );
    const { audience, seconds } = watch(write(document, { target }).bytes, framesOf(document));
    const ends = [...audience.seen.map((frame) => frame.seconds), seconds];
    durations.forEach((duration, index) =>
      expect(Math.abs(ends[index + 1] - ends[index] - duration)).toBeLessThan(Math.min(0.1 * duration + 0.02, 0.05)),
    );
  });

  test.each([0.02, 0.25])("50 repeats of screens of %d s do not drift", { tags: "slow" }, (seconds) => {
    const document = counting(2, seconds);
    const { audience } = watch(write(document, { target, repeat: 50 }).bytes, framesOf(document, target, 50));
    expect(audience.seen).toHaveLength(100);
    expect(Math.abs(audience.firstToLast / (99 * seconds) - 1)).toBeLessThan(0.03);
  });
});

test("a screen that runs late is named, and takes no time from those after it", { tags: "slow" }, () => {
  const document = changing(benchmarkMovie("ball", 4), [{}, { seconds: 0.02 }]);
  const { bytes, notices } = write(document);
  expect(notices.join()).toMatch(/screen 3 will run late, by up to 0\.0\d s/);
  const [, , third, fourth] = watch(bytes, framesOf(document)).audience.seen;
  expect(fourth.seconds - third.seconds).toBeCloseTo(0.25, 1.5);
  expect(write(document, { waits: false }).notices.join()).not.toContain("late");
});

test("a wait for a key becomes 3 seconds and a transition a cut, with a notice", () => {
  const document = changing(counting(3, 1), [{ seconds: null }, {}, { transition: "dissolve" }]);
  const { bytes, notices } = write(document);
  expect(watch(bytes, framesOf(document)).audience.firstToLast).toBeCloseTo(4, 1);
  expect(notices).toEqual([expect.stringMatching(/3 seconds instead \(screen 1\).*a cut \(screen 3\).*\.COM player/)]);
  expect(write(counting(3, 1)).notices).toEqual([]);
});

test("glyphs that the target lacks get one notice for all the screens that share them", () => {
  const screen = blankScreen();
  screen.codes[5] = 0x01;
  expect(write(movieOf([screen, blankScreen(), screen])).notices).toEqual([
    expect.stringMatching(/^On screens 1, 3: Target stock/),
  ]);
});

test("waits that are dear get a notice that says how to make them cheap", () => {
  const screen = blankScreen();
  screen.codes.fill(0x41);
  expect(write(movieOf([screen], 5), { target: "any" }).notices.join()).toContain("Leave the status line");
  screen.codes.fill(0x20, 1920);
  expect(write(movieOf([screen], 50), { target: "any" }).notices.join()).not.toContain("Leave the status line");
});

test("a movie that would be too large to open again is refused", { tags: "slow" }, () => {
  expect(() => write(counting(2, 3600), { repeat: 1000 })).toThrow(/over the limit of 1 MB/);
});

test("progress is told for each screen", () => {
  const told: string[] = [];
  exportDocument(counting(3, 1), "A.TXT", {}, movieWriter, undefined, (done, total) => told.push(`${done}/${total}`));
  expect(told).toEqual(["1/3", "2/3", "3/3"]);
});

test("the costs of the changes add up to nearly the movie", { tags: "slow" }, () => {
  const { screens } = benchmarkMovie("ball", 6);
  const costs = screens.map((screen, index) =>
    costOfChange(screens[index - 1], screen, { target: "stock", effort: "quick" }),
  );
  const { bytes } = write(benchmarkMovie("ball", 6), { waits: false });
  expect(costs.reduce((sum, cost) => sum + cost.bytes, 0) / bytes.length).toBeCloseTo(1, 0.8);
  expect(costs.reduce((sum, cost) => sum + cost.seconds, 0) / watch(bytes, []).seconds).toBeCloseTo(1, 0.8);
});

test(
  "a movie opens as its last screen, says so, and steps through every frame in the inspector",
  { tags: "slow" },
  () => {
    const document = benchmarkMovie("credits", 4);
    const { bytes } = write(document);
    const opened = openFile({ name: "SHOW.TXT", bytes });
    expect(differingCells(flatten(opened.document.screens[0]), framesOf(document).at(-1))).toEqual([]);
    expect(opened.notices).toEqual([expect.stringContaining("only its last screen")]);
    const inspection = new Inspection(bytes);
    const stepped = upTo(inspection.steps.length + 1).map((count) => inspection.frameAfter(count).screen);
    for (const frame of framesOf(document))
      expect(stepped.some((screen) => differingCells(screen, frame).length === 0)).toBe(true);
  },
);

test("a movie goes on a floppy as one file", () => {
  const values = { holding: "movie", effort: "quick" };
  const [image] = exportDocument(counting(3, 1), "SHOW.IMG", values, writerNamed("img")).files;
  expect(openFile(image, { entry: "SHOW.TXT" }).notices.join()).toContain("is a movie");
});

test(
  "convert --to movie writes one file, --repeat plays it again and --no-waits leaves out the waiting",
  { tags: "slow" },
  async () => {
    const path = scratch();
    const document = counting(3, 1);
    writeFileSync(path("show.kaypaint"), encodeDocument(document));
    const played = async (...flags: string[]) => {
      const run = await kaypaint("convert", path("show.kaypaint"), path("SHOW.TXT"), "--to", "movie", ...flags);
      expect([run.code, run.stderr]).toEqual([0, ""]);
      const { seen, firstToLast } = watch(readFileSync(path("SHOW.TXT")), framesOf(document, "stock", 3)).audience;
      return [seen.length, Math.round(firstToLast)];
    };
    expect(await played()).toEqual([3, 2]);
    expect(await played("--repeat", "2")).toEqual([6, 5]);
    expect(await played("--no-waits")).toEqual([3, 0]);
  },
);
