import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodeCodePage } from "../../../../shared/formats/text/code-pages.js";
import { kaypaint, scratch } from "../../../support/cli.js";

const TABLE = "Город;Жители\nМосква;900\nКазань;700\n";

function chart(bytes: Uint8Array, ...flags: string[]) {
  const path = scratch()("towns.csv");
  writeFileSync(path, bytes);
  return kaypaint("chart", path, "-", "--to", "unicode", ...flags);
}

test("a table in an old code page gives the chart of its UTF-8 twin, and names the code page", async () => {
  const twin = await chart(Buffer.from(TABLE));
  const legacy = await chart(encodeCodePage(TABLE, "koi8-r")!);
  expect(twin.stdout).toContain("Moskva");
  expect(legacy).toMatchObject({ code: 0, stdout: twin.stdout, stderr: expect.stringContaining("KOI8-R") });
});

test("--code-page overrides the guess", async () => {
  const { stdout, stderr } = await chart(
    encodeCodePage("Poč,5\nRok,7\n", "windows-1250")!,
    "--code-page",
    "windows-1250",
  );
  expect(stdout).toContain("Poc");
  expect(stderr).not.toContain("is read as");
});
