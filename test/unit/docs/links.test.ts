import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const FILES = readdirSync("docs", { recursive: true, encoding: "utf8" }).map((name) => join("docs", name));
const PAGES = ["README.md", ...FILES.filter((file) => file.endsWith(".md"))];

const withoutCodeBlocks = (page: string) => readFileSync(page, "utf8").replace(/^ *```.*?^ *```/gms, "");

/** As GitHub makes them from the headings. */
function anchorsOf(page: string) {
  return [...withoutCodeBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function relativeLinksOf(page: string) {
  return [...withoutCodeBlocks(page).matchAll(/\]\(([^)\s]+)\)|(?:src|href)="([^"]+)"/g)]
    .map((match) => match[1] ?? match[2])
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [path, anchor] = link.split("#");
      return { link, file: path ? join(dirname(page), path) : page, anchor };
    });
}

test.for(PAGES)("every link, anchor and picture of %s leads somewhere", (page) => {
  const broken = relativeLinksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

test("the README lists every page, and every picture is shown on one", () => {
  const linkedFrom = (pages: string[]) => pages.flatMap(relativeLinksOf).map(({ file }) => file);
  const [listed, shown] = [linkedFrom(["README.md"]), linkedFrom(PAGES)];
  expect(PAGES.slice(1).filter((page) => !listed.includes(page))).toEqual([]);
  expect(FILES.filter((file) => file.endsWith(".png") && !shown.includes(file))).toEqual([]);
});
