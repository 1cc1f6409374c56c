import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { decodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { movieWriter } from "../../shared/formats/stream/movie.js";
import { timingErrors, watchFrames } from "../support/frame-times.js";
import { firmwareTest } from "./machine.js";
import { enter, machineWith } from "./session.js";

firmwareTest(
  "the example animation loops under TYPE on a 2X, with every frame whole and within 15% of its time",
  () => {
    const document = decodeDocument(readFileSync("assets/examples/train.kaypaint"));
    const machine = machineWith({ "TRAIN.TXT": movieWriter.write(document, { repeat: 2 }, "TRAIN.TXT").bytes });
    const twice = [...document.screens, ...document.screens];
    const times = watchFrames(machine, twice);
    enter(machine, "TYPE TRAIN.TXT\r");
    expect(times).toHaveLength(twice.length);
    expect(Math.max(...timingErrors(times, twice).map(Math.abs))).toBeLessThan(0.15);
  },
);
