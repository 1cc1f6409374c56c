import {
  chmodSync,
  closeSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { relative } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { isRegularFile, isSameFile, readUserFile, writeUserFile, writeUserFiles } from "../../../../main/files/disk.js";
import { LIMITS } from "../../../../shared/base/limits.js";
import { scratch } from "../../../support/cli.js";
import { utf8 } from "../../../support/made-files.js";

const NEW = utf8("new");
const textOf = (path: string) => readFileSync(path, "utf8");

/** A folder in which the file A holds "old". */
function folderWithFile() {
  const path = scratch();
  writeFileSync(path("A"), "old");
  return path;
}

function descriptorOf(path: string) {
  const descriptor = openSync(path, "r");
  onTestFinished(() => closeSync(descriptor));
  return descriptor;
}

describe("readUserFile", () => {
  test("gives the bytes, and the name without its folder", async () => {
    expect(await readUserFile(folderWithFile()("A"))).toEqual({ name: "A", bytes: utf8("old") });
  });

  test("names the file and the cause when it cannot read", async () => {
    const path = scratch();
    await expect(readUserFile(path("B"))).rejects.toThrow("B: cannot be read: there is no such file or folder");
    await expect(readUserFile(path())).rejects.toThrow("cannot be read: it is a folder");
  });

  test("refuses a file over the size limit", async () => {
    const path = folderWithFile();
    truncateSync(path("A"), LIMITS.fileBytes + 1);
    await expect(readUserFile(path("A"))).rejects.toThrow(`${path("A")}: `);
  });
});

describe("writeUserFile", () => {
  test("swaps in a whole new file, so that a reader of the old one never sees a mixture", async () => {
    const path = folderWithFile();
    const old = descriptorOf(path("A"));
    await writeUserFile(path("A"), NEW);
    expect([readFileSync(old, "utf8"), textOf(path("A")), readdirSync(path())]).toEqual(["old", "new", ["A"]]);
  });

  test("names the file and the cause when it cannot write", async () => {
    const path = scratch();
    await expect(writeUserFile(path("no/A"), NEW)).rejects.toThrow("A: cannot be written: there is no such file");
    await expect(writeUserFile(path(), NEW)).rejects.toThrow("cannot be written: it is a folder");
  });
});

describe("writeUserFiles", () => {
  const filesAt = (...paths: string[]) => paths.map((path) => ({ path, bytes: NEW }));

  test("writes every file, and leaves no temporary ones", async () => {
    const path = folderWithFile();
    await writeUserFiles(filesAt(path("A"), path("B")));
    expect([textOf(path("A")), textOf(path("B")), readdirSync(path())]).toEqual(["new", "new", ["A", "B"]]);
  });

  test("changes nothing when the last file cannot be written", async () => {
    const path = folderWithFile();
    await expect(writeUserFiles(filesAt(path("A"), path("B"), path("no/C")))).rejects.toThrow("C: cannot be written");
    expect([textOf(path("A")), readdirSync(path())]).toEqual(["old", ["A"]]);
  });

  test.skipIf(!existsSync("/dev/null"))("changes nothing when one of the files is a device", async () => {
    const path = folderWithFile();
    symlinkSync("/dev/null", path("PORT"));
    await expect(writeUserFiles(filesAt(path("A"), path("PORT")))).rejects.toThrow("it is a device");
    expect([textOf(path("A")), readdirSync(path())]).toEqual(["old", ["A", "PORT"]]);
  });

  test.each([[["LINK"]], [["LINK", "B"]]])("keeps a link and its file's permissions when writing %j", async (names) => {
    const path = folderWithFile();
    symlinkSync("A", path("LINK"));
    chmodSync(path("A"), 0o600);
    const { mode } = statSync(path("A"));
    await writeUserFiles(filesAt(...names.map((name) => path(name))));
    expect([textOf(path("A")), statSync(path("A")).mode]).toEqual(["new", mode]);
    expect(lstatSync(path("LINK")).isSymbolicLink()).toBe(true);
  });
});

describe("isSameFile", () => {
  test("sees through other spellings, links and descriptors", () => {
    const path = folderWithFile();
    symlinkSync("A", path("SOFT"));
    linkSync(path("A"), path("HARD"));
    symlinkSync(path(), path("linked"), "junction");
    const others = [relative(".", path("A")), path("SOFT"), path("HARD"), path("linked/A"), descriptorOf(path("A"))];
    expect(others.filter((other) => !isSameFile(path("A"), other) || !isSameFile(other, path("A")))).toEqual([]);
  });

  test("tells a file from its copy", () => {
    const path = folderWithFile();
    writeFileSync(path("B"), "old");
    expect([isSameFile(path("A"), path("B")), isSameFile(path("A"), descriptorOf(path("B")))]).toEqual([false, false]);
  });

  test("compares files that do not exist yet by folder and name", () => {
    const path = scratch();
    mkdirSync(path("real"));
    symlinkSync(path("real"), path("linked"), "junction");
    const others = [path("linked/A"), path("real/B"), path("A")];
    expect(others.map((other) => isSameFile(path("real/A"), other))).toEqual([true, false, false]);
  });
});

test("isRegularFile is true of a file and its descriptor, and not of a folder or a missing file", () => {
  const path = folderWithFile();
  expect([path("A"), descriptorOf(path("A")), path(), path("B")].map(isRegularFile)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
