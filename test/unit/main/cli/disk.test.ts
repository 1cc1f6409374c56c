import { readdirSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { kaypaint, scratch } from "../../../support/cli.js";
import { streamOf } from "../../../support/made-files.js";

function folderWithStream() {
  const path = scratch();
  writeFileSync(path("A.TXT"), streamOf("Hello"));
  return path;
}

test.each(["disk D.IMG A.TXT", "convert A.TXT D.IMG"])(
  "%s says that it wrote IMG.CFG, and what for",
  { tags: "slow" },
  async (line) => {
    const path = folderWithStream();
    const [command, ...names] = line.split(" ");
    const { code, stdout, stderr } = await kaypaint(command, ...names.map((name) => path(name)));
    expect([code, stdout]).toEqual([0, ""]);
    expect(stderr).toMatch(/^kaypaint: also wrote .*IMG\.CFG.*Gotek.*FlashFloppy.*\n$/);
  },
);

test("IMG.CFG is not mentioned when none is written", async () => {
  const path = folderWithStream();
  expect((await kaypaint("disk", path("D.IMD"), path("A.TXT"))).stderr).toBe("");
  await kaypaint("disk", path("FIRST.IMG"), path("A.TXT"));
  expect((await kaypaint("disk", path("SECOND.IMG"), path("A.TXT"))).stderr).toBe("");
});

test("an image that is itself named IMG.CFG is not replaced by its companion", async () => {
  const path = folderWithStream();
  expect((await kaypaint("disk", path("IMG.CFG"), path("A.TXT"))).code).toBe(0);
  expect([readdirSync(path()), statSync(path("IMG.CFG")).size]).toEqual([["A.TXT", "IMG.CFG"], 409_600]);
});

test("disk --help mentions IMG.CFG", async () => {
  expect((await kaypaint("disk", "--help")).stdout).toContain("IMG.CFG");
});
