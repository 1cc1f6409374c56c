import { afterEach, expect, it, vi } from "vitest";
import { currentMenus } from "../../../../renderer/commands/menus.js";
import { closeDismissableDialogs, showDialog } from "../../../../renderer/store/dialogs.js";
import { focusKind } from "../../../../renderer/widgets/focus.js";

vi.mock("../../../../renderer/platform/platform.js", async (original) => ({
  ...(await original<object>()),
  onMac: true,
}));
vi.mock("../../../../renderer/widgets/focus.js");

const fieldActions = () =>
  currentMenus().flatMap(({ entries }) =>
    entries.flatMap((entry) => (entry.kind === "command" && entry.fieldAction) || []),
  );

afterEach(closeDismissableDialogs);

it("on a Mac the editing commands are the canvas's until a field or a dialog has the focus", () => {
  const all = ["undo", "redo", "cut", "copy", "paste", "selectAll"];
  vi.mocked(focusKind).mockReturnValue("canvas");
  expect(fieldActions()).toEqual([]);
  vi.mocked(focusKind).mockReturnValue("field");
  expect(new Set(fieldActions())).toEqual(new Set(all));
  vi.mocked(focusKind).mockReturnValue("control");
  void showDialog(() => null, { dismissable: true });
  expect(new Set(fieldActions())).toEqual(new Set(all));
});
