import type { Screen } from "../../machine/screen/screen.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import type { Effort } from "../search.js";

/** Lists of lines that are worth drawing, in order, before the search corrects what is still wrong. */
export function lineSetsFor(_screen: Screen, hints: readonly LineCommand[], effort: Effort): LineCommand[][] {
  return effort === "best" && hints.length > 0 ? [[...hints]] : [];
}
