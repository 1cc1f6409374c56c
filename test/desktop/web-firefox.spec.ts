import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { kaypaint } from "./support/editor";
import { test } from "./support/firefox";
import { countRecoveryCopies, expect, UNTRUSTED_HOST } from "./support/site";

for (const host of ["localhost", UNTRUSTED_HOST])
  test.describe(`in Firefox, from a subfolder of ${host}`, () => {
    test.use({ host });

    test("it opens, draws, saves, exports and prints to PDF", async ({ openTab, folder }) => {
      const tab = await openTab();
      expect(await tab.page.evaluate(() => isSecureContext)).toBe(host === "localhost");
      await tab.click("Start Drawing");
      writeFileSync(`${folder}/LINE.TXT`, "\x1bL   \x7f\x1a");
      await tab.upload(`${folder}/LINE.TXT`);
      await tab.expectLit([50, 0]);
      await tab.draw("Rectangle", [10, 10], [30, 30]);
      await tab.expectLit([10, 20]);
      await tab.draw("Text", [60, 40]);
      await tab.page.keyboard.type("Hello, Firefox");

      await tab.withControl("s");
      const document = await tab.downloaded("LINE.kaypaint");
      expect(kaypaint("convert", document, "-", "--to", "unicode").toString()).toContain("Hello, Firefox");
      await tab.withControl("e");
      await tab.click("Export…");
      const stream = readFileSync(await tab.downloaded("LINE.TXT"));
      expect(stream.equals(kaypaint("convert", document, "-", "--to", "stream"))).toBe(true);
      await tab.page.waitForSelector("[role=dialog]", { hidden: true });
      await tab.withControl("p");
      await tab.click("Print…");
      expect(execFileSync("pdfinfo", [await tab.downloaded("LINE.pdf")]).toString()).toMatch(/Pages: +1\n/);
    });

    test("a copy reaches another tab whole, and a closed tab's work is recovered", async ({ openTab }) => {
      const first = await openTab();
      await first.click("Start Drawing");
      await first.draw("Line", [41, 21], [60, 21]);
      await first.draw("Pencil", [5, 5]);
      await first.draw("Select", [36, 16], [70, 30]);
      await first.withControl("c");
      await first.expectNotice("Copied.");
      await expect.poll(() => first.page.evaluate(countRecoveryCopies)).toBe(1);

      const second = await openTab();
      await second.click("Start Drawing");
      await second.page.waitForSelector("[role=dialog]", { hidden: true });
      await second.withControl("v");
      await second.expectLit([41, 21]);
      await second.expectLit([5, 5], false);

      await first.page.close();
      const third = await openTab();
      await third.expectNotice("recovered");
      await third.expectLit([41, 21]);
      await third.expectLit([5, 5]);
    });
  });
