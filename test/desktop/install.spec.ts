import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { FuseV1Options, getCurrentFuseWire } from "@electron/fuses";
import { CLI, expect, kaypaint, test } from "./support/editor";
import { letPlaywrightIn, packageApp, PACKAGES, run, RUNTIME } from "./support/runtime.mjs";
import { served } from "./support/served";

const EXAMPLE = resolve("assets/examples/splash.kaypaint");
const QUIET = ["--no-audit", "--no-fund", "--loglevel=error"];
const FUSE_OFF = "0".charCodeAt(0);

test.describe.configure({ timeout: 900_000 });

function packInto(folder: string) {
  return join(folder, run("npm", ["pack", "--silent", "--pack-destination", folder]).trim());
}

/** The URL of a repository that holds the files as they are now, committed or not. */
function repositoryIn(folder: string) {
  const path = join(folder, "kaypaint.git");
  const git = [
    "--git-dir",
    path,
    "--work-tree",
    ".",
    "-c",
    "user.name=KayPaint",
    "-c",
    "user.email=tests@kaypaint.invalid",
  ];
  run("git", ["init", "--quiet", "--bare", path]);
  run("git", [...git, "add", "--all"]);
  run("git", [...git, "commit", "--quiet", "--message", "As it is"]);
  return `git+${pathToFileURL(path)}`;
}

test("the tar.gz, unpacked elsewhere, has hardened fuses, and draws, exports and lists serial ports", async ({
  folder,
  launch,
}) => {
  await packageApp("tar.gz");
  const archive = readdirSync(PACKAGES).find((name) => name.endsWith(".tar.gz"))!;
  run("tar", ["xzf", join(PACKAGES, archive), "--strip-components=1", `--one-top-level=app`], { cwd: folder });
  const binary = join(folder, "app/kaypaint");
  const fuses = await getCurrentFuseWire(binary);
  for (const fuse of ["RunAsNode", "EnableNodeOptionsEnvironmentVariable", "EnableNodeCliInspectArguments"] as const)
    expect(fuses[FuseV1Options[fuse]], fuse).toBe(FUSE_OFF);

  await letPlaywrightIn(binary);
  const editor = await launch({ binary });
  await editor.draw("Line", [10, 4], [90, 40]);
  expect(readFileSync(await editor.export("stream", "LINE.TXT"), "latin1")).toContain("\x1bL");
  await editor.menu("send");
  await expect(editor.dialog).toContainText(/\d+ ports? found/);
});

for (const source of ["npm pack's archive", "a git URL"])
  test(`installed from ${source}, kaypaint converts, and serves the editor`, async ({ folder }) => {
    const spec = source === "a git URL" ? repositoryIn(folder) : packInto(folder);
    run("npm", ["install", "--global", "--install-links", "--prefix", folder, ...QUIET, spec], { cwd: folder });
    const command = join(folder, "bin/kaypaint");
    run(command, ["convert", EXAMPLE, "SPLASH.TXT"], { cwd: folder });
    expect(readFileSync(join(folder, "SPLASH.TXT")).at(-1)).toBe(0x1a);
    const notices = join(folder, "lib/node_modules/kaypaint/out/renderer/third-party-notices.txt");
    expect(readFileSync(notices, "utf8")).toMatch(/^react \d.*\(MIT\)$/m);

    const { line, address, stop } = await served(command, ["SPLASH.TXT"], { cwd: folder });
    const page = await (await fetch(address)).text();
    await stop();
    expect([line, page]).toEqual([
      expect.stringContaining("Electron is not installed"),
      expect.stringContaining("<title>KayPaint"),
    ]);
  });

test("kaypaint FILE starts Electron where it finds one", async ({ folder }) => {
  // The test runtime lacks the default app, whose job is to load the folder that it is given.
  const dist = join(folder, "electron");
  cpSync(RUNTIME, dist, { recursive: true });
  mkdirSync(join(dist, "resources/app"));
  writeFileSync(
    join(dist, "resources/app/package.json"),
    '{ "name": "KayPaint", "type": "module", "main": "load.js" }',
  );
  writeFileSync(
    join(dist, "resources/app/load.js"),
    `import { app } from "electron"; app.setAppPath(process.argv[1]); await import(process.argv[1] + "/out/node/desktop.js");`,
  );
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: dist, XDG_CONFIG_HOME: folder, BROWSER: "none" };
  const child = spawn(process.execPath, [CLI, EXAMPLE], { env, detached: true, stdio: "ignore" });
  const settings = join(folder, "KayPaint/settings.json");
  try {
    await expect
      .poll(() => existsSync(settings) && JSON.parse(readFileSync(settings, "utf8")).recentFiles)
      .toEqual([EXAMPLE]);
  } finally {
    process.kill(-child.pid!, "SIGKILL");
  }
});

test("the manual's library example passes the type checker and runs", async ({ folder }) => {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run("npm", ["install", ...QUIET, packInto(folder)], { cwd: folder });
  const example = /```js\n(.*?)```/s.exec(readFileSync("docs/reference/library.md", "utf8"))![1];
  writeFileSync(join(folder, "example.ts"), `${example}\n// @ts-expect-error\ncompile("no screen");`);
  writeFileSync(join(folder, "example.js"), example);
  const types = ["--types", "node", "--typeRoots", resolve("node_modules/@types")];
  const checked = spawnSync(
    resolve("node_modules/.bin/tsc"),
    ["--strict", "--noEmit", "--module", "nodenext", ...types, "example.ts"],
    { cwd: folder, encoding: "utf8" },
  );
  expect([checked.status, checked.stdout]).toEqual([0, ""]);

  cpSync(EXAMPLE, join(folder, "splash.kaypaint"));
  expect(run(process.execPath, ["example.js"], { cwd: folder })).toContain("256000 dots");
  expect(readFileSync(join(folder, "SPLASH.TXT")).equals(kaypaint("convert", EXAMPLE, "-"))).toBe(true);
});

test("a kill during a save leaves the old file or the new one", async ({ folder }) => {
  writeFileSync(join(folder, "long.txt"), "A line of text\n".repeat(20_000));
  const [input, output] = [join(folder, "long.txt"), join(folder, "out/long.kaypaint")];
  mkdirSync(join(folder, "out"));
  kaypaint("convert", input, output);
  const whole = readFileSync(output, "utf8");
  for (let attempt = 0; attempt < 5; attempt++) {
    writeFileSync(output, "old");
    const child = spawn(process.execPath, [CLI, "convert", input, output], { stdio: "ignore" });
    // The first change in the folder is the start of the write.
    const watcher = watch(join(folder, "out"), () => child.kill("SIGKILL"));
    await once(child, "exit");
    watcher.close();
    expect(["old", whole].includes(readFileSync(output, "utf8"))).toBe(true);
  }
});
