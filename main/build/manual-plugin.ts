import { readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import type { Plugin } from "vite";

const QUERY = "?manual";
/** Where a PNG file gives its size. */
const [PNG_WIDTH_AT, PNG_HEIGHT_AT] = [16, 20];
/** Stands in the HTML for a picture's address, which only the bundler knows. */
const PICTURE_MARK = /@picture\d+@/g;

/** The pages that the README's table "The manual" links to, as paths from the project's folder. */
function listedPages(readme: string): string[] {
  const table = readme.split(/^## /m).find((section) => section.startsWith("The manual")) ?? "";
  return [...table.matchAll(/\]\((docs\/[\w-]+\.md)\)/g)].map(([, page]) => page);
}

/** A link has no `href`, so that nothing can take the window away from the editor: the dialog follows it. */
function linkHtml(words: string, href: string, from: string, pages: readonly string[]): string {
  if (URL.canParse(href)) return words === href ? words : `${words} (${href})`;
  const [path, anchor = ""] = href.split("#");
  const page = path ? posix.join(posix.dirname(from), path) : from;
  return pages.includes(page)
    ? `<a role="link" tabindex="0" data-page="${page}" data-anchor="${anchor}">${words}</a>`
    : `${words} <span class="quiet">(${page} in the source folder)</span>`;
}

function manualModule(root: string, pages: readonly string[]): string {
  const pictures: string[] = [];
  const converted = pages.map((path) => {
    const markdown = readFileSync(join(root, path), "utf8");
    const marked = new Marked(gfmHeadingId({ prefix: "manual-" }), {
      renderer: {
        link({ href, tokens }): string {
          return linkHtml(this.parser.parseInline(tokens), href, path, pages);
        },
        image({ href, text }): string {
          const file = join(root, dirname(path), href);
          // With its size given, the text does not move when the picture arrives.
          const png = readFileSync(file);
          const size = `width="${png.readUInt32BE(PNG_WIDTH_AT)}" height="${png.readUInt32BE(PNG_HEIGHT_AT)}"`;
          const alt = text.replaceAll('"', "&quot;");
          return `<img src="@picture${pictures.push(file) - 1}@" ${size} alt="${alt}" draggable="false">`;
        },
      },
    });
    return { path, title: /^# (.*)/m.exec(markdown)?.[1] ?? path, html: marked.parse(markdown, { async: false }) };
  });
  return [
    ...pictures.map((file, index) => `import picture${index} from ${JSON.stringify(file.replaceAll("\\", "/"))};`),
    `export default ${JSON.stringify(converted).replace(PICTURE_MARK, (mark) => `" + ${mark.slice(1, -1)} + "`)};`,
  ].join("\n");
}

/** Turns an import of `README.md?manual` into the owner's pages as HTML, so that no Markdown parser is shipped. */
export function manual(): Plugin {
  return {
    name: "manual",
    enforce: "pre",
    load(id): string | undefined {
      if (!id.endsWith(QUERY)) return undefined;
      const readme = id.slice(0, -QUERY.length);
      const pages = listedPages(readFileSync(readme, "utf8"));
      if (pages.length === 0) this.error(`${readme} lists no pages under "The manual"`);
      return manualModule(dirname(readme), pages);
    },
  };
}
