// Text for a printer makes bold and underline by striking a column twice, after a backspace or a bare carriage return.

// eslint-disable-next-line no-control-regex
const STRIKES = /\x08|\r(?![\r\n])/;
const MAX_PASSES = 4;
const MAX_PRINTER_COLUMNS = 255;
const LINE = /[^\n]+/g;
/** Where several characters share a column, the one that comes latest here stays, and any other before these. */
const WEAKEST_FIRST = " _-'`^~\",/+";

function strengthOf(character: string): number {
  const index = WEAKEST_FIRST.indexOf(character);
  return index < 0 ? WEAKEST_FIRST.length : index;
}

function stronger(under: string | undefined, over: string): string {
  return under !== undefined && strengthOf(under) > strengthOf(over) ? under : over;
}

function columnsAfterBackspaces(pass: string): string[] {
  const columns: string[] = [];
  let at = 0;
  for (const character of pass) {
    if (character === "\b") at = Math.max(0, at - 1);
    else columns[at] = stronger(columns[at++], character);
  }
  return columns;
}

/** A pass that would hide other letters is a line of its own: the file has mixed line ends. */
function overprints(under: readonly string[], over: readonly string[]): boolean {
  const isMark = (character = " "): boolean => " _-".includes(character);
  const isInked = (character: string): boolean => character !== " ";
  return (
    over.some(isInked) &&
    under.length <= MAX_PRINTER_COLUMNS &&
    under.some(isInked) &&
    over.every((character, at) => character === under[at] || isMark(character) || isMark(under[at])) &&
    // A row of hyphens under a heading is a line, as is anything under such a row.
    ![under, over].some((pass) => pass.at(0) === "-" && pass.at(-1) === "-")
  );
}

function plainLine(line: string, returnOverprints: boolean): string {
  if (!STRIKES.test(line)) return line;
  const lines: string[][] = [];
  for (const pass of line.split("\r").map(columnsAfterBackspaces)) {
    const under = lines.at(-1);
    if (!under || !returnOverprints || !overprints(under, pass)) lines.push(pass);
    else pass.forEach((character, at) => (under[at] = stronger(under[at], character)));
  }
  return lines.map((columns) => columns.join("")).join("\r");
}

/** The text with one character in each column. Without line feeds, a carriage return ends a line. */
export function withoutOverstrikes(text: string): string {
  if (!STRIKES.test(text)) return text;
  // An editor may have added a line feed to the last of many lines that end in returns.
  const hasLineFeeds = text.trimEnd().includes("\n") || (text.endsWith("\n") && text.split("\r").length <= MAX_PASSES);
  return text.replace(LINE, (line) => plainLine(line, hasLineFeeds));
}
