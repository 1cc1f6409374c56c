// MBASIC and S-BASIC read the same DATA: a number is a code to print, and these two are marks.
import { SPACE } from "../../machine/screen/cell.js";
import { ESC, ESCAPE, LEFT, RETURN } from "../../machine/terminal/codes.js";
import { type Language, piecesOf, wrapped, ZCPR_FLAG_ADDRESS } from "./listing.js";

const TEXT_FOLLOWS = 0;
const END_OF_DATA = -1;
/** Shorter text is no smaller than its codes. */
const MIN_TEXT_LENGTH = 3;
const LINE_STEP = 10;
const SUBROUTINE_LINE = 1000;

function dataLines(stream: readonly number[], unsafe: string): string[] {
  const items = piecesOf(stream, unsafe, MIN_TEXT_LENGTH).map((piece) =>
    typeof piece === "string" ? `${TEXT_FOLLOWS},"${piece}"` : String(piece),
  );
  return wrapped([...items, String(END_OF_DATA)], ",").map((line) => `DATA ${line}`);
}

function numbered(first: number, lines: readonly string[]): string[] {
  return lines.map((line, index) => `${first + index * LINE_STEP} ${line}`);
}

/** MBASIC drops a backspace while its own count of the column is 0. ESC A shows nothing, and raises the count. */
function keepingBackspaces(stream: readonly number[]): number[] {
  let column = 0;
  return stream.flatMap((byte) => {
    if (byte === LEFT && column === 0) return [ESC, ESCAPE.alphaSet, LEFT];
    if (byte === RETURN) column = 0;
    else if (byte === LEFT) column--;
    else if (byte >= SPACE) column = Math.min(0xff, column + 1);
    return [byte];
  });
}

export const mbasic: Language = {
  label: "MBASIC",
  maxSourceBytes: 28_000,
  lines(stream, title) {
    const subroutine = (firstData: number): string[] => [
      "REM Shows the screen. WIDTH 255 keeps MBASIC from adding line ends,",
      "REM and the POKE keeps ZCPR from stripping the graphics.",
      `WIDTH 255:ZCPR%=PEEK(${ZCPR_FLAG_ADDRESS}):POKE ${ZCPR_FLAG_ADDRESS},255`,
      `RESTORE ${firstData}:READ CODE%`,
      `WHILE CODE%<>${END_OF_DATA}`,
      `  IF CODE%=${TEXT_FOLLOWS} THEN READ TEXT$:PRINT TEXT$; ELSE PRINT CHR$(CODE%);`,
      "  READ CODE%",
      "WEND",
      `POKE ${ZCPR_FLAG_ADDRESS},ZCPR%:RETURN`,
    ];
    const firstData = 2 * SUBROUTINE_LINE;
    return [
      ...numbered(LINE_STEP, [
        `REM ${title}`,
        `PRINT CHR$(27);"C4";:GOSUB ${SUBROUTINE_LINE}`,
        "KEY$=INPUT$(1)",
        'PRINT CHR$(27);"B4":WIDTH 80:END',
      ]),
      ...numbered(SUBROUTINE_LINE, subroutine(firstData)),
      ...numbered(firstData, dataLines(keepingBackspaces(stream), '"')),
    ];
  },
};

export const sbasic: Language = {
  label: "S-BASIC",
  maxSourceBytes: 50_000,
  lines: (stream, title) => [
    "$LINES",
    `REM ${title}`,
    "",
    "VAR KEY = CHAR",
    "",
    "REM The POKE keeps ZCPR from stripping the graphics.",
    "PROCEDURE SHOW.SCREEN",
    "  VAR CODE, ZCPR = INTEGER",
    "  VAR WORDS = STRING:80",
    `  ZCPR = PEEK(${ZCPR_FLAG_ADDRESS})`,
    `  POKE ${ZCPR_FLAG_ADDRESS}, 255`,
    "  RESTORE",
    "  READ CODE",
    `  WHILE CODE <> ${END_OF_DATA} DO BEGIN`,
    `    IF CODE = ${TEXT_FOLLOWS} THEN BEGIN`,
    "      READ WORDS",
    "      PRINT WORDS;",
    "    END ELSE PRINT CHR(CODE);",
    "    READ CODE",
    "  END",
    `  POKE ${ZCPR_FLAG_ADDRESS}, ZCPR`,
    "END",
    "",
    'PRINT CHR(27); "C4";',
    "SHOW.SCREEN",
    "ECHO OFF",
    "INPUT3 KEY",
    "ECHO ON",
    'PRINT CHR(27); "B4"',
    "",
    // S-BASIC ends an item at a comma, even between quotes.
    ...dataLines(stream, '",'),
  ],
};
