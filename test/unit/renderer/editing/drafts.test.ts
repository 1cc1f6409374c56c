import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { remarksOn, startFinishingDrafts, useSearch } from "../../../../renderer/editing/drafts.js";
import { addRecipe, changeRecipeValues } from "../../../../renderer/editing/recipes.js";
import { save } from "../../../../renderer/files/save.js";
import { useDialogs } from "../../../../renderer/store/dialogs.js";
import {
  canRedo,
  cancelGesture,
  isUnsaved,
  loadDocument,
  shown,
  shownDocument,
} from "../../../../renderer/store/editor.js";
import { placementOf } from "../../../../renderer/store/layers.js";
import { usePlayback } from "../../../../renderer/store/playback.js";
import { chooseTool } from "../../../../renderer/tools/choices.js";
import { CancelledError, pictureWorker } from "../../../../renderer/worker/background.js";
import { finishPicture } from "../../../../renderer/worker/finish-picture.js";
import { compile } from "../../../../shared/compiler/compile.js";
import { decodeDocument, encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { decodePicture } from "../../../../shared/generators/image-import/decode.js";
import { newPictureRecipe } from "../../../../shared/generators/recipes/picture.js";
import { placeRecipe } from "../../../../shared/generators/recipes/place.js";
import { planesOfLayer } from "../../../../shared/model/document/layer.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { command, drag, draw, keys, nextTask, noticeTexts, path } from "../../../support/editor-driver.js";
import { outside } from "../../../support/fake-platform.js";
import { scenePng } from "../../../support/likeness.js";

const box = { x: 0, y: 0, width: 48, height: 32 };
const PHOTO = { ...newPictureRecipe(decodePicture(scenePng())), box, crop: box };
const finishedPlanes = (values = {}) =>
  planesOfLayer(placeRecipe({ ...PHOTO, values: { ...PHOTO.values, ...values } }).placement.layer);
const photoLayer = (screen = 0) => shownDocument().screens[screen].layers!.find(({ layer }) => layer.recipe)!.layer;

/** Searches that the worker has been given. Each ends when the test says so. */
let searches: { end: () => void; cancel: () => void }[];
let stop: () => void;

beforeEach(() => {
  searches = [];
  vi.spyOn(pictureWorker, "run").mockImplementation((job) =>
    new Promise<void>((end, fail) => searches.push({ end, cancel: () => fail(new CancelledError()) })).then(() =>
      job({ finishPicture } as never),
    ),
  );
  vi.spyOn(pictureWorker, "cancel").mockImplementation(() => searches.splice(0).forEach(({ cancel }) => cancel()));
  useSearch.setState({ recipe: null });
  stop = startFinishingDrafts();
  addRecipe(PHOTO, "Photo");
});

afterEach(() => {
  stop();
  vi.mocked(pictureWorker.run).mockRestore();
  vi.mocked(pictureWorker.cancel).mockRestore();
});

async function endSearch() {
  vi.advanceTimersByTime(200);
  searches.splice(0).forEach(({ end }) => end());
  await nextTask();
}

test("a draft gives way to the finished photo, with no step to undo", { tags: "slow" }, async () => {
  expect(planesOfLayer(photoLayer())).not.toEqual(finishedPlanes());
  await endSearch();
  expect([planesOfLayer(photoLayer()), useSearch.getState().recipe]).toEqual([finishedPlanes(), null]);
  command("undo");
  expect(placementOf(shown()).layer.recipe).toBeNull();
  command("redo");
  expect(planesOfLayer(photoLayer())).toEqual(finishedPlanes());
});

test("a change abandons the search for the settings before it", { tags: "slow" }, async () => {
  vi.advanceTimersByTime(200);
  changeRecipeValues({ contrast: 40 });
  await endSearch();
  expect(planesOfLayer(photoLayer())).toEqual(finishedPlanes({ contrast: 40 }));
});

test("a draft that undo brings back is finished too, and redo is kept", { tags: "slow" }, async () => {
  changeRecipeValues({ contrast: 40 });
  await endSearch();
  command("undo");
  await endSearch();
  expect([planesOfLayer(photoLayer()), canRedo()]).toEqual([finishedPlanes(), true]);
});

test(
  "a photo that is finished in mid-stroke waits for the stroke, and is there after the stroke is undone",
  { tags: "slow" },
  async () => {
    command("add-layer");
    chooseTool("pencil");
    drag(path("100,60 120,60"), { lift: false });
    await endSearch();
    cancelGesture();
    expect(planesOfLayer(photoLayer())).toEqual(finishedPlanes());
    draw("pencil", path("100,60 120,60"));
    command("undo");
    expect(planesOfLayer(photoLayer())).toEqual(finishedPlanes());
    expect(pictureWorker.run).toHaveBeenCalledTimes(1);
  },
);

test("screens that share a draft share the finished photo", { tags: "slow" }, async () => {
  command("duplicate-screen-sharing");
  await endSearch();
  expect(photoLayer(1)).toBe(photoLayer(0));
  expect(planesOfLayer(photoLayer(1))).toEqual(finishedPlanes());
});

test("paint on a draft is not lost to the search", { tags: "slow" }, async () => {
  vi.advanceTimersByTime(200);
  draw("pencil", path("100,60 120,60"));
  const painted = shownDocument();
  await endSearch();
  expect(shownDocument()).toBe(painted);
  expect(noticeTexts()).toEqual([expect.stringContaining("was not yet refined")]);
});

test("merging a draft says so", () => {
  command("add-layer", "merge-down");
  expect(noticeTexts()).toContainEqual(expect.stringContaining("still being refined"));
});

test("a draft that was recovered is finished", { tags: "slow" }, async () => {
  loadDocument(decodeDocument(encodeDocument(shownDocument())));
  await endSearch();
  expect(planesOfLayer(photoLayer())).toEqual(finishedPlanes());
});

test("playback goes on when a photo is finished", { tags: "slow" }, async () => {
  command("duplicate-screen", "play-in-canvas");
  await endSearch();
  expect([useSearch.getState().recipe, usePlayback.getState().playing]).toEqual([null, true]);
});

test("a waiting export is cancelled by the next edit", { tags: "slow" }, async () => {
  command("export", "add-layer");
  await endSearch();
  expect(useDialogs.getState().open).toEqual([]);
  expect(noticeTexts()).toEqual(["Export was cancelled, since the drawing changed."]);
});

describe("Save", () => {
  const savedLayers = () => decodeDocument(outside.files.get("picture.kaypaint")!).screens[0].layers!;

  test("waits for the finished photo", async () => {
    const saving = save();
    await nextTask();
    await endSearch();
    await saving;
    expect([planesOfLayer(savedLayers().at(-1)!.layer), isUnsaved()]).toEqual([finishedPlanes(), false]);
  });

  test("writes what was there when it was asked, if the screen is cleared meanwhile", async () => {
    const [draft, saving] = [planesOfLayer(photoLayer()), save()];
    await nextTask();
    command("clear-screen");
    await saving;
    expect([planesOfLayer(savedLayers().at(-1)!.layer), isUnsaved()]).toEqual([draft, true]);
  });
});

test(
  "export waits for the finished photo, and opens once however often it was asked for",
  { tags: "slow" },
  async () => {
    command("export", "export");
    expect([useDialogs.getState().open, noticeTexts()]).toEqual([[], ["Finishing the photo first…"]]);
    await endSearch();
    expect(useDialogs.getState().open).toHaveLength(1);
  },
);

test("a byte limit counts the other layers of the screen", { tags: "slow" }, async () => {
  command("add-layer");
  draw("text", path("0,60"));
  keys(..."TheQuickBrownFoxJumpsOverTheLazyDog".repeat(2), "Escape");
  command("choose-layer-below");
  changeRecipeValues({ maxBytes: 300 });
  await endSearch();
  const { length } = compile(flatten(shownDocument().screens[0])).bytes;
  expect(length).toBeLessThanOrEqual(300);
  expect(length).toBeGreaterThan(260);
});

test("a limit that the other layers use up says so", { tags: "slow" }, async () => {
  command("add-layer");
  draw("text", path("0,60"));
  keys(..."TheQuickBrownFoxJumpsOverTheLazyDog", "Escape");
  command("choose-layer-below");
  changeRecipeValues({ maxBytes: 30 });
  await endSearch();
  expect(remarksOn(photoLayer().recipe!)).toEqual([expect.stringMatching(/the file takes \d\d without it/)]);
});

test("a limit that is too small says so, and holds nothing up", { tags: "slow" }, async () => {
  changeRecipeValues({ maxBytes: 10 });
  await endSearch();
  expect(remarksOn(photoLayer().recipe!)).toEqual([expect.stringContaining("too small for any picture")]);
  expect(useSearch.getState().recipe).toBeNull();
});
