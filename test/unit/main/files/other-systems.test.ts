import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { afterEach, expect, it, vi } from "vitest";
import { isDevice, isSameFile, writeUserFile, writeUserFiles } from "../../../../main/files/disk.js";
import { retryWhileHeldSync } from "../../../../main/files/held-files.js";
import { scratch } from "../../../support/cli.js";
import { utf8 } from "../../../support/made-files.js";
import { pretendToBe } from "../../../support/system.js";

vi.mock("node:fs/promises", async (original) => {
  const fs = await original<typeof import("node:fs/promises")>();
  return { ...fs, rename: vi.fn(fs.rename), open: vi.fn(fs.open) };
});
vi.mock("node:timers/promises", () => ({ setTimeout: async () => undefined }));

const HELD = Object.assign(new Error("operation not permitted"), { code: "EPERM" });
const NEW = utf8("new");

function oldFileOn(platform: NodeJS.Platform) {
  const path = scratch();
  writeFileSync(path("A"), "old");
  pretendToBe(platform);
  return { path, state: () => [readFileSync(path("A"), "utf8"), ...readdirSync(path())] };
}

afterEach(() => void vi.resetAllMocks());

it.each([[["A"]], [["A", "B"]]])("on Windows, saving %j waits for a virus scanner to let go", async (names) => {
  const { path, state } = oldFileOn("win32");
  vi.mocked(rename).mockRejectedValueOnce(HELD).mockRejectedValueOnce(HELD);
  await writeUserFiles(names.map((name) => ({ path: path(name), bytes: NEW })));
  expect(state()).toEqual(["new", ...names]);
});

it("on Windows, a file that stays held is left as it was, and the cause is named", async () => {
  const { path, state } = oldFileOn("win32");
  vi.mocked(rename).mockRejectedValue(HELD);
  await expect(writeUserFile(path("A"), NEW)).rejects.toThrow("A: cannot be written: another program is using it");
  expect(state()).toEqual(["old", "A"]);
});

it("elsewhere a refusal is final", async () => {
  const { path } = oldFileOn("linux");
  vi.mocked(rename).mockRejectedValueOnce(HELD);
  const files = ["A", "B"].map((name) => ({ path: path(name), bytes: NEW }));
  await expect(writeUserFiles(files)).rejects.toThrow("permission is denied");
});

it("on Windows, a synchronous write is tried again too", () => {
  pretendToBe("win32");
  const write = vi.fn().mockImplementationOnce(() => {
    throw HELD;
  });
  retryWhileHeldSync(write);
  expect(write).toHaveBeenCalledTimes(2);
});

it.each(["LPT1", "lpt1:", "\\\\.\\Lpt1"])("on Windows, %s is the printer port and no file", async (name) => {
  pretendToBe("win32");
  const port = { writeFile: vi.fn().mockResolvedValue(undefined), close: vi.fn() };
  vi.mocked(open).mockResolvedValueOnce(port as never);
  await writeUserFile(name, NEW);
  expect(open).toHaveBeenCalledWith("\\\\.\\LPT1", "r+");
  expect([port.writeFile.mock.calls, await isDevice(name), await isDevice("LPT1.TXT")]).toEqual([[[NEW]], true, false]);
});

it.each([
  ["win32", true],
  ["darwin", true],
  ["linux", false],
] as const)("on %s, that new files whose names differ only in letter case are one is %s", (platform, isOne) => {
  const { path } = oldFileOn(platform);
  expect(isSameFile(path("menu.txt"), path("MENU.TXT"))).toBe(isOne);
});
