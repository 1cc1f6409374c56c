// The text of the third-party notices, from the packages' own files.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Each package's folder, with those of its source files that are bundled. */
export type ShippedPackages = ReadonlyMap<string, ReadonlySet<string>>;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const RULE = "=".repeat(78);
const LICENCE_FILE = /^(licen[cs]e|copying|notice|copyright)(?!.*\.[cm]?[jt]s$)/i;
const COMMENT = /^[ \t]*\/\*[^]*?\*\/|(?:^[ \t]*\/\/.*\n)+/gm;
const COPYRIGHT = /copyright (\(c\)|©|\d{4})|\(c\) .*\d{4}/i;
const GRANT = /permission is|redistribution and use|licensed under/i;
/** Vite's licence goes on to the packages inside Vite itself, none of which reach a bundle. */
const VITE_INTERNALS = "# Licenses of bundled dependencies";

const INTRODUCTION = `Third-party notices

KayPaint's editor, command line and library are built with the packages below.
We thank their authors.

The desktop app also contains Electron and Chromium. Their licences are in the
files LICENSE.electron.txt and LICENSES.chromium.html, which are in the folder
where KayPaint is installed (on a Mac, in KayPaint.app/Contents/Resources).`;

function readText(path: string): string {
  return readFileSync(path, "utf8").replace(/\r\n?/g, "\n");
}

function licenceFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map(({ name }) => readText(join(folder, name)).split(VITE_INTERNALS)[0].trim());
}

/** Code that a package took from elsewhere often has its licence only in a comment, which minifying removes. */
function licenceCommentsIn(source: string): string[] {
  const comments = existsSync(source) ? (readText(source).match(COMMENT) ?? []) : [];
  return comments.filter((comment) => COPYRIGHT.test(comment) && GRANT.test(comment)).map((text) => text.trim());
}

function standInFor({ name, license, author }: Manifest, mitLicence: string): string {
  if (license !== "MIT")
    throw new Error(`${name} has no licence text and declares ${license ?? "no licence"}, so it cannot be shipped.`);
  const authorName = typeof author === "object" ? author.name : author;
  return [
    "This package comes without a licence text. Its package.json declares the MIT licence" +
      (authorName ? `, and names ${authorName} as its author.` : "."),
    "The standard terms of that licence are:",
    mitLicence.slice(mitLicence.indexOf("Permission is hereby granted")).trim(),
  ].join("\n\n");
}

/** `mitLicence` is the path of any MIT licence, whose terms stand in where a package only names them. */
export function noticesFor(packages: ShippedPackages, mitLicence: string): string {
  const titlesByText = new Map<string, Set<string>>();
  for (const [folder, sources] of packages) {
    const manifest = JSON.parse(readText(join(folder, "package.json"))) as Manifest;
    const texts = new Set([...licenceFilesIn(folder), ...[...sources].sort().flatMap(licenceCommentsIn)]);
    const text = [...texts].join("\n\n") || standInFor(manifest, readText(mitLicence));
    const title = `${manifest.name} ${manifest.version} (${manifest.license ?? "see below"})`;
    titlesByText.set(text, (titlesByText.get(text) ?? new Set<string>()).add(title));
  }
  const sections = [...titlesByText].map(([text, titles]) => [RULE, ...[...titles].sort(), RULE, "", text].join("\n"));
  return `${[INTRODUCTION, ...sections.sort()].join("\n\n")}\n`;
}
