import { expect, test } from "vitest";
import { LIMITS } from "../../../../shared/base/limits.js";
import { list, open } from "../../../support/made-files.js";
import { documentWith, LAYER_LIMITS, nestedLibraries, OVERSIZED } from "../../../support/oversized.js";
import { crunched, library } from "../../../support/packers.js";

test.each(OVERSIZED)("%s is refused with the %s", { tags: "slow" }, (name, refusal, make) => {
  expect(() => open(name, make())).toThrow(refusal);
});

test("files at the limits still open", () => {
  const { screens, stamps } = open("a.kaypaint", documentWith(LIMITS.screens, LIMITS.stamps)).document;
  expect([screens.length, stamps.length]).toEqual([LIMITS.screens, LIMITS.stamps]);
  expect(open("A.LBR", nestedLibraries(LIMITS.archiveNesting)).text).toBe("Deep");
});

test.each(LAYER_LIMITS)("%s opens at the %s", { tags: "slow" }, (name, _, make) => {
  expect(open(name, make(0)).document.screens).not.toEqual([]);
});

test("the members of a library share one limit on unpacking", { tags: "slow" }, () => {
  const half = crunched("HALF.BIN", new Uint8Array(LIMITS.unpackedBytes / 2));
  const [first, second] = list("A.LBR", library({ "A.BZN": half, "B.BZN": half })).entries;
  expect(first.open).toThrow("empty");
  expect(second.open).toThrow("limit of 8 MB");
});
