import { expect, test } from "vitest";
import { READERS } from "../../../../shared/formats/registry.js";
import { fuzz } from "../../../support/fuzz.js";
import { validFilesFor } from "../../../support/valid-files.js";

const CASES = Number(process.env.KAYPAINT_FUZZ_CASES ?? 200);

test.for(READERS)(
  "the $id reader gives a picture or a one-line error for any bytes",
  { timeout: CASES * 600 },
  (reader) => {
    const validFiles = validFilesFor(reader);
    expect(validFiles, "Add a file for this reader to valid-files.ts").not.toEqual([]);
    const { opened, faults } = fuzz(reader, validFiles, CASES);
    expect(faults).toEqual([]);
    expect(opened).toBeGreaterThan(0);
  },
);
