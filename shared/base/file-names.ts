import { printable } from "./wording.js";

const CPM_CHARACTER = "A-Z0-9$#&@!%'(){}~^+-";
const CPM_NAME = new RegExp(`^[${CPM_CHARACTER}]{1,8}(\\.[${CPM_CHARACTER}]{1,3})?$`, "i");

/** In lower case, without the dot; empty when there is none. */
export function extensionOf(name: string): string {
  return /.\.([^./\\]*)$/.exec(name)?.[1]?.toLowerCase() ?? "";
}

export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.[^./\\]*$/, "");
}

export function isCpmName(name: string): boolean {
  return CPM_NAME.test(name);
}

function cpmLetters(text: string): string {
  return text
    .normalize("NFKD")
    .toUpperCase()
    .replace(new RegExp(`[^${CPM_CHARACTER}]`, "g"), "");
}

/** The nearest 8.3 name: "My café.kaypaint" and "txt" give MYCAFE.TXT. */
export function proposeCpmName(name: string, extension = extensionOf(name)): string {
  return `${cpmLetters(stemOf(name)).slice(0, 8) || "SCREEN"}.${cpmLetters(extension).slice(0, 3) || "TXT"}`;
}

/** The name that a file gets on the Kaypro: its own in capitals, or else the nearest 8.3 name. */
export function nameOnKaypro(name: string): string {
  return isCpmName(name) ? name.toUpperCase() : proposeCpmName(name);
}

/** What is wrong with a name on CP/M, if anything. */
export function cpmNameProblem(name: string): string | undefined {
  return isCpmName(name)
    ? undefined
    : `${printable(name)} is not an 8.3 name, which CP/M needs; ${proposeCpmName(name)} would do`;
}

/** The name of file `number` among `total`. An 8.3 name gives up letters so that it stays one. */
export function numberedName(name: string, number: number, total: number): string {
  const digits = String(number).padStart(String(total).length, "0");
  const stem = stemOf(name);
  const kept = isCpmName(name) ? stem.slice(0, 8 - digits.length) : stem;
  return kept + digits + name.slice(stem.length);
}
