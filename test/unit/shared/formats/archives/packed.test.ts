import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { concatBytes, latin1Bytes, sameBytes } from "../../../../../shared/base/bytes.js";
import { Allowance } from "../../../../../shared/formats/archives/allowance.js";
import { readLibrary } from "../../../../../shared/formats/archives/lbr.js";
import { packedHeader, unpack } from "../../../../../shared/formats/archives/packed.js";
import { scratch } from "../../../../support/cli.js";
import { open, streamOf } from "../../../../support/made-files.js";
import { crunched, inRecords, library, squeezed } from "../../../../support/packers.js";
import { randomBytes } from "../../../../support/random.js";
import { hasReference, referenceFile } from "../../../../support/reference.js";
import { installed, output } from "../../../../support/tools.js";

function unpacked(bytes: Uint8Array) {
  const header = packedHeader(bytes);
  return header ? unpack(bytes, header, new Allowance()) : bytes;
}

function byUnar(bytes: Uint8Array, name: string, ...members: string[]) {
  const path = scratch()(name);
  writeFileSync(path, bytes);
  return Uint8Array.from(output("unar", "-quiet", "-output-directory", "-", path, ...members));
}

const CONTENTS = [
  latin1Bytes("A"),
  latin1Bytes(`abababababababab\x90\x90\x90${"x".repeat(700)}\x90`),
  randomBytes(40_000).map((byte) => 0x8c + (byte & 7)),
  randomBytes(9000),
];

describe.each([
  ["crunched by version 1", (name: string, bytes: Uint8Array) => crunched(name, bytes, 1)],
  ["crunched by version 2", crunched],
  ["squeezed", squeezed],
])("a file %s", (method, pack) => {
  const picture = pack("PIC.TXT", streamOf("Packed"));

  test("unpacks to the bytes that were packed", { tags: "slow" }, () => {
    for (const bytes of CONTENTS) expect(sameBytes(unpacked(pack("A.BIN", bytes)), bytes)).toBe(true);
  });

  test.skipIf(!installed("unar"))("unpacks to the same bytes in unar", { tags: "slow" }, () => {
    // In version 1, unar misreads a code that is used as soon as it is made, which repeats bring about.
    const contents = method.endsWith("1") ? [randomBytes(9000)] : CONTENTS;
    for (const bytes of contents) expect(sameBytes(byUnar(inRecords(pack("A.BIN", bytes)), "A.BZN"), bytes)).toBe(true);
  });

  test("opens under its unpacked name, padded or not", () => {
    for (const bytes of [picture, inRecords(picture), inRecords(picture, 0)])
      expect(open("ANY", bytes, { entry: "pic.txt" })).toMatchObject({ name: "PIC.TXT", text: "Packed" });
  });

  test("is refused when its checksum is wrong", () => {
    const at = pack === squeezed ? 2 : picture.length - 1;
    expect(() => open("PIC.TZT", picture.with(at, picture[at] ^ 1))).toThrow(/^PIC.TZT: .*checksum does not match$/);
  });

  test("is called cut short wherever it is cut", () => {
    for (let length = 2; length < picture.length; length++)
      expect(() => open("PIC.TZT", picture.subarray(0, length)), `${length} bytes`).toThrow("cut short");
  });
});

test("a date stamp or a comment after the name is no part of it", () => {
  for (const name of ["PIC.TXT[ by hand ]", "PIC.TXT\x01\x87\x03\x15", "PIC     .TXT", "PIC.\xd4XT"])
    expect(open("PIC.TZT", crunched(name, streamOf("Hi"))).name).toBe("PIC.TXT");
});

test("a file packed with LZH is named, with what to do", () => {
  const bytes = concatBytes(latin1Bytes("v\xfdPIC.ART\0  \0\x05"), randomBytes(100));
  expect(() => open("PIC.AYT", bytes)).toThrow(/packed with LZH.*unpack it with/);
});

describe.skipIf(!installed("unar"))("unar", () => {
  test("takes the same members out of a library", () => {
    const bytes = library({ "A.BIN": randomBytes(256), "B.BIN": randomBytes(1024) });
    const { members } = readLibrary(bytes);
    expect(members.map((member) => member.unpack(new Allowance()))).toEqual(
      ["A.BIN", "B.BIN"].map((name) => byUnar(bytes, "TWO.LBR", name)),
    );
  });

  describe.skipIf(!hasReference)("agrees on the period sample", () => {
    test.each(["SHOW-1.AZT", "COMMANDS.IQF"])("%s", (name) => {
      const { bytes } = referenceFile(`samples/packed/${name}`);
      expect(unpacked(bytes)).toEqual(byUnar(bytes, name));
    });

    test("PICTURES.LBR", () => {
      const { bytes } = referenceFile("samples/packed/PICTURES.LBR");
      const members = readLibrary(bytes).members.map((member) => unpacked(member.unpack(new Allowance())));
      expect(members).toHaveLength(3);
      expect(concatBytes(...members)).toEqual(byUnar(bytes, "PICTURES.LBR"));
    });
  });
});
