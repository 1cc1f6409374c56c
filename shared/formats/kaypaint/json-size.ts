import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import { HEIGHT, ROWS } from "../../machine/screen/geometry.js";

/** Room for the document's own fields, and for those of each picture beside its rows. */
const EXTRA_FIELDS = 20;
const MAX_PICTURES = LIMITS.screens + LIMITS.stamps + EXTRA_FIELDS;
/** A picture is an object and three lists. */
const MAX_BRACKETS = 4 * MAX_PICTURES;
const MAX_COMMAS = (HEIGHT + 2 * ROWS + EXTRA_FIELDS) * MAX_PICTURES;
const [QUOTE, BACKSLASH, COMMA, BRACE, BRACKET] = Array.from('"\\,{[', (code) => code.charCodeAt(0));

/** Refuses JSON with more parts than the largest document has, since parsing takes far more memory than the text. */
export function checkJsonSize(json: string): void {
  let [brackets, commas, inString] = [0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (inString) at += code === BACKSLASH ? 1 : 0;
    else if (code === COMMA ? ++commas > MAX_COMMAS : (code === BRACE || code === BRACKET) && ++brackets > MAX_BRACKETS)
      throw new InputError(
        `the document is over the limit of ${grouped(LIMITS.screens)} screens and ${grouped(LIMITS.stamps)} stamps`,
      );
  }
}
