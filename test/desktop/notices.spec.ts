import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Canvas, CLI, expect, test } from "./support/editor";
import { run, TESTED_APP } from "./support/runtime.mjs";
import { served } from "./support/served";

const notices = () => readFileSync("out/renderer/third-party-notices.txt", "utf8");

/** Builds again, with source maps, which say what is in each bundle without the help of the notices' plugin. */
function bundledFolders(folder: string) {
  const script = `
    import { createBuilder } from "vite";
    const inFolder = (name) => [name, { build: { sourcemap: true, outDir: ${JSON.stringify(folder)} + "/" + name } }];
    const environments = Object.fromEntries(["client", "node", "library", "preload"].map(inFolder));
    const builder = await createBuilder({ environments, build: { sourcemap: true }, logLevel: "error" });
    for (const environment of Object.values(builder.environments)) await builder.build(environment);`;
  run(process.execPath, ["--input-type=module", "--eval", script]);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".map"))
    .flatMap((name): string[] => JSON.parse(readFileSync(join(folder, name), "utf8")).sources)
    .flatMap((source) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? []);
}

test("every package that is bundled, or installed with KayPaint, is in the notices", ({ folder }) => {
  const installed = run("npm", ["ls", "--omit=dev", "--all", "--parseable", "--package-lock-only"])
    .trim()
    .split("\n")
    .slice(1);
  const shipped = [...new Set([...bundledFolders(folder), ...installed])].map((path) =>
    JSON.parse(readFileSync(join(path, "package.json"), "utf8")),
  );
  expect(shipped.map(({ name }) => name)).toEqual(expect.arrayContaining(["react", "commander", "serialport"]));
  const text = notices();
  const titles = shipped.map(({ name, version }) => `\n${name} ${version} (`);
  expect(titles.filter((title) => !text.includes(title))).toEqual([]);
});

test("About shows the notices in the app, whose folder has Electron's and Chromium's licences", async ({ editor }) => {
  await editor.menu("about");
  expect(await editor.dialog.getByLabel("Licences").textContent()).toContain(notices());
  expect(readdirSync(dirname(TESTED_APP), { recursive: true })).toEqual(
    expect.arrayContaining(["LICENSE.electron.txt", "LICENSES.chromium.html", "resources/third-party-notices.txt"]),
  );
});

test("About shows the notices in a browser, and says so if they are missing", async ({ tabs }) => {
  const { address, stop } = await served(process.execPath, [CLI, "--browser"]);
  try {
    const editor = new Canvas(await tabs.newPage());
    const about = async () => {
      await editor.closeDialog();
      await editor.page.getByRole("menuitem", { name: "Help" }).click();
      await editor.page.getByRole("menuitem", { name: "About KayPaint" }).click();
      return editor.dialog.getByLabel("Licences").textContent();
    };
    await editor.page.goto(address);
    expect(await about()).toContain(notices());
    await editor.page.route("**/third-party-notices.txt", (route) => route.fulfill({ status: 404 }));
    expect(await about()).toContain("cannot be read: the server answered 404");
  } finally {
    await stop();
  }
});
