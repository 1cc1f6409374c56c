import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import { HEIGHT, ROWS } from "../../machine/screen/geometry.js";

/** Room for the document's own fields, and for those of each picture beside its rows. */
const SPARE = 20;
const MAX_PICTURES = LIMITS.screens + LIMITS.stamps + SPARE;
/** A picture is an object and three lists. */
const MAX_BRACKETS = 4 * MAX_PICTURES;
const MAX_COMMAS = (HEIGHT + 2 * ROWS + SPARE) * MAX_PICTURES;
const [QUOTE, BACKSLASH, COMMA, BRACE, BRACKET] = Array.from('"\\,{[', (mark) => mark.charCodeAt(0));

/** Refuses JSON with more parts than the largest document has, since parsing takes far more memory than the text. */
export function checkJsonSize(json: string): void {
  let [brackets, commas, inString] = [0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const mark = json.charCodeAt(at);
    if (mark === QUOTE) inString = !inString;
    else if (inString) at += mark === BACKSLASH ? 1 : 0;
    else if (mark === COMMA ? ++commas > MAX_COMMAS : (mark === BRACE || mark === BRACKET) && ++brackets > MAX_BRACKETS)
      throw new InputError(
        `the document is over the limit of ${grouped(LIMITS.screens)} screens and ${grouped(LIMITS.stamps)} stamps`,
      );
  }
}
