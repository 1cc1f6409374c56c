import { linkSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { describe, expect, test } from "vitest";
import { concatBytes, latin1Bytes } from "../../../../shared/base/bytes.js";
import { exportDocument } from "../../../../shared/formats/export.js";
import { movieWriter } from "../../../../shared/formats/stream/movie.js";
import { benchmarkMovie } from "../../../support/movies.js";
import { addToFloppy } from "../../../../shared/formats/floppy/floppy.js";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { kaypaint, redirectStdin, redirectStdout, scratch } from "../../../support/cli.js";
import { filesOnImage } from "../../../support/floppies.js";
import { artieDetail, artieScreen, ddrawScreen, list, open, streamOf, utf8 } from "../../../support/made-files.js";
import { crunched, inRecords, library, squeezed } from "../../../support/packers.js";
import { png } from "../../../support/pictures.js";
import { randomDocument } from "../../../support/random.js";
import { jsonBytes, smallLayeredDocument, storedJson } from "../../../support/stored-layers.js";

type Folder = ReturnType<typeof scratch>;

const CLEAR = "\x1e\x17";
const WASTEFUL = latin1Bytes(`${CLEAR}\x1bB1Hello\x1bC1${`${" ".repeat(70)}\r\n`.repeat(5)}World\x1a`);
const LOW_GLYPH = latin1Bytes(`${CLEAR}Thin\x1bB1\x01\x1bC1${" ".repeat(50)}\x1a`);
const SHOW = encodeDocument(randomDocument(1, 3));
const LAYERED = storedJson(smallLayeredDocument());
const DAMAGED_RECIPE = { ...LAYERED, layers: LAYERED.layers.with(0, { ...LAYERED.layers[0], recipe: "lost" }) };
const UNPLACED = { ...LAYERED, layers: [...LAYERED.layers, { ...LAYERED.layers[0], id: "spare" }] };
const CSV = utf8("Month,Sales\nJan,1\nFeb,2\n");
const { document: HELLO } = open("A.TXT", WASTEFUL);
const PCW = latin1Bytes(`\x1bE\x1bH\x1bpHello\x1bq${" ".repeat(60)}\r\nWorld\x1a`);

/** The same document in other bytes. */
const minified = (bytes: Uint8Array) => utf8(JSON.stringify(JSON.parse(Buffer.from(bytes).toString())));
const read = (path: string) => Uint8Array.from(readFileSync(path));
const words = (line: string) => line.split(" ").filter(Boolean);

function folderWith(files: Record<string, Uint8Array>) {
  const path = scratch();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(path(name), bytes);
  return path;
}

function contentsOf(path: Folder) {
  const names = readdirSync(path()).filter((name) => statSync(path(name)).isFile());
  return Object.fromEntries(names.map((name) => [name, readFileSync(path(name), "base64")]));
}

/** Expects exit 1, one line with the file, the cause and what to do, and no change in the folder. */
async function expectRefusal(path: Folder, args: string[], name: string, cause: string) {
  const before = contentsOf(path);
  const { code, stdout, stderr } = await kaypaint(...args);
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^kaypaint: .*choose another .*\n$/);
  expect(stderr).toContain(`${name}: `);
  expect(stderr).toContain(cause);
  expect(contentsOf(path)).toEqual(before);
}

describe.each([
  ["convert", WASTEFUL, "--to png"],
  ["print", WASTEFUL, "--printer epson"],
  ["chart", CSV, "--to vram"],
])("%s refuses to replace its input", (command, bytes, flags) => {
  const refuses = (path: Folder, input: string, output: string, name: string) =>
    expectRefusal(path, [command, input, output, ...words(flags)], name, "is also the input");

  test("under the same path", { tags: "slow" }, async () => {
    const path = folderWith({ A: bytes });
    await refuses(path, path("A"), path("A"), "A");
  });

  test("under another spelling of the path", { tags: "slow" }, async () => {
    const path = folderWith({ A: bytes });
    mkdirSync(path("sub"));
    await refuses(path, relative(".", path("A")), `${path("sub")}/.././A`, "A");
  });

  test("through a symbolic link, in either direction", { tags: "slow" }, async () => {
    const path = folderWith({ A: bytes });
    symlinkSync("A", path("LINK"));
    await refuses(path, path("A"), path("LINK"), "LINK");
    await refuses(path, path("LINK"), path("A"), "A");
  });

  test("through a hard link", async () => {
    const path = folderWith({ A: bytes });
    linkSync(path("A"), path("LINK"));
    await refuses(path, path("A"), path("LINK"), "LINK");
  });

  test("through a linked folder", async () => {
    const path = folderWith({ A: bytes });
    symlinkSync(path(), path("linked"), "junction");
    await refuses(path, path("A"), path("linked/A"), "A");
  });

  test("when standard input is redirected from the output", { tags: "slow" }, async () => {
    const path = folderWith({ A: bytes });
    redirectStdin(path("A"));
    await refuses(path, "-", path("A"), "A");
  });

  test("when the output is piped to standard input", async () => {
    const path = folderWith({ A: bytes });
    redirectStdin(bytes);
    await refuses(path, "-", path("A"), "A");
  });

  test("when standard output is appended to the input", async () => {
    const path = folderWith({ A: bytes });
    redirectStdout(path("A"));
    await refuses(path, path("A"), "-", "standard output");
  });
});

describe("convert refuses to rewrite in place", () => {
  const photo = png({ width: 8, height: 8, type: 0, depth: 8 }, () => [0]);
  const stream = (text: string) => latin1Bytes(`${CLEAR}${text}\x1a`);
  const withTail = (bytes: Uint8Array) => concatBytes(inRecords(bytes), utf8("Notes by the artist"));

  test.each<[string, string, Uint8Array, string, string]>([
    ["one screen of a show", "a.kaypaint", SHOW, "--screen 2", "its other screens"],
    ["a stream whose glyphs the target replaces", "A.TXT", LOW_GLYPH, "--target stock", "change the picture"],
    ["a Kaypro stream for the PCW", "A.TXT", stream("Hi"), "--target pcw", "change its format"],
    ["a PCW stream for the Kaypro", "A.TXT", PCW, "--from pcw", "change its format"],
    [
      "a PCW stream that scrolls",
      "A.TXT",
      utf8(`Lost${"\r\n".repeat(40)}\x1bHHi`),
      "--from pcw --target pcw",
      "would lose",
    ],
    ["a document with a damaged recipe", "a.kaypaint", jsonBytes(DAMAGED_RECIPE), "", "cannot read in it"],
    ["a document with a layer that no screen places", "a.kaypaint", jsonBytes(UNPLACED), "", "cannot read in it"],
    ["one screen of a layered document", "a.kaypaint", jsonBytes(LAYERED), "--screen 2", "its other screens"],
    ["a stream as Unicode text", "A.TXT", stream("Hi"), "--to unicode", "change its format"],
    ["a text file as a stream", "A.TXT", utf8("Dear Ann,\nHello\n"), "", "change its format"],
    ["an ARTIE screen as a stream", "A.ART", artieScreen(), "--to stream", "change its format"],
    ["a photo, even one that would look the same", "a.png", photo, "", "reduce it"],
    ["a file that --from misnames", "a.kaypaint", SHOW, "--from ddraw --to ddraw", "change its format"],
    ["a squeezed stream", "A.TXT", squeezed("A.TXT", WASTEFUL), "", "change its format"],
    ["a crunched stream", "A.TXT", crunched("A.TXT", WASTEFUL), "--from stream", "change its format"],
    ["a library as its member", "A.LBR", library({ "A.TXT": WASTEFUL }), "--to stream", "change its format"],
    ["a stream that scrolls", "A.TXT", stream("Line\r\n".repeat(30)), "", "7 rows that scrolled off"],
    ["a stream of two pages", "A.TXT", stream(`One${CLEAR}Two`), "", "before it clears the screen"],
    ["a movie", "A.TXT", movieWriter.write(benchmarkMovie("menu", 3), {}, "").bytes, "", "all of the movie"],
    ["a stream with unknown sequences", "A.TXT", stream("\x1bB1Hi\x1bC1\x1bZ0000"), "", "another terminal"],
    ["a stream with data after its end", "A.TXT", withTail(WASTEFUL), "", "19 bytes after"],
    ["a stream re-saved as UTF-8", "A.TXT", utf8(`${CLEAR}\x1bB1\x81\xe9\xff\xff\x1bC1`), "", "--from resaved"],
    ["an ARTIE screen with data after its end", "A.ART", withTail(artieScreen()), "", "19 bytes after"],
    ["an ARTIE screen with a status line", "A.ART", utf8("x".repeat(2000)), "", "change the picture"],
    ["an ARTIE detail that would get narrower", "A.ARD", utf8(`\x02\x50x${" ".repeat(159)}\x1a`), "", "the picture"],
  ])("%s", { tags: "slow" }, async (_, name, bytes, flags, cause) => {
    const path = folderWith({ [name]: bytes });
    await expectRefusal(path, ["convert", path(name), path(name), ...words(flags)], name, cause);
  });

  test("an ARTIE screen as a stream, through a link named .TXT", { tags: "slow" }, async () => {
    const path = folderWith({ "A.ART": artieScreen() });
    symlinkSync("A.ART", path("A.TXT"));
    await expectRefusal(path, ["convert", path("A.TXT"), path("A.TXT")], "A.TXT", "change its format");
  });

  test("a floppy image as one of its files", async () => {
    const path = folderWith({ "D.IMG": addToFloppy(undefined, [{ name: "A.TXT", bytes: WASTEFUL }]).bytes });
    await expectRefusal(path, ["convert", path("D.IMG"), path("D.IMG"), "--to", "stream"], "D.IMG", "its format");
  });
});

test("no numbered file is written when one of them would replace the input", async () => {
  const path = folderWith({ "A2.TXT": utf8("One\fTwo\fThree") });
  await expectRefusal(path, ["convert", path("A2.TXT"), path("A.TXT")], "A2.TXT", "is also the input");
});

describe("convert rewrites in place, with the same picture,", () => {
  const vram = exportDocument(HELLO, "a.vram").files[0].bytes;

  test.each<[string, string, Uint8Array, string]>([
    ["a stream", "A.TXT", WASTEFUL, ""],
    ["a stream padded with 1Ah", "A.TXT", concatBytes(WASTEFUL, new Uint8Array(700).fill(0x1a)), ""],
    ["a stream with stale bytes in its last record", "A.TXT", inRecords(WASTEFUL, 0x78), ""],
    ["a stream that breaks off in a sequence", "A.TXT", concatBytes(WASTEFUL.slice(0, -1), [0x1b]), ""],
    ["a stream that draws its picture twice", "A.TXT", concatBytes(WASTEFUL.slice(0, -1), WASTEFUL), ""],
    ["a stream that scrolls only empty rows away", "A.TXT", latin1Bytes(`${CLEAR}${"\r\n".repeat(40)}Hi`), ""],
    ["a stream of bare blocks", "A.TXT", latin1Bytes(`\x8f\x8f\x8f\x8f\x8f${" ".repeat(60)}\r\n`), ""],
    ["a stream with no cursor moves", "A.TXT", latin1Bytes(`\x1bB1Hi\x1bC1${" ".repeat(60)}\x1a`), ""],
    ["a stream whose glyphs the target keeps", "A.TXT", LOW_GLYPH, "--target 84"],
    ["a document", "a.kaypaint", minified(SHOW), ""],
    ["a document with layers and recipes", "a.kaypaint", jsonBytes(LAYERED), ""],
    ["a document of version 1", "a.kaypaint", read("test/fixtures/released/documents/version-1.kaypaint"), ""],
    ["a document's only screen", "a.kaypaint", minified(encodeDocument(HELLO)), "--screen 1"],
    ["a screen dump", "a.vram", inRecords(vram), ""],
    ["an ARTIE screen", "A.ART", artieScreen(), ""],
    ["an ARTIE detail", "A.ARD", inRecords(artieDetail(2, 3)), ""],
    ["a DDRAW screen", "A.PIC", concatBytes(ddrawScreen(), new Uint8Array(128)), ""],
  ])("%s", { tags: "slow" }, async (_, name, bytes, flags) => {
    const path = folderWith({ [name]: bytes });
    expect((await kaypaint("convert", path(name), path(name), ...words(flags))).code).toBe(0);
    expect(read(path(name))).not.toEqual(bytes);
    expect(differingCells(open(name, read(path(name))).screen, open(name, bytes).screen)).toEqual([]);
  });

  test("a PCW stream", async () => {
    const path = folderWith({ "A.TXT": PCW });
    expect((await kaypaint("convert", path("A.TXT"), path("A.TXT"), ...words("--from pcw --target pcw"))).code).toBe(0);
    expect(read(path("A.TXT")).length).toBeLessThan(PCW.length);
  });

  test("a stream that comes from standard input", { tags: "slow" }, async () => {
    const path = folderWith({ "A.TXT": WASTEFUL });
    redirectStdin(path("A.TXT"));
    expect((await kaypaint("convert", "-", path("A.TXT"))).code).toBe(0);
    expect(read(path("A.TXT")).length).toBeLessThan(WASTEFUL.length);
  });

  test("any file whose bytes do not change", async () => {
    const path = folderWith({ "A.TXT": utf8("Hello\n") });
    expect((await kaypaint("convert", path("A.TXT"), path("A.TXT"), "--to", "unicode")).code).toBe(0);
  });
});

test("a separate copy of the input is replaced like any other output", async () => {
  const path = folderWith({ A: WASTEFUL, B: WASTEFUL, C: WASTEFUL });
  expect((await kaypaint("convert", path("A"), path("B"), "--to", "vram")).code).toBe(0);
  redirectStdin(path("A"));
  expect((await kaypaint("convert", "-", path("C"), "--to", "vram")).code).toBe(0);
  expect([read(path("B")).length, read(path("C")).length]).toEqual([4000, 4000]);
});

describe("a floppy image", () => {
  const image = (container: "img" | "imd") =>
    addToFloppy(undefined, [{ name: "A.TXT", bytes: streamOf("Hi") }], { container }).bytes;

  test.each(["img", "imd"] as const)(
    "(.%s) can gain a file made from its own entry, but not lose one",
    { tags: "slow" },
    async (kind) => {
      const name = `D.${kind}`;
      const path = folderWith({ [name]: image(kind) });
      const addAs = (file: string) =>
        kaypaint("convert", path(name), path(name), "--entry", "A.TXT", "--file-name", file);
      expect([(await addAs("B")).code, (await addAs("A")).code]).toEqual([0, 1]);
      expect(list(name, read(path(name))).names).toEqual(["A.TXT", "B.TXT"]);
      expect(filesOnImage(read(path(name)))).toMatchObject(filesOnImage(image(kind)));
    },
  );

  test("does not replace an input that is not an image", async () => {
    const path = folderWith({ "A.IMG": WASTEFUL });
    expect((await kaypaint("convert", path("A.IMG"), path("A.IMG"))).code).toBe(1);
    expect(read(path("A.IMG"))).toEqual(WASTEFUL);
  });

  test("does not write its IMG.CFG over the input", async () => {
    const path = folderWith({ "A.TXT": WASTEFUL });
    symlinkSync("A.TXT", path("IMG.CFG"));
    expect((await kaypaint("convert", path("A.TXT"), path("D.IMG"))).code).toBe(0);
    expect((await kaypaint("disk", path("E.IMG"), path("IMG.CFG"))).code).toBe(0);
    expect(read(path("A.TXT"))).toEqual(WASTEFUL);
  });

  test("cannot be put on itself, by its name or by a link", async () => {
    const path = folderWith({ "D.IMD": image("imd"), "EMPTY.TXT": new Uint8Array() });
    symlinkSync("D.IMD", path("LINK"));
    await expectRefusal(path, ["disk", path("D.IMD"), path("EMPTY.TXT"), path("D.IMD")], "D.IMD", "image itself");
    await expectRefusal(path, ["disk", path("D.IMD"), path("LINK")], "LINK", "image itself");
    await expectRefusal(path, ["disk", path("EMPTY.TXT"), path("EMPTY.TXT")], "EMPTY.TXT", "image itself");
  });
});
