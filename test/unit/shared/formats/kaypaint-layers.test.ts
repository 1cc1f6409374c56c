import { expect, test } from "vitest";
import { decodeWithNotices, encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { randomLayeredDocument } from "../../../support/layers.js";
import { isDeepStrictEqual } from "node:util";
test.each([1, 2, 3, 4])("layered document %i opens as it was saved", (seed) => {
  const document = randomLayeredDocument(seed);
  expect(
    isDeepStrictEqual(decodeWithNotices(encodeDocument(structuredClone(document))), { document, notices: [] }),
  ).toBe(true);
});
