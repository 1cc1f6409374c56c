import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { advancePlayback, playedChanges } from "../../../../renderer/editing/playback.js";
import { isUnsaved, loadDocument, placeCaret, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { useNotices } from "../../../../renderer/store/notices.js";
import { isPlaying, usePlayhead } from "../../../../renderer/store/playback.js";
import { compileValuesOf } from "../../../../renderer/store/target.js";
import { timelineWorker } from "../../../../renderer/worker/background.js";
import { changeInto, knownCost, measureChanges } from "../../../../renderer/worker/change-costs.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { newDocument, newDrawing } from "../../../../shared/model/document/document.js";
import { answerForm, command, drag, keys, litPixels, nextTask } from "../../../support/editor-driver.js";

function start(...durations: (number | null)[]) {
  loadDocument(newDocument(durations.map((seconds, at) => ({ ...newDrawing(), name: String(at), seconds }))));
}

/** The screen that shows after each of `count` sixteenths of a second. */
function watch(count: number) {
  return upTo(count)
    .map(() => (advancePlayback(1 / 16), usePlayhead.getState()))
    .join("");
}

/** The names of the screens whose changes the worker was asked for. */
let measured: string[];

beforeEach(() => {
  measured = [];
  const costOfChange = async (_: unknown, to: { name: string }) => {
    measured.push(to.name);
    return { bytes: 100, seconds: to.name === "1" ? 0.25 : 0.01 };
  };
  vi.spyOn(timelineWorker, "run").mockImplementation((job) => job({ costOfChange } as never));
  start(0.125, 0.25, 0.125);
});

afterEach(() => vi.restoreAllMocks());

describe("playing in the canvas", () => {
  it("loops at the written speed, and changes nothing", () => {
    keys("/");
    const before = shown();
    expect(watch(12)).toBe("011112200111");
    expect([shown() === before, isUnsaved()]).toEqual([true, false]);
  });

  it("passes over screens that are shorter than a tick, and keeps time", () => {
    start(0.02, 0.02, 0.02, 0.02, 0.02);
    keys("/");
    expect(watch(4)).toBe("3142");
  });

  it("ends typing, so that / pauses and types nothing", () => {
    placeCaret(0);
    command("play-in-canvas");
    keys("/");
    expect([usePlayhead.getState(), isUnsaved()]).toEqual([null, false]);
  });

  it("loops the selected screens, from the current one", () => {
    keys(".", "Alt+.", "/");
    expect(watch(8)).toBe("21111221");
  });

  it("at the Kaypro's speed, holds a screen until the next would be drawn", async () => {
    command("kaypro-speed", "play-in-canvas");
    await measureChanges(playedChanges(), compileValuesOf(), new AbortController().signal);
    expect(watch(12)).toBe("000111122000");
  });

  it.each([
    ["/", 1],
    ["Escape", 0],
  ])("%s stops it on screen %i", (key, index) => {
    keys("/");
    watch(3);
    keys(key);
    expect([isPlaying(), usePlayhead.getState(), shown().index]).toEqual([false, null, index]);
  });

  it("keeps a stroke that was under way, and a new one stops it and lands on the current screen", () => {
    drag([[1, 1]], { lift: false });
    keys("/");
    watch(3);
    drag([[2, 2]]);
    expect([isPlaying(), shown().index, litPixels().join(" ")]).toEqual([false, 0, "1,1 2,2"]);
  });

  it.each(["delete-screen", "next-screen", "screen-properties"])("%s stops it, and zooming does not", (id) => {
    command("play-in-canvas", "zoom-in");
    expect(isPlaying()).toBe(true);
    command(id);
    expect(isPlaying()).toBe(false);
  });

  it("offers to time the screens that wait for a key, and then plays on", () => {
    start(null, 0.125, null);
    keys("/");
    const [{ text, action }] = useNotices.getState().notices;
    expect(text).toContain("2 screens wait for a key");
    action!.run();
    expect([shownDocument().screens.map(({ seconds }) => seconds), watch(4)]).toEqual([[0.125, 0.125, 0.125], "0112"]);
  });
});

describe("the costs of changes", () => {
  const measureAll = (signal = new AbortController().signal) => {
    const { screens } = shownDocument();
    return measureChanges(
      screens.map((_, at) => changeInto(screens, at)),
      compileValuesOf(),
      signal,
    );
  };

  it("are measured again only beside a screen that was painted, and not after a new transition or undo", async () => {
    await measureAll();
    command("screen-properties");
    await answerForm({ transition: "wipe" });
    await measureAll();
    keys(".");
    drag([[1, 1]]);
    await measureAll();
    command("undo");
    await measureAll();
    expect(measured.join("")).toBe("01212");
  });

  it("are not taken for those of another target, or with less time", async () => {
    await measureAll();
    const change = changeInto(shownDocument().screens, 1);
    expect(knownCost(change, compileValuesOf())?.bytes).toBe(100);
    expect(knownCost(change, { ...compileValuesOf(), target: "any" })).toBeUndefined();
    command("screen-properties");
    await answerForm({ seconds: 0.02 });
    expect(knownCost(changeInto(shownDocument().screens, 1), compileValuesOf())).toBeUndefined();
  });

  it("wait for a stroke, and are dropped once they are no longer wanted", async () => {
    const stale = new AbortController();
    drag([[1, 1]], { lift: false });
    const measuring = measureAll(stale.signal);
    await nextTask();
    stale.abort();
    await measuring;
    expect(measured).toEqual([]);
  });
});
