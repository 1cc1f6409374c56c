import { describe, expect, it } from "vitest";
import { typeText } from "../../../../renderer/editing/typing.js";
import { drawingOf } from "../../../../renderer/store/editor.js";
import { choosePaintOn, chooseTool } from "../../../../renderer/tools/choices.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { typeFile } from "../../../../shared/machine/terminal/cpm.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { command, drag, draw, litPixels, resetEditor } from "../../../support/editor-driver.js";
import { hasReference, referenceFile } from "../../../support/reference.js";

describe("pixel tools", () => {
  it("leave no gaps in a fast stroke", () => {
    draw("pencil", [
      [0, 5],
      [159, 5],
    ]);
    expect(litPixels()).toHaveLength(160);
  });

  it("draw the line that the firmware draws", () => {
    draw("line", [
      [10, 4],
      [90, 41],
    ]);
    const { screen } = typeFile(Uint8Array.of(0x1b, 0x4c, 32 + 4, 32 + 10, 32 + 41, 32 + 90));
    expect(differingCells(flatten(drawingOf()), screen)).toEqual([]);
  });

  it("clear with the right button, and flip each pixel once however often a stroke crosses it", () => {
    draw("line", [
      [0, 0],
      [3, 0],
    ]);
    drag([[0, 0]], { clears: true });
    draw(
      "pencil",
      [
        [2, 0],
        [5, 0],
        [2, 0],
      ],
      { ink: "flip" },
    );
    expect(litPixels()).toEqual([
      [1, 0],
      [4, 0],
      [5, 0],
    ]);
  });

  it("make squares, circles and straight lines with Shift", () => {
    for (const [tool, last] of [
      ["rectangle", [30, 30]],
      ["line", [30, 10]],
    ] as const) {
      resetEditor();
      chooseTool(tool);
      drag(
        [
          [10, 10],
          [30, 14],
        ],
        { shift: true },
      );
      expect(litPixels().at(-1)).toEqual(last);
    }
    resetEditor();
    chooseTool("ellipse");
    drag(
      [
        [10, 10],
        [40, 14],
      ],
      { shift: true },
    );
    expect(
      litPixels()
        .map(([x, y]) => `${y},${x}`)
        .sort(),
    ).toEqual(litPixels().map(String).sort());
  });

  it("fill an outline, a whole screen, and nothing past a wall of text", () => {
    draw("rectangle", [
      [10, 10],
      [19, 19],
    ]);
    draw("fill", [[15, 15]]);
    expect(litPixels()).toHaveLength(100);
    draw("fill", [[0, 0]]);
    expect(litPixels()).toHaveLength(16_000);
    resetEditor();
    draw("text", [[0, 8]]);
    typeText("-".repeat(80));
    draw("fill", [[0, 0]]);
    expect(litPixels()).toHaveLength(160 * 8);
  });

  it.each(["pencil", "line", "rectangle", "ellipse", "bar"])("mirror and pattern the %s", (tool) => {
    draw(
      tool,
      [
        [10, 20],
        [40, 40],
      ],
      { symmetry: "both", size: 3, full: true },
    );
    const solid = litPixels();
    expect(solid.map(([x, y]) => `${159 - x},${99 - y}`).sort()).toEqual(solid.map(String).sort());
    command("undo");
    draw(
      tool,
      [
        [10, 20],
        [40, 40],
      ],
      { pattern: "level" },
    );
    expect(litPixels()).toEqual(solid.filter(([, y]) => y % 2 === 0));
  });

  it("mirror a fill within each side's own outline", () => {
    draw("rectangle", [
      [10, 10],
      [19, 19],
    ]);
    draw("rectangle", [
      [143, 13],
      [146, 16],
    ]);
    draw("fill", [[15, 15]], { symmetry: "across" });
    expect(litPixels()).toHaveLength(100 + 16);
  });

  it("make a pixel look lit in an inverse cell too", () => {
    choosePaintOn("inverse");
    draw("pencil", [[0, 0]]);
    choosePaintOn("pixels");
    drag(
      [
        [0, 0],
        [1, 0],
      ],
      { clears: true },
    );
    drag([[0, 0]]);
    expect(litPixels()).toHaveLength(7);
  });

  it.skipIf(!hasReference)("draw S-BASIC's eight bars pixel for pixel", () => {
    for (const [x, across, full] of [
      [4, 1, false],
      [44, 1, true],
      [109, -1, false],
      [149, -1, true],
    ] as const)
      for (const [y, down] of [
        [44, -1],
        [51, 1],
      ]) {
        const direction = `${down > 0 ? "down" : "up"}-${across > 0 ? "right" : "left"}`;
        draw(
          "bar",
          [
            [x, y],
            [x + 17 * across, y + 28 * down],
          ],
          { depth: 9, full, direction },
        );
      }
    const { screen } = typeFile(referenceFile("samples/streams/BARS.TXT").bytes);
    expect(differingCells(flatten(drawingOf()), screen)).toEqual([]);
  });
});
