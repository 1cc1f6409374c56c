import { grouped } from "../../base/wording.js";
import { overLimit } from "./limits.js";

/** Room for the most layers, each with a recipe, and for the most screens and stamps. */
const MAX_BRACKETS = 400_000;
/** Room for the most pixels in layers as wide as the screen, with their text and attributes. */
const MAX_COMMAS = 2_000_000;
const [QUOTE, BACKSLASH, COMMA, BRACE, BRACKET] = Array.from('"\\,{[', (code) => code.charCodeAt(0));

/** Refuses JSON with too many parts, since parsing takes far more memory than the text. */
export function checkJsonSize(json: string): void {
  let [brackets, commas, inString] = [0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (inString) at += code === BACKSLASH ? 1 : 0;
    else if (code === COMMA && ++commas > MAX_COMMAS) throw overLimit(`${grouped(MAX_COMMAS)} rows and values`);
    else if ((code === BRACE || code === BRACKET) && ++brackets > MAX_BRACKETS)
      throw overLimit(`${grouped(MAX_BRACKETS)} lists and objects`);
  }
}
