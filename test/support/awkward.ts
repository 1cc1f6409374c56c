import { latin1Bytes } from "../../shared/base/bytes.js";
import { cellAt } from "../../shared/machine/screen/geometry.js";
import { blankScreen } from "../../shared/machine/screen/screen.js";
import { newDrawing } from "../../shared/model/document/document.js";
import { planesOfScreen } from "../../shared/model/document/planes.js";

const AWKWARD_TEXT = [
  `":POKE 0,0:REM " '); Halt; {$I X} (* *) '' !RST 0! ; $LINES \\`,
  `"); exit(1); /* */ // ??/ %s %n \\0 \\x41 #13 ^M $ & , ,, DATA 1,2`,
  "    spaces at both ends, lower case and 1E99    *",
  "123",
];

/** Text and a name that are syntax in one language or another, then every code from 20h up. */
export function awkwardDrawing() {
  const screen = blankScreen();
  AWKWARD_TEXT.forEach((text, row) => screen.codes.set(latin1Bytes(text), cellAt(row, 0)));
  for (let code = 0x20; code <= 0xff; code++) screen.codes[cellAt(6, 0) + code] = code;
  return newDrawing(planesOfScreen(screen), "Café */ } !RST 0\r\n15 SYSTEM\n$INCLUDE X \\");
}
