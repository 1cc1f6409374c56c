import { describe, expect } from "vitest";
import { comWriter } from "../../shared/formats/player/write.js";
import { type Drawing, newDocument } from "../../shared/model/document/document.js";
import { smallChanges, timingErrors, watchFrames } from "../support/frame-times.js";
import { benchmarkMovies } from "../support/movies.js";
import { firmwareTest } from "./machine.js";
import { machineWith } from "./session.js";

/** Plays it twice in a loop. Returns the largest error in a frame's time, as a share of its duration. */
function worstError(name: string, drawings: readonly Drawing[]) {
  const { bytes, notices } = comWriter.write(newDocument(drawings), { loop: true }, "SHOW.COM");
  expect(notices).toEqual([]);
  const machine = machineWith({ "SHOW.COM": bytes }, name);
  const twice = [...drawings, ...drawings];
  const times = watchFrames(machine, twice);
  machine.run("SHOW\r", 4e6 * twice.reduce((total, { seconds }) => total + seconds!, 5));
  expect(times).toHaveLength(twice.length);
  return Math.max(...timingErrors(times, twice).map(Math.abs));
}

describe.each(["2x", "universal", "turborom", "pro884"])("from one whole frame to the next, the .COM on %s", (name) => {
  firmwareTest.each([0.02, 0.03, 0.05, 0.1])("keeps %d s within 5%", (seconds) => {
    expect(worstError(name, smallChanges(Array(12).fill(seconds)))).toBeLessThan(0.05);
  });

  firmwareTest("keeps long and short durations side by side within 5%", () => {
    expect(worstError(name, smallChanges([0.02, 1, 0.04, 0.33, 2.5, 0.02, 0.99]))).toBeLessThan(0.05);
  });
});

describe.each(["2x", "universal"])("the benchmark's movies as a .COM on %s", (name) => {
  firmwareTest.each(benchmarkMovies())("$name keeps every duration within 5%", ({ document }) => {
    expect(worstError(name, document.screens)).toBeLessThan(0.05);
  });
});
