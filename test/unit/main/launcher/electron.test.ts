import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { findElectron, runDesktop } from "../../../../main/launcher/electron.js";
import { scratch } from "../../../support/cli.js";
import { pretendToBe } from "../../../support/system.js";

const system = vi.hoisted(() => ({ restriction: "0" }));

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const readFileSync = (path: string, encoding: "utf8") =>
    String(path).endsWith("apparmor_restrict_unprivileged_userns")
      ? system.restriction
      : fs.readFileSync(path, encoding);
  return { ...fs, readFileSync };
});

function folderWith(name: string, contents = "", mode = 0o755) {
  const path = scratch();
  mkdirSync(dirname(path(name)), { recursive: true });
  writeFileSync(path(name), contents, { mode });
  return path;
}

beforeEach(() => {
  vi.stubEnv("ELECTRON_OVERRIDE_DIST_PATH", "").stubEnv("DISPLAY", ":0");
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
});
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

it.each([
  ["linux", "electron"],
  ["win32", "electron.exe"],
  ["darwin", "Electron.app/Contents/MacOS/Electron"],
] as const)("on %s, ELECTRON_OVERRIDE_DIST_PATH leads to %s", (platform, name) => {
  const path = folderWith(name);
  vi.stubEnv("ELECTRON_OVERRIDE_DIST_PATH", path());
  pretendToBe(platform);
  expect(findElectron(undefined)).toBe(path(name));
});

it("an ELECTRON_OVERRIDE_DIST_PATH with no Electron in it is named, and nothing is downloaded", () => {
  const path = folderWith("install.js");
  vi.stubEnv("ELECTRON_OVERRIDE_DIST_PATH", path());
  expect(findElectron(path())).toMatchObject({ details: [expect.stringContaining(`there is no ${path("electron")}`)] });
  expect(process.stderr.write).not.toHaveBeenCalled();
});

it("a download that fails says why, without its stack", { tags: "slow" }, () => {
  const path = folderWith("install.js", 'console.error(new Error("no route to the host").stack); process.exit(1);');
  expect(findElectron(path())).toEqual({
    summary: "Electron could not be downloaded",
    details: ["Error: no route to the host", expect.stringContaining("Check the connection")],
  });
});

it("a download that cannot connect names the cause, which Electron's installer leaves out", { tags: "slow" }, () => {
  const installer = `
    const server = require("net").createServer().listen(0, "127.0.0.1", () => {
      const url = "http://127.0.0.1:" + server.address().port;
      server.close(() => fetch(url).catch((error) => (console.error(error.stack), process.exit(1))));
    });`;
  expect(findElectron(folderWith("install.js", installer)())).toMatchObject({
    details: expect.arrayContaining([expect.stringMatching(/^Cannot connect to 127.0.0.1: .*ECONNREFUSED/)]),
  });
});

describe.skipIf(process.platform !== "linux")("with a shell script in Electron's place", () => {
  async function outcomeOf(script: string, mode?: number) {
    vi.stubEnv("ELECTRON_OVERRIDE_DIST_PATH", folderWith("electron", `#!/bin/sh\n${script}`, mode)());
    return (await runDesktop([]))?.details.join("\n");
  }
  const NO_SANDBOX = 'echo "The SUID sandbox helper binary was found, but is not configured correctly." >&2; kill $$';

  it("a clean exit is no failure", async () => {
    expect(await outcomeOf("exit 0")).toBeUndefined();
  });

  it("a start that fails shows Electron's own words, and how it ended", async () => {
    const said = await outcomeOf('echo "error while loading shared libraries: libnss3.so" >&2; exit 127');
    expect(said).toMatch(/ended with exit code 127.\nInstall the system's package/);
    expect(String(vi.mocked(process.stderr.write).mock.calls)).toContain("libnss3.so");
  });

  it("a binary that cannot be run is named", async () => {
    expect(await outcomeOf("", 0o644)).toMatch(/electron cannot be run \(EACCES\)/);
  });

  it("AppArmor is named, with a profile for this very binary, only where it restricts the sandbox", async () => {
    system.restriction = "1\n";
    const said = await outcomeOf(NO_SANDBOX);
    expect(said).toContain(`"${process.env.ELECTRON_OVERRIDE_DIST_PATH}/electron" flags=(unconfined) { userns, }`);
    expect(said).not.toContain("--no-sandbox");
    expect(await outcomeOf("exit 1")).not.toContain("AppArmor");
    system.restriction = "0\n";
    expect(await outcomeOf(NO_SANDBOX)).toMatch(/SIGTERM.\nThis system does not allow the user namespaces/);
  });

  it.each([
    [0, true],
    [1000, false],
  ])("for user %i, the sandbox being off is %s", async (uid, isOff) => {
    vi.spyOn(process, "getuid").mockReturnValue(uid);
    expect((await outcomeOf('case "$*" in *--no-sandbox*) exit 1;; esac')) !== undefined).toBe(isOff);
  });
});
