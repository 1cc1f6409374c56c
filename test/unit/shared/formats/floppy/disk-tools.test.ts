import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sameBytes } from "../../../../../shared/base/bytes.js";
import { addToFloppy } from "../../../../../shared/formats/floppy/floppy.js";
import { scratch } from "../../../../support/cli.js";
import { AWKWARD_FILES, digests, diskOf, filesOnImage } from "../../../../support/floppies.js";
import { installed, output } from "../../../../support/tools.js";

const read = (path: string) => Uint8Array.from(readFileSync(path));

describe.skipIf(!installed("cpmcp", "fsck.cpm", "mkfs.cpm")).each([
  ["ssdd", "kpii"],
  ["dsdd", "kpiv"],
] as const)("cpmtools, on a %s disk,", (format, definition) => {
  const cpm = (tool: string, ...args: string[]) => output(tool, "-f", definition, ...args).toString();

  function expectSound(image: Uint8Array) {
    const path = scratch();
    writeFileSync(path("d.img"), image);
    expect(cpm("fsck.cpm", "-n", path("d.img"))).not.toMatch(/error|warning/i);
    cpm("cpmcp", path("d.img"), "0:*.*", path());
    const copies = AWKWARD_FILES.map(({ name }) => ({ name, bytes: read(path(name.toLowerCase())) }));
    expect(digests(copies)).toEqual(digests(AWKWARD_FILES));
  }

  function madeByCpmtools(files: typeof AWKWARD_FILES, user: number) {
    const path = scratch();
    cpm("mkfs.cpm", path("d.img"));
    for (const { name, bytes } of files) {
      writeFileSync(path(name), bytes);
      cpm("cpmcp", path("d.img"), path(name), `${user}:`);
    }
    return read(path("d.img"));
  }

  test("finds our image valid and reads the same bytes", () => {
    expectSound(addToFloppy(undefined, AWKWARD_FILES, { format }).bytes);
  });

  test("writes files that we read, in any user area", { tags: "slow" }, () => {
    expect(filesOnImage(madeByCpmtools(AWKWARD_FILES, 7))).toEqual(digests(AWKWARD_FILES));
  });

  test.each([0, 4])("finds its own short image of %i files valid after we add to it", { tags: "slow" }, (count) => {
    const theirs = madeByCpmtools(AWKWARD_FILES.slice(0, count), 0);
    expectSound(addToFloppy(theirs, AWKWARD_FILES.slice(count), { format }).bytes);
  });
});

describe.skipIf(!installed("dsktrans")).each(["ssdd", "dsdd"] as const)("libdsk, on a %s disk,", (format) => {
  const made = (container: "img" | "imd") => addToFloppy(undefined, AWKWARD_FILES, { format, container }).bytes;

  function converted(image: Uint8Array, from: string, to: string) {
    const path = scratch();
    writeFileSync(path("in"), image);
    // libdsk has no Kaypro format of its own, and looks for more in the home folder.
    const sides = format === "dsdd" ? "heads=2\nsides=extsurface" : "heads=1";
    writeFileSync(path(".libdskrc"), `[kaypro]\n${sides}\ncylinders=40\nsectors=10\nsecbase=0\ndatarate=SD\n`);
    const args = ["-format", "kaypro", "-itype", from, "-otype", to, path("in"), path("out")];
    execFileSync("dsktrans", args, { env: { ...process.env, HOME: path() }, stdio: "ignore" });
    return read(path("out"));
  }

  test("finds in our .IMD the sectors of our raw image", () => {
    expect(sameBytes(converted(made("imd"), "imd", "raw"), made("img"))).toBe(true);
  });

  test("writes an .IMD that we read", () => {
    expect(filesOnImage(converted(made("imd"), "imd", "imd"))).toEqual(digests(AWKWARD_FILES));
  });
});

describe.skipIf(!installed("gw")).each(["ssdd", "dsdd"] as const)("Greaseweazle, on a %s disk,", (format) => {
  const made = (container: "img" | "hfe", files = AWKWARD_FILES) =>
    addToFloppy(undefined, files, { format, container }).bytes;

  function converted(image: Uint8Array, from: string, to: string, options = "") {
    const path = scratch();
    writeFileSync(path(from), image);
    output("gw", "convert", "--format", `kaypro.${format}.40`, path(from), path(to) + options);
    return read(path(to));
  }

  test("finds in our HFE the sectors of our raw image", { timeout: 120_000 }, () => {
    expect(sameBytes(converted(made("hfe"), "in.hfe", "out.img"), made("img"))).toBe(true);
  });

  test.each([1, 3])("writes an HFE of version %i that we read and add to", { timeout: 120_000 }, (version) => {
    const theirs = converted(made("img", AWKWARD_FILES.slice(0, 5)), "in.img", "out.hfe", `::version=${version}`);
    const { bytes } = addToFloppy(theirs, AWKWARD_FILES.slice(5));
    expect(sameBytes(diskOf(bytes).bytes, made("img"))).toBe(true);
    expect(sameBytes(converted(bytes, "in.hfe", "out.img"), made("img"))).toBe(true);
  });
});
