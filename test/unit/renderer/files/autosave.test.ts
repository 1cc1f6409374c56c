import { expect, it, vi } from "vitest";
import { save } from "../../../../renderer/files/save.js";
import { platform } from "../../../../renderer/platform/platform.js";
import { changeDocument, shownDocument } from "../../../../renderer/store/editor.js";
import { dismissAll } from "../../../../renderer/store/notices.js";
import { LIMITS } from "../../../../shared/base/limits.js";
import { decodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { drag, keys, litPixels, noticeTexts } from "../../../support/editor-driver.js";
import { outside } from "../../../support/fake-platform.js";

const fiveSeconds = () => vi.advanceTimersByTimeAsync(5000);

it("the recovery copy holds a stroke under way, and goes when Esc cancels that", async () => {
  keys("Enter", "ArrowRight");
  await fiveSeconds();
  expect(litPixels(decodeDocument(outside.recoveryCopy!).screens[0])).toHaveLength(2);
  expect(outside.page.title).toBe("• Untitled – KayPaint");
  keys("Escape");
  expect([outside.recoveryCopy, outside.page.title]).toEqual([null, "Untitled – KayPaint"]);
});

it("drawing without a pause does not put the copy off", async () => {
  for (let x = 0; x < 5; x++) {
    drag([[x, 0]]);
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(outside.recoveryCopy).not.toBeNull();
});

it("a copy that was due is not written once the document is saved", async () => {
  drag([[0, 0]]);
  await save();
  await fiveSeconds();
  expect(outside.recoveryCopy).toBeNull();
});

it("says so when the document is past what a file can hold", { tags: "slow" }, async () => {
  const [screen] = shownDocument().screens;
  changeDocument({ screens: Array(LIMITS.screens + 1).fill(screen) });
  await fiveSeconds();
  expect(noticeTexts()).toEqual([expect.stringMatching(/No recovery copy.*limit of 2,000 screens/)]);
  dismissAll();
  changeDocument({ screens: [screen] });
  await fiveSeconds();
  expect(decodeDocument(outside.recoveryCopy!).screens).toHaveLength(1);
});

it("says once that no copy can be kept", async () => {
  vi.mocked(platform.keepForRecovery).mockRejectedValue(new Error("the disk is full"));
  drag([[0, 0]]);
  await fiveSeconds();
  expect(noticeTexts()).toEqual([expect.stringMatching(/save often.*disk is full/)]);
  dismissAll();
  drag([[1, 0]]);
  await fiveSeconds();
  expect(noticeTexts()).toEqual([]);
});
