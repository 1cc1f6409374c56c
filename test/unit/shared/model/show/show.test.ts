import { decode, decodeFrames } from "modern-gif";
import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import type { GivenValues } from "../../../../../shared/base/options.js";
import { gifWriter } from "../../../../../shared/formats/gif/write.js";
import { BLINK } from "../../../../../shared/machine/screen/cell.js";
import { phosphorShades } from "../../../../../shared/machine/screen/phosphor.js";
import { raster } from "../../../../../shared/machine/screen/raster.js";
import { blankScreen, differingCells } from "../../../../../shared/machine/screen/screen.js";
import { type Drawing, newDocument, newDrawing } from "../../../../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../../../../shared/model/document/planes.js";
import { writeText } from "../../../../../shared/model/drawing/text.js";
import { stillsOfShow } from "../../../../../shared/model/show/timeline.js";
import { transitionFrame } from "../../../../../shared/model/show/transitions.js";
import { randomScreen } from "../../../../support/random.js";

describe("a transition", () => {
  const [from, to] = [blankScreen(), { ...blankScreen(), codes: new Uint8Array(2000).fill(0x41) }];

  test.each(["wipe", "dissolve"] as const)("by %s changes cells at an even pace, and never back", (transition) => {
    let before: number[] = [];
    for (const quarter of upTo(5)) {
      const changed = differingCells(from, transitionFrame(from, to, transition, quarter / 4));
      expect(changed).toHaveLength(500 * quarter);
      expect(before.filter((cell) => !changed.includes(cell))).toEqual([]);
      before = changed;
    }
  });

  test("goes from the left in a wipe, all over in a dissolve, and at once in a cut", () => {
    const onLeft = (transition: "wipe" | "dissolve") =>
      differingCells(from, transitionFrame(from, to, transition, 0.5)).filter((cell) => cell % 80 < 40).length / 1000;
    expect(onLeft("wipe")).toBe(1);
    expect(onLeft("dissolve")).toBeCloseTo(0.5, 1);
    expect(transitionFrame(from, to, "cut", 0)).toEqual(to);
  });
});

describe("a GIF", () => {
  function written(screens: Drawing[], given: GivenValues = {}) {
    const { bytes, notices } = gifWriter.write(newDocument(screens), given, "SHOW.GIF");
    const gif = decode(bytes);
    return { bytes, gif, notices, delays: gif.frames.map(({ graphicControl }) => graphicControl!.delayTime) };
  }

  function card(text: string, seconds: number | null, attributes = 0): Drawing {
    const drawing = { ...newDrawing(), seconds };
    writeText(drawing, 3, 5, text, attributes);
    return drawing;
  }

  test.each([1, 2])("at scale %i shows each still of the show dot for dot", { tags: "slow" }, (scale) => {
    const screens = (["wipe", "dissolve"] as const).map((transition, seed) => ({
      ...newDrawing(planesOfScreen(randomScreen(seed))),
      seconds: 0.7,
      transition,
    }));
    const { bytes, gif } = written(screens, { scale, phosphor: "amber" });
    const stills = [...stillsOfShow(screens, 3, true)];
    const [frames, shades] = [decodeFrames(bytes), phosphorShades("amber")];
    expect([gif.width, gif.height, frames.length]).toEqual([640 * scale, 400 * scale, stills.length]);
    stills.forEach((still, frame) => {
      const rgba = frames[frame].data;
      const redAt = (dot: number) => rgba[4 * scale * (Math.floor(dot / 640) * gif.width + (dot % 640))];
      expect(raster(still.screen, still).findIndex((shade, dot) => redAt(dot) !== shades[shade][0])).toBe(-1);
    });
  });

  test(
    "begins with the whole first screen, and adds each transition's time to the screens' own",
    { tags: "slow" },
    () => {
      const screens: Drawing[] = [
        { ...card("One", 1.5), transition: "dissolve" },
        { ...card("Two", 2), transition: "wipe" },
      ];
      expect([...stillsOfShow(screens, 3, true)][0].screen).toEqual(flatten(screens[0]));
      const total = (loop: boolean) => written(screens, { loop }).delays.reduce((sum, delay) => sum + delay);
      expect([total(false), total(true)]).toEqual([150 + 60 + 200, 150 + 60 + 200 + 80]);
    },
  );

  test("loops unless it is told not to", () => {
    expect([true, false].map((loop) => written([card("One", 1)], { loop }).gif.loopCount)).toEqual([0, undefined]);
  });

  test("blinks in whole blinks, redrawing only the blinking cells", () => {
    const { gif, delays } = written([card("Hi", 1.28, BLINK)]);
    expect(delays).toEqual([32, 32, 32, 32]);
    expect(gif.frames[1]).toMatchObject({ left: 40, top: 48, width: 16, height: 16 });
  });

  test("holds a screen that waits for a key for three seconds, with a notice", { tags: "slow" }, () => {
    expect(written([card("One", null), card("Two", 1)])).toMatchObject({
      delays: [300, 100],
      notices: [expect.stringContaining("1 screen for 3 seconds")],
    });
  });

  test("spreads a time that is too long for one frame over several", () => {
    expect(written([card("One", 1000)]).delays).toEqual([65_535, 34_465]);
  });
});
