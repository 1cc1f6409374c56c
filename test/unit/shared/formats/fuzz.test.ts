import { expect, test } from "vitest";
import { READERS } from "../../../../shared/formats/registry.js";
import { fuzz } from "../../../support/fuzz.js";
import { validFilesFor } from "../../../support/valid-files.js";

const CASES = Number(process.env.KAYPAINT_FUZZ_CASES ?? 200);
const FEW_CASES = 6;

test.for(READERS)(
  "the $id reader gives a picture or a one-line error for any bytes",
  { tags: "slow", timeout: CASES * 600 },
  (reader) => {
    const validFiles = validFilesFor(reader);
    expect(validFiles, "Add a file for this reader to valid-files.ts").not.toEqual([]);
    const { opened, faults } = fuzz(reader, validFiles, CASES);
    expect(faults).toEqual([]);
    expect(opened).toBeGreaterThan(0);
  },
);

test.for(READERS)("the $id reader survives a few damaged files", (reader) => {
  expect(fuzz(reader, validFilesFor(reader), FEW_CASES).faults).toEqual([]);
});
