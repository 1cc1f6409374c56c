import { beforeEach, expect, it, vi } from "vitest";
import { firstFormat, typeWriterFor } from "../../../../renderer/dialogs/export/first-format.js";
import { exportTo, proposedName } from "../../../../renderer/files/export.js";
import { save } from "../../../../renderer/files/save.js";
import { chooseNewFloppy } from "../../../../renderer/files/floppy.js";
import { platform } from "../../../../renderer/platform/platform.js";
import { editorState, isUnsaved, shownDocument } from "../../../../renderer/store/editor.js";
import { slowWorker } from "../../../../renderer/worker/background.js";
import { remembering } from "../../../../renderer/worker/remembering.js";
import type { GivenValues } from "../../../../shared/base/options.js";
import { exportDocument, writerNamed } from "../../../../shared/formats/export.js";
import { exportedNames } from "../../../../shared/formats/parts.js";
import { type Document, newDocument, newDrawing } from "../../../../shared/model/document/document.js";
import { drag, noticeTexts } from "../../../support/editor-driver.js";
import { outside } from "../../../support/fake-platform.js";
import { randomDocument } from "../../../support/random.js";

beforeEach(() => {
  const exportFiles = async (id: string, document: Document, values: GivenValues, name: string) =>
    exportDocument(document, name, values, writerNamed(id));
  vi.spyOn(slowWorker, "run").mockImplementation((job) => job({ exportFiles } as never));
});

it("a KayPaint export does not propose the document's own name, and leaves what Save writes to", async () => {
  await save();
  drag([[1, 1]]);
  outside.destination = proposedName(writerNamed("kaypaint"));
  await exportTo(writerNamed("kaypaint"), shownDocument(), {});
  expect([...outside.files.keys()]).toEqual(["picture.kaypaint", "picture copy.kaypaint"]);
  expect([editorState().token, isUnsaved()]).toEqual(["picture.kaypaint", true]);
});

it("the numbered files that are announced are those that are written", async () => {
  const [writer, document] = [writerNamed("vram"), randomDocument(1, 12)];
  outside.destination = "part.vram";
  await exportTo(writer, document, {});
  const written = exportDocument(document, "part.vram").files.map(({ name }) => name);
  expect(exportedNames(writer, document, "part.vram")).toEqual(written);
  expect([written.length, written[0], written[11]]).toEqual([12, "part01.vram", "part12.vram"]);
  expect(noticeTexts()[0]).toContain("12 files, part01.vram to part12.vram");
});

it("says that IMG.CFG was written beside a floppy image, and only if it was", { tags: "slow" }, async () => {
  outside.destination = "disk.img";
  await exportTo(writerNamed("img"), shownDocument(), {});
  expect(noticeTexts()[0]).toContain("IMG.CFG");
  vi.mocked(platform.writeFiles).mockResolvedValue([]);
  await exportTo(writerNamed("img"), shownDocument(), {});
  expect(noticeTexts().join()).not.toContain("IMG.CFG");
});

it("in a browser, whose picker empties the file, what cannot be written is refused before it is picked", async () => {
  const huge = { name: "HUGE.TXT", bytes: new Uint8Array(500_000) };
  await expect(exportTo(writerNamed("png"), shownDocument(), { scale: -1 })).rejects.toThrow("scale");
  await expect(chooseNewFloppy([huge], "dsdd")).rejects.toThrow("full");
  expect(platform.chooseDestination).not.toHaveBeenCalled();
});

it("an export that the user thinks better of reports nothing", async () => {
  vi.mocked(platform.writeFiles).mockResolvedValue(null);
  expect([await exportTo(writerNamed("vram"), shownDocument(), {}), noticeTexts()]).toEqual([false, []]);
});

it("the kind of .TXT that is offered follows the document, and any other format last used stays", () => {
  const timed = (...durations: (number | null)[]) =>
    newDocument(durations.map((seconds) => ({ ...newDrawing(), seconds })));
  expect(firstFormat("stream", typeWriterFor(timed(0.2, 0.2, null)))).toBe("movie");
  expect(firstFormat("movie", typeWriterFor(timed(0.2, null)))).toBe("stream");
  expect(firstFormat("gif", typeWriterFor(timed(0.2, 0.2)))).toBe("gif");
});

it("a movie is compiled once for its preview and its export, and again after any change", () => {
  const write = vi.fn(() => ({ bytes: new Uint8Array(), notices: [] }));
  const writer = remembering({ ...writerNamed("movie"), write });
  const document = randomDocument(1, 3);
  const [first, second, third] = document.screens;
  writer.write(document, {}, "PREVIEW.TXT");
  writer.write(structuredClone(document), { repeat: 1, to: "movie" }, "OTHER.TXT");
  expect(write).toHaveBeenCalledTimes(1);
  for (const screens of [
    [first, second],
    [first, { ...second, seconds: 77 }],
    [first, { ...third, seconds: 77, transition: second.transition }],
  ])
    writer.write({ ...document, screens }, {}, "A.TXT");
  expect(write).toHaveBeenCalledTimes(4);
});
