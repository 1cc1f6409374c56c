import { expect, test } from "vitest";
import { latin1Bytes } from "../../../../../shared/base/bytes.js";
import { addToFloppy } from "../../../../../shared/formats/floppy/floppy.js";
import { artieScreen, list, open, streamOf } from "../../../../support/made-files.js";
import { crunched, library, squeezed } from "../../../../support/packers.js";

const PICTURES = library({
  "ONE.TXT": streamOf("One"),
  "TWO.TZT": crunched("TWO.TXT", streamOf("Two")),
  "THREE.AQT": squeezed("THREE.ART", artieScreen()),
});

test("a library lists its members by their unpacked names", () => {
  expect(list("ANY", PICTURES)).toMatchObject({ names: ["ONE.TXT", "TWO.TXT", "THREE.ART"], notices: [] });
});

test.each(["TWO.TXT", "two.txt", "TWO.TZT"])("the entry %s is found", (entry) => {
  expect(open("P.LBR", PICTURES, { entry })).toMatchObject({ name: "TWO.TXT", format: "stream", text: "Two" });
});

test("without a matching entry, the message lists those that there are", () => {
  expect(() => open("P.LBR", PICTURES)).toThrow("3 entries (ONE.TXT, TWO.TXT, THREE.ART); choose one with --entry");
  expect(() => open("P.LBR", PICTURES, { entry: "X" })).toThrow("there is no entry X; it holds 3 entries");
});

test("a library of one member needs no entry, and an empty one says that it is empty", () => {
  expect(open("P.LBR", library({ "ONE.TXT": streamOf("One") })).text).toBe("One");
  expect(() => open("P.LBR", library({}))).toThrow("nothing in it");
});

test("a chosen format applies to the member", () => {
  expect(open("P.LBR", PICTURES, { entry: "THREE.ART", from: "stream" }).format).toBe("stream");
});

test("a deleted member is not listed, and a changed directory gets a warning", () => {
  const { names, notices } = list("P.LBR", PICTURES.with(32, 0xfe));
  expect(names).toEqual(["TWO.TXT", "THREE.ART"]);
  expect(notices).toEqual([expect.stringContaining("directory does not match its checksum")]);
});

test("a damaged member is refused, and the others still open", () => {
  const damaged = PICTURES.with(128 + 6, 0x21);
  expect(() => open("P.LBR", damaged, { entry: "ONE.TXT" })).toThrow(/^P.LBR: ONE.TXT: .*checksum does not match$/);
  expect(open("P.LBR", damaged, { entry: "TWO.TXT" }).text).toBe("Two");
});

test("a cut-short library gives the members that it still has", () => {
  const short = PICTURES.subarray(0, 300);
  expect(open("P.LBR", short, { entry: "ONE.TXT" }).text).toBe("One");
  expect(() => open("P.LBR", short, { entry: "TWO.TZT" })).toThrow("cut short");
});

test("a picture is reached inside a crunched library on a floppy", () => {
  const { bytes } = addToFloppy(undefined, [{ name: "P.LZR", bytes: crunched("P.LBR", PICTURES) }]);
  expect(list("D.IMG", bytes).names).toEqual(["P.LBR/ONE.TXT", "P.LBR/TWO.TXT", "P.LBR/THREE.ART"]);
  for (const entry of ["p.lbr/two.txt", "two.txt"]) expect(open("D.IMG", bytes, { entry }).text).toBe("Two");
});

test("namesakes are told apart", () => {
  const bytes = library({ "A.TXT": streamOf("Plain"), "A.TZT": crunched("A.TXT", streamOf("Packed")) });
  expect(list("P.LBR", bytes).names.map((entry) => open("P.LBR", bytes, { entry }).text)).toEqual(["Plain", "Packed"]);
});

test.each(["../../X.TXT", "/ETC/X.TXT", "..\\X.TXT", "C:X.TXT", "..", "A\x1b]0;B"])(
  "the member name %j can neither lead to another folder nor act on a terminal",
  (name) => {
    const inLibrary = library({ "A.TXT": streamOf("Hi") });
    inLibrary.set(latin1Bytes(name.padEnd(11)), 33);
    expect(open("P.LBR", inLibrary).name).toMatch(/^[^./\\:\p{Cc}][^/\\:\p{Cc}]*$/u);
    expect(open("P.TZT", crunched(name, streamOf("Hi"))).name).toMatch(/^[^./\\:\p{Cc}][^/\\:\p{Cc}]*$/u);
  },
);
