import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../../../shared/compiler/compile.js";
import { openFile } from "../../../shared/formats/open.js";
import { BOTTOM_ROW, cellAt, CELLS } from "../../../shared/machine/screen/geometry.js";
import { isBlankAt } from "../../../shared/machine/screen/screen.js";
import { flatten } from "../../../shared/model/document/planes.js";

const FOLDER = "assets/examples";
const open = (name: string) => openFile({ name, bytes: readFileSync(`${FOLDER}/${name}`) });

describe.each(readdirSync(FOLDER))("the example %s", (name) => {
  test("opens and compiles for a stock machine without a warning", () => {
    const { document, notices } = open(name);
    const warnings = document.screens.flatMap(
      (drawing) => compile(flatten(drawing), { target: "stock", effort: "quick" }).notices,
    );
    expect([...notices, ...warnings]).toEqual([]);
  });

  test("leaves the last rows to the prompt", () => {
    for (const screen of open(name).document.screens.map(flatten))
      for (let cell = cellAt(BOTTOM_ROW, 0); cell < CELLS; cell++) expect(isBlankAt(screen, cell)).toBe(true);
  });
});

test("the example show has timed screens, a wait for a key and every transition", () => {
  const { screens } = open("show.kaypaint").document;
  expect(new Set(screens.map(({ seconds }) => seconds === null))).toEqual(new Set([true, false]));
  expect(new Set(screens.map(({ transition }) => transition))).toEqual(new Set(["cut", "wipe", "dissolve"]));
});
