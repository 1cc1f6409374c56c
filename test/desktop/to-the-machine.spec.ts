import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { knownSize, lightAndDark, streamOfLines } from "../support/line-drawings";
import { installed } from "../support/tools";
import { expect, kaypaint, test } from "./support/editor";

test("the live size is the size of the export, and survives a crash of its worker", async ({ editor }) => {
  const size = editor.page.locator(".live-size .size");
  await editor.draw("Line", [10, 4], [90, 40]);
  const { length } = readFileSync(await editor.export("stream", "LINE.TXT"));
  await expect(size).toHaveText(`${length} bytes`);
  await expect(editor.page.locator(".live-size")).toContainText(`${(length / 30).toFixed(1)} s to send`);

  for (const worker of editor.page.workers())
    await worker.evaluate(() => void setTimeout(() => reportError(new Error("made to crash")))).catch(() => undefined);
  await expect(editor.notices).toContainText("A background task crashed");
  await editor.drag([10, 60], [90, 50]);
  await expect(size).toHaveText(`${length + 6} bytes`);
});

test("the live size and the export of an opened stream use the lines that it held", async ({ editor }) => {
  // Too many light and dark lines to be worked out again from the pixels.
  const lines = lightAndDark(1, 250, 2);
  writeFileSync(editor.file("LINES.TXT"), streamOfLines(lines));
  await editor.open(editor.file("LINES.TXT"));
  await expect(editor.page).toHaveTitle(/LINES/);
  const { length } = readFileSync(await editor.export("stream", "AGAIN.TXT"));
  expect(length).toBeLessThanOrEqual(knownSize(lines) + 1);
  await expect(editor.page.locator(".live-size .size")).toHaveText(`${length.toLocaleString("en")} bytes`);
});

test("the live size still becomes exact when closing a dialog stops the worker that they share", async ({ editor }) => {
  const size = editor.page.locator(".live-size .size");
  await expect(size).toHaveText("3 bytes");
  // From here on these workers keep their answers, as if every job took for ever.
  const workers = editor.page.workers();
  for (const worker of workers)
    await worker.evaluate(() => void Object.assign(self, { postMessage: () => Object.assign(self, { asked: true }) }));
  await editor.draw("Line", [10, 4], [90, 40]);
  for (const worker of workers) await expect.poll(() => worker.evaluate(() => "asked" in self)).toBe(true);
  await editor.menu("export");
  await editor.closeDialog();
  await expect(size).toHaveText("13 bytes");
});

test("the export dialog marks what a target changes, and previews other terminals", async ({ editor }) => {
  await editor.page.getByRole("option", { name: /^01h/ }).click();
  await editor.drag([10, 4]);
  await editor.menu("export");
  await expect(editor.dialog).toContainText("TurboROM or ZCPR");
  await expect(editor.dialog).toContainText("Marked: 1 cell");
  await expect(editor.dialog.locator(".marked")).toHaveAttribute("d", "M10 4h2v4h-2z");
  await editor.dialog.getByLabel("Target").selectOption("84");
  await expect(editor.dialog).toContainText("with CP/M's prompt");
  await expect(editor.dialog.locator(".notice")).toHaveCount(0);
  await editor.dialog.getByLabel("Target").selectOption("pcw");
  await expect(editor.dialog.getByRole("img", { name: "What that terminal shows" })).toBeVisible();
});

test("after an export for another terminal, Export for the Kaypro is for the Kaypro that was chosen", async ({
  editor,
}) => {
  await editor.page.getByLabel("Target", { exact: true }).selectOption("84");
  await editor.willChoose(editor.file("PCW.TXT"));
  await editor.menu("export");
  await editor.dialog.getByLabel("Target").selectOption("pcw");
  await editor.button("Export…").click();
  await editor.button("Export for the Kaypro…").click();
  await expect(editor.dialog.getByLabel("Target")).toHaveValue("84");
});

test("the inspector lists, steps through and plays an opened stream and our own", async ({ editor }) => {
  writeFileSync(editor.file("OLD.TXT"), "Hi\x1bL$*Hz\x1a");
  await editor.open(editor.file("OLD.TXT"));
  await editor.expectLit([[10, 4]]);
  await editor.menu("inspect");
  const current = editor.dialog.getByRole("listbox").getByRole("option", { selected: true });
  await expect(current).toHaveText("2 ESC L line 10,4 to 90,40");
  await editor.dialog.getByRole("slider").fill("0");
  await editor.button("Step forward").click();
  await expect(editor.dialog.locator(".marked")).toHaveAttribute("d", "M0 0h2v4h-2zM2 0h2v4h-2z");
  await editor.dialog.getByLabel("Speed").selectOption("300");
  await editor.button("Play").click();
  await expect(editor.dialog).toContainText("8 of 8 bytes");
  await editor.dialog.getByLabel("File", { exact: true }).selectOption("ours");
  await expect(current).toContainText("end of the file");
});

test("pictures go onto the user's floppy image, and open from it by thumbnail", async ({ editor }) => {
  writeFileSync(editor.file("OTHER.COM"), Buffer.from([0xc3, 0, 0]));
  kaypaint("disk", editor.file("boot.img"), editor.file("OTHER.COM"));
  await editor.draw("Line", [0, 0], [50, 0]);
  await editor.willChoose(editor.file("boot.img"));
  await editor.menu("add-to-floppy");
  await editor.button("Choose Image…").click();
  await expect(editor.notices).toContainText("Put UNTITLED.TXT on boot.img");

  const before = readFileSync(editor.file("boot.img"));
  await editor.menu("add-to-floppy");
  await editor.button("Choose Image…").click();
  await expect(editor.dialog.getByRole("alert")).toContainText("UNTITLED.TXT");
  expect(readFileSync(editor.file("boot.img")).equals(before)).toBe(true);
  await editor.closeDialog();

  await editor.open(editor.file("boot.img"));
  await expect(editor.dialog).toContainText("2 files, of which KayPaint can open 1");
  const opened = await editor.nextWindow(() => editor.button("UNTITLED.TXT").dblclick());
  await opened.expectLit([[25, 0]]);
});

test("an HFE is exported alone, is added to, and opens with its bad sector named", async ({ editor }) => {
  await editor.draw("Line", [0, 0], [50, 0]);
  const path = await editor.export("hfe", "GOTEK.hfe");
  expect(existsSync(editor.file("IMG.CFG"))).toBe(false);
  await editor.willChoose(path);
  await editor.menu("add-to-floppy");
  await editor.button("Choose Image…").click();
  await expect(editor.notices).toContainText("Put UNTITLED.TXT on GOTEK.hfe");

  const image = readFileSync(path);
  const inFirstFile = 1024 + 7 * 512 + 256;
  image[inFirstFile] ^= 0xff;
  writeFileSync(path, image);
  await editor.open(path);
  await expect(editor.dialog).toContainText("Floppy image, HFE, with 2 files, of which KayPaint can open 1");
  await expect(editor.dialog).toContainText("sector 18 has a bad checksum in its data. That spoils GOTEK.TXT");
  const opened = await editor.nextWindow(() => editor.button("UNTITLED.TXT").dblclick());
  await opened.expectLit([[25, 0]]);
});

test("a picture goes by XMODEM; a transfer can be stopped, and an unplugged port is named", async ({ editor }) => {
  test.skip(!installed("socat", "rx"), "needs socat and lrzsz");
  mkdirSync(editor.file("kaypro"));
  const plug = async (name: string, farEnd: string) => {
    const cable = spawn("socat", [`pty,raw,echo=0,link=${editor.file(name)}`, `exec:${farEnd}`], {
      cwd: editor.file("kaypro"),
      stdio: "ignore",
    });
    await expect.poll(() => existsSync(editor.file(name))).toBe(true);
    await editor.dialog.getByLabel("Port").fill(editor.file(name));
    return cable;
  };
  await editor.draw("Rectangle", [10, 10], [50, 50]);
  const stream = readFileSync(await editor.export("stream", "BOX.TXT"));
  await editor.willAnswer(true);
  await editor.menu("send");
  await expect(editor.dialog).toContainText("R UNTITLED.TXT");

  const silent = await plug("silent", "sleep 170");
  await editor.button("Send").click();
  await editor.button("Stop").click();
  await expect(editor.dialog).toContainText("was stopped");
  await editor.button("Send").click();
  await expect(editor.dialog).toContainText("Waiting for the receiver");
  silent.kill();
  await expect(editor.dialog.getByRole("alert")).toContainText("unplugged");

  // A request that came before the port was open would be lost, and rx is slow to repeat it.
  writeFileSync(editor.file("kaypro/receive"), "until [ -e go ]; do sleep 0.1; done; rx -c GOT.TXT");
  const receiving = await plug("receiving", "sh receive");
  await editor.button("Send").click();
  await expect(editor.dialog).toContainText("Waiting for the receiver");
  writeFileSync(editor.file("kaypro/go"), "");
  await expect(editor.dialog).toContainText("Sent UNTITLED.TXT");
  receiving.kill();
  await expect.poll(() => readFileSync(editor.file("kaypro/GOT.TXT")).subarray(0, stream.length)).toEqual(stream);
});

test("the Print command makes a PDF, a 9-pin file, and pages for the system's dialog", async ({ editor }) => {
  test.skip(!installed("pdfinfo", "pdftoppm"), "needs poppler-utils");
  await editor.draw("Fill", [5, 5]);
  await editor.button("Duplicate Screen").click();
  const document = await editor.saveAs("two.kaypaint");
  const print = async (printer: string, name: string) => {
    await editor.willChoose(editor.file(name));
    await editor.menu("print");
    await editor.dialog.getByLabel("Printer").selectOption(printer);
    await expect(editor.dialog).toContainText("Page 1 of 2");
    await editor.button("Print…").click();
    await expect(editor.dialog).toHaveCount(0);
    return editor.file(name);
  };
  /** Each page's share of ink. */
  const inkOn = (pdf: string) => {
    const pages = Number(/Pages:\s+(\d+)/.exec(execFileSync("pdfinfo", [pdf], { encoding: "utf8" }))?.[1]);
    return Array.from({ length: pages }, (_, index) => {
      const greys = execFileSync("pdftoppm", ["-gray", "-r", "50", "-f", `${index + 1}`, "-singlefile", pdf]);
      return greys.filter((grey) => grey < 128).length / greys.length;
    });
  };
  const eightByFive = expect.closeTo((8 * 5) / (8.5 * 11), 1);
  expect(inkOn(await print("pdf", "two.pdf"))).toEqual([eightByFive, eightByFive]);
  expect(
    readFileSync(await print("epson", "TWO.PRN")).equals(kaypaint("print", document, "-", "--printer", "epson")),
  ).toBe(true);

  // There is no printer here, so what would go to one goes to a PDF.
  await editor.inMain(({ app }) =>
    app.once("web-contents-created", (_, contents) => {
      contents.print = async (_options, done) => {
        Object.assign(globalThis, { printed: [...(await contents.printToPDF({ preferCSSPageSize: true }))] });
        done?.(true, "");
      };
    }),
  );
  await print("system", "unused");
  writeFileSync(editor.file("system.pdf"), Buffer.from(await editor.inMain(() => Reflect.get(globalThis, "printed"))));
  expect(inkOn(editor.file("system.pdf"))).toEqual([eightByFive, eightByFive]);
});
