import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { decode } from "fast-png";
import { expect, it } from "vitest";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { WRITERS } from "../../../../shared/formats/registry.js";
import { screenOfVram } from "../../../../shared/formats/vram.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { kaypaint, scratch } from "../../../support/cli.js";
import { streamOf } from "../../../support/made-files.js";
import { randomDocument } from "../../../support/random.js";

function withInput(bytes: Uint8Array = streamOf("Hello")) {
  const file = scratch();
  writeFileSync(file("IN"), bytes);
  return file;
}

it("goes by the output's extension in either case", async () => {
  const file = withInput();
  for (const name of ["a.png", "B.PNG"]) {
    expect(await kaypaint("convert", file("IN"), file(name))).toMatchObject({ code: 0, stderr: "" });
    expect(decode(readFileSync(file(name)))).toMatchObject({ width: 640, height: 400 });
  }
});

it.each(WRITERS.map(({ id }) => id))("writes %s to standard output", async (id) => {
  const { code, bytes } = await kaypaint("convert", withInput()("IN"), "-", "--to", id);
  expect([code, bytes.length > 0]).toEqual([0, true]);
});

it("warns of a name that is not 8.3, and keeps it", async () => {
  const file = withInput();
  const { code, stderr } = await kaypaint("convert", file("IN"), file("a long name.txt"));
  expect([code, existsSync(file("a long name.txt"))]).toEqual([0, true]);
  expect(stderr).toContain("ALONGNAM.TXT");
});

it("proposes a name that is itself 8.3", async () => {
  const file = withInput();
  expect((await kaypaint("convert", file("IN"), file("menu.v 2é!"), "--to", "com")).stderr).toContain(
    " MENU.V2E would",
  );
});

it("numbers the files of several screens, unless --screen picks one", async () => {
  const document = randomDocument(1, 3);
  const file = withInput(encodeDocument(document));
  await kaypaint("convert", file("IN"), file("ALL.vram"));
  await kaypaint("convert", file("IN"), file("ONE.vram"), "--screen", "2");
  expect(readdirSync(file())).toEqual(["ALL1.vram", "ALL2.vram", "ALL3.vram", "IN", "ONE.vram"]);
  expect(screenOfVram(Uint8Array.from(readFileSync(file("ONE.vram"))))).toEqual(flatten(document.screens[1]));
});

it.each([
  ["an unknown flag", ["a.txt", "--colour"]],
  ["an unknown target", ["a.txt", "--target", "vt100"]],
  ["an extension that two formats share", ["a.bas"]],
  ["screen 0", ["a.txt", "--screen", "0"]],
])("exits with 2 for %s", async (_, [output, ...flags]) => {
  const file = withInput();
  expect((await kaypaint("convert", file("IN"), file(output), ...flags)).code).toBe(2);
  expect(readdirSync(file())).toEqual(["IN"]);
});

it("exits with 1 and one line for bad input, and leaves an existing output alone", async () => {
  const file = withInput(new Uint8Array());
  writeFileSync(file("OUT.TXT"), "old");
  expect(await kaypaint("convert", file("IN"), file("OUT.TXT"))).toMatchObject({
    code: 1,
    stderr: "kaypaint: IN: the file is empty\n",
  });
  expect(readFileSync(file("OUT.TXT"), "utf8")).toBe("old");
});

it("writes none of the numbered files when one cannot be written", async () => {
  const file = withInput(encodeDocument(randomDocument(1, 3)));
  mkdirSync(file("A3.vram"));
  expect(await kaypaint("convert", file("IN"), file("A.vram"))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("A3.vram"),
  });
  expect(readdirSync(file())).toEqual(["A3.vram", "IN"]);
});

it.skipIf(!existsSync("/dev/full"))("says that the disk is full", async () => {
  const file = withInput();
  symlinkSync("/dev/full", file("A.TXT"));
  expect(await kaypaint("convert", file("IN"), file("A.TXT"))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("the disk is full"),
  });
});

it.skipIf(!existsSync("/dev/null"))("puts no numbered files and no IMG.CFG beside a device", async () => {
  const file = withInput(encodeDocument(randomDocument(1, 2)));
  symlinkSync("/dev/null", file("PORT"));
  expect(await kaypaint("convert", file("IN"), file("PORT"), "--to", "vram")).toMatchObject({
    code: 2,
    stderr: "kaypaint: PORT can hold only one screen in this format; choose one with --screen\n",
  });
  expect((await kaypaint("convert", file("IN"), file("PORT"), "--to", "img", "--holding", "com")).code).toBe(0);
  expect((await kaypaint("disk", file("PORT"), file("IN"))).code).toBe(0);
  expect(readdirSync(file())).toEqual(["IN", "PORT"]);
});

it("makes no file of a folder's name", async () => {
  const file = withInput();
  expect((await kaypaint("convert", file("IN"), `${file("pictures")}/`, "--to", "png")).code).toBe(2);
  expect(readdirSync(file())).toEqual(["IN"]);
});

it("keeps the permissions of numbered files that it replaces", async () => {
  const file = withInput(encodeDocument(randomDocument(1, 2)));
  writeFileSync(file("A1.vram"), "old");
  chmodSync(file("A1.vram"), 0o600);
  const before = statSync(file("A1.vram")).mode;
  await kaypaint("convert", file("IN"), file("A.vram"));
  expect(statSync(file("A1.vram"))).toMatchObject({ mode: before, size: 4000 });
});

it.skipIf(!process.seteuid)("says that a folder is read-only, and leaves its file alone", async () => {
  const file = withInput();
  writeFileSync(file("A.vram"), "old");
  chmodSync(file("A.vram"), 0o666);
  chmodSync(file(), 0o555);
  // Permissions do not bind root.
  const [user, nobody] = [process.geteuid!(), 65_534];
  process.seteuid!(user === 0 ? nobody : user);
  const result = await kaypaint("convert", file("IN"), file("A.vram")).finally(() => process.seteuid!(user));
  chmodSync(file(), 0o700);
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("A.vram: cannot be written: permission is denied"),
  });
  expect(readFileSync(file("A.vram"), "utf8")).toBe("old");
});

it("keeps a file's name from acting on the terminal", async () => {
  const { stderr } = await kaypaint("convert", scratch()("\x1b[2Jgone"), "-");
  expect(stderr).toContain("?[2Jgone: cannot be read");
});
