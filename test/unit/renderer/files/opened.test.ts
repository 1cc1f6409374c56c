import { expect, it, vi } from "vitest";
import { showOpened } from "../../../../renderer/files/opened.js";
import { save } from "../../../../renderer/files/save.js";
import { platform } from "../../../../renderer/platform/platform.js";
import { editorState, isUnused } from "../../../../renderer/store/editor.js";
import { latin1Bytes } from "../../../../shared/base/bytes.js";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { openFile } from "../../../../shared/formats/open.js";
import type { ChosenFile } from "../../../../shared/platform/platform.js";
import { drag, keys, litPixels, noticeTexts } from "../../../support/editor-driver.js";
import { answerDialog } from "../../../support/fake-platform.js";
import { randomDocument } from "../../../support/random.js";

const OWN = { name: "own.kaypaint", token: "own.kaypaint", bytes: encodeDocument(randomDocument(1)) };
const STREAM = { name: "OLD.TXT", token: "OLD.TXT", bytes: latin1Bytes("\x1bL  *\x7f\x1a") };

const open = async (file: ChosenFile) => showOpened(openFile(file), file);

it("Save writes back to our own document, and never over an old picture", async () => {
  await open(OWN);
  expect(editorState().token).toBe(OWN.token);
  await open(STREAM);
  expect([editorState().name, editorState().token]).toEqual(["OLD.TXT", null]);
});

it("a document that another window has is not opened here", async () => {
  vi.mocked(platform.claimDocument).mockResolvedValue(false);
  await open(OWN);
  expect([isUnused(), noticeTexts()]).toEqual([true, ["own.kaypaint is already open."]]);
});

it("a window with a stroke under way is in use, so the file gets its own", async () => {
  const openWindow = vi.fn();
  Object.assign(platform, { desktop: { openWindow } });
  keys("Enter", "ArrowRight");
  await open(OWN);
  expect(openWindow).toHaveBeenCalledWith(expect.objectContaining({ token: OWN.token }));
  expect(litPixels()).toHaveLength(2);
});

it("in a browser, unsaved work is asked about, and Cancel keeps it", async () => {
  drag([[1, 1]]);
  const opening = open(OWN);
  await answerDialog();
  await opening;
  expect(litPixels()).toEqual([[1, 1]]);
});

it("a save under way never gives its file to the document that is opened next", async () => {
  await Promise.all([save(), open(STREAM)]);
  expect([editorState().name, editorState().token]).toEqual(["OLD.TXT", null]);
});
