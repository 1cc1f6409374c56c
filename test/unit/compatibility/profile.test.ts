// The data folder that the last release left after a crash.
import { cpSync, readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { Preferences } from "../../../main/desktop/preferences.js";
import { type Recovered, Recovery } from "../../../main/desktop/recovery.js";
import { cellAt } from "../../../shared/machine/screen/geometry.js";
import { differingCells } from "../../../shared/machine/screen/screen.js";
import { blankPlanes, flatten, setPixel } from "../../../shared/model/document/planes.js";
import { scratch } from "../../support/cli.js";
import { open, utf8 } from "../../support/made-files.js";

/** A copy, because both classes rewrite what they take to be damaged. */
function releasedProfile() {
  const path = scratch();
  cpSync("test/fixtures/released/profile", path(), { recursive: true });
  return path;
}

/** A rectangle from (10, 10) to (70, 50), with the word "Kept" inside. */
function unsavedPicture() {
  const planes = blankPlanes();
  for (let y = 10; y <= 50; y++)
    for (let x = 10; x <= 70; x++) if (x === 10 || x === 70 || y === 10 || y === 50) setPixel(planes, x, y, true);
  planes.glyphs.set(utf8("Kept"), cellAt(6, 10));
  return flatten(planes);
}

it("the last release's settings load with no problem", () => {
  const path = releasedProfile();
  const { settings, problems } = new Preferences(path("settings.json"));
  expect([settings.phosphor, problems]).toEqual(["amber", []]);
  expect(readdirSync(path()).sort()).toEqual(["recovery", "settings.json"]);
});

it("the last release's settings survive being saved again", () => {
  const path = releasedProfile();
  new Preferences(path("settings.json")).noteRecent(path("a.kaypaint"));
  expect(new Preferences(path("settings.json")).settings.phosphor).toBe("amber");
});

it("the last release's unsaved work is recovered", async () => {
  const recovery = new Recovery(releasedProfile()("recovery"));
  const ids = await recovery.ids();
  expect(ids).toHaveLength(1);
  const recovered = await recovery.read(ids[0]);
  expect(recovered).toMatchObject({ name: "Untitled", path: null });
  const { screen } = open("Untitled.kaypaint", (recovered as Recovered).document);
  expect(differingCells(screen, unsavedPicture())).toEqual([]);
});
