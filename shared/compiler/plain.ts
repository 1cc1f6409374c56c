import { BOTTOM_ROW, cellAt, COLUMNS, CORNER, ROWS, STATUS_ROW } from "../machine/screen/geometry.js";
import { isBlankAt, type Screen } from "../machine/screen/screen.js";
import { ERASE_ROW_END, ERASE_SCREEN_END, ESC, ESCAPE, HOME } from "../machine/terminal/codes.js";
import { attributeSequences, moveSequence } from "../machine/terminal/sequences.js";

/** Every row up to its last cell that is not blank: large, but simple enough to be trusted. It has no closing 1Ah. */
export function encodePlainly(screen: Screen, parkingRow: number): Uint8Array {
  const bytes = [HOME, ERASE_SCREEN_END, ...moveSequence(STATUS_ROW, 0), ERASE_ROW_END];
  let attributes = 0;
  const print = (cell: number): void => {
    bytes.push(...attributeSequences(attributes, screen.attributes[cell]), screen.codes[cell]);
    attributes = screen.attributes[cell];
  };

  if (!isBlankAt(screen, CORNER)) {
    // Printed a row too high, then pushed down by inserting a row.
    bytes.push(...moveSequence(BOTTOM_ROW - 1, COLUMNS - 1));
    print(CORNER);
    bytes.push(HOME, ESC, ESCAPE.insertRow);
  }
  for (let row = 0; row < ROWS; row++) {
    const first = cellAt(row, 0);
    let last = first + COLUMNS - 1;
    while (last >= first && (last === CORNER || isBlankAt(screen, last))) last--;
    if (last >= first) bytes.push(...moveSequence(row, 0));
    for (let cell = first; cell <= last; cell++) print(cell);
  }
  bytes.push(...attributeSequences(attributes, 0), ...moveSequence(parkingRow, 0));
  return Uint8Array.from(bytes);
}
