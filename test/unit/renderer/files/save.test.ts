import { expect, it, vi } from "vitest";
import { mayDiscard, save, saveAs } from "../../../../renderer/files/save.js";
import { platform } from "../../../../renderer/platform/platform.js";
import { isDialogOpen } from "../../../../renderer/store/dialogs.js";
import { editorState, isUnsaved } from "../../../../renderer/store/editor.js";
import { useNotices } from "../../../../renderer/store/notices.js";
import { decodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { drag, keys, litPixels, nextTask } from "../../../support/editor-driver.js";
import { answerDialog, outside } from "../../../support/fake-platform.js";

const savedPixels = (name = "picture.kaypaint") => litPixels(decodeDocument(outside.files.get(name)!).screens[0]);

/** Makes the next write wait until the returned function is called. */
function holdNextWrite() {
  const write = vi.mocked(platform.saveDocument).getMockImplementation()!;
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  vi.mocked(platform.saveDocument).mockImplementationOnce((request) => released.then(() => write(request)));
  return async () => (release(), nextTask());
}

it("Ctrl+S saves a stroke that the keyboard's pen is still drawing", async () => {
  keys("b", "Enter", ...Array(12).fill("ArrowRight"), "Control+s");
  await nextTask();
  expect([savedPixels().length, outside.page.title]).toEqual([13, "picture.kaypaint – KayPaint"]);
});

it("two quick saves write one after the other, the second with what was drawn between them", async () => {
  await save();
  const release = holdNextWrite();
  keys("Control+s");
  drag([[1, 1]]);
  keys("Control+s");
  await nextTask();
  expect(platform.saveDocument).toHaveBeenCalledTimes(2);
  await release();
  expect([savedPixels(), isUnsaved()]).toEqual([[[1, 1]], false]);
});

it.each(["picture.kaypaint", null])("two quick saves of a new document ask once where (answer: %s)", async (name) => {
  outside.destination = name;
  expect(await Promise.all([save(), save(), saveAs()])).toEqual(Array(3).fill(name !== null));
  expect(platform.chooseDestination).toHaveBeenCalledOnce();
});

it("what is drawn during a write stays unsaved, and gets a recovery copy", async () => {
  const release = holdNextWrite();
  keys("Control+s");
  await nextTask();
  drag([[1, 1]]);
  await release();
  await vi.advanceTimersByTimeAsync(5000);
  expect([savedPixels(), isUnsaved()]).toEqual([[], true]);
  expect(litPixels(decodeDocument(outside.recoveryCopy!).screens[0])).toEqual([[1, 1]]);
});

it("a write that fails leaves the document unsaved, says why, and offers another place", async () => {
  drag([[1, 1]]);
  vi.mocked(platform.saveDocument).mockRejectedValueOnce(new Error("the disk is full"));
  expect([await save(), isUnsaved(), editorState().token]).toEqual([false, true, null]);
  const [{ text, action }] = useNotices.getState().notices;
  expect(text).toContain("the disk is full");
  outside.destination = "elsewhere.kaypaint";
  await action!.run();
  expect(savedPixels("elsewhere.kaypaint")).toEqual([[1, 1]]);
});

it.each([
  ["Save", "picture.kaypaint", true],
  ["Save", null, false],
  ["Don't Save", null, true],
  [undefined, null, false],
])("asked about a stroke under way, %s with the destination %s lets it go: %s", async (answer, destination, goes) => {
  outside.destination = destination;
  keys("Enter", "ArrowRight");
  const result = mayDiscard();
  await answerDialog(answer);
  expect([await result, outside.files.size]).toEqual([goes, Number(destination !== null)]);
});

it("closing waits for a save under way, and then has nothing to ask", async () => {
  drag([[1, 1]]);
  const release = holdNextWrite();
  void save();
  const result = mayDiscard();
  await release();
  expect([await result, isDialogOpen()]).toEqual([true, false]);
});
