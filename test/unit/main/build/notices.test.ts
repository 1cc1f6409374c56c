import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "vite";
import { expect, it } from "vitest";
import { thirdPartyNotices } from "../../../../main/build/notices-plugin.js";
import { scratch } from "../../../support/cli.js";

/** The notices of a project whose page uses the package "used", and whose worker uses "worker-only". */
async function noticesOf(files: Record<string, string>, manifest: object = { license: "MIT" }) {
  const path = scratch();
  const all: Record<string, string> = {
    LICENSE: readFileSync("LICENSE", "utf8"),
    "package-lock.json": JSON.stringify({
      packages: { "": {}, "node_modules/native": {}, "node_modules/unused": { dev: true } },
    }),
    "index.html": '<script type="module" src="page.js"></script>',
    "page.js": 'import "used"; new Worker(new URL("./worker.js", import.meta.url));',
    "worker.js": 'import "worker-only";',
  };
  for (const name of ["used", "worker-only", "native", "unused"]) {
    all[`node_modules/${name}/package.json`] = JSON.stringify({ name, version: "1.2.3", ...manifest });
    all[`node_modules/${name}/index.js`] = `console.log("${name}");`;
    if (name !== "used") all[`node_modules/${name}/LICENSE`] = `The terms of ${name}`;
  }
  for (const [name, text] of Object.entries({ ...all, ...files })) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  const [root, notices] = [path(""), thirdPartyNotices(path(""))];
  const plugins = [notices];
  await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins,
    worker: { plugins: () => plugins },
    build: { modulePreload: false },
  });
  return readFileSync(path("dist/third-party-notices.txt"), "utf8");
}

it(
  "the notices hold what the page and the worker bundle and what is installed beside them, and nothing else",
  { tags: "slow" },
  async () => {
    const notices = await noticesOf({ "node_modules/used/licence.md": "The terms of used" });
    expect(notices.match(/(?<=The terms of ).*/g)).toEqual(["native", "used", "worker-only"]);
    expect(notices).toContain("worker-only 1.2.3 (MIT)");
  },
);

it("a second licence file is kept, and so is a licence that stands only in a comment", async () => {
  const notices = await noticesOf({
    "node_modules/used/LICENSE": "First terms",
    "node_modules/used/LICENSE.other.md": "Second terms",
    "node_modules/used/index.js": "// Copyright 1984 A\r\n// Permission is given\r\n\r\n// A remark\r\nconsole.log(1);",
  });
  expect(notices).toContain("First terms\n\nSecond terms\n\n// Copyright 1984 A\n// Permission is given\n");
  expect(notices).not.toContain("A remark");
});

it("a package that only names the MIT licence is said to, and gets its terms without our copyright", async () => {
  const notices = await noticesOf({}, { license: "MIT", author: { name: "Its Author" } });
  expect(notices).toMatch(/without a licence text.*names Its Author[^]*Permission is hereby granted/);
  expect(notices).not.toContain("KayPaint contributors");
});

it("a package with no licence at all stops the build", async () => {
  await expect(noticesOf({}, {})).rejects.toThrow("used has no licence text and declares no licence");
});
