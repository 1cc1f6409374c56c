import { expect, it } from "vitest";
import { keysOf } from "../../../../renderer/commands/command.js";
import { allCommands, commandNamed } from "../../../../renderer/commands/registry.js";
import { chordsOf } from "../../../../renderer/platform/keys.js";

function pressed(key: string, code: string, held = "", onMac = false) {
  const has = (name: string) => held.split(" ").includes(name);
  const modifiers = { ctrlKey: has("Control"), metaKey: has("Meta"), altKey: has("Alt"), shiftKey: has("Shift") };
  const chords = chordsOf({ key, code, ...modifiers, getModifierState: has }, onMac);
  return chords.map((chord) => allCommands().find(({ keys }) => keys?.includes(chord))?.id).find(Boolean);
}

const repeated = (items: string[]) => items.filter((item, at) => items.indexOf(item) !== at);

it("no two commands share a shortcut, an id or a label", () => {
  expect(repeated(allCommands().flatMap(({ keys = [] }) => keys))).toEqual([]);
  expect(repeated(allCommands().map(({ id }) => id))).toEqual([]);
  expect(repeated(allCommands().map(({ label }) => label))).toEqual([]);
});

it("every shortcut is spelt as a key press is named", () => {
  const spelling = /^(Mod\+)?(Alt\+)?((Shift\+)?([A-Z0-9]|[A-Z][a-z]+\w+)|[^\w\s])$/;
  expect(allCommands().flatMap(({ keys = [] }) => keys.filter((chord) => !spelling.test(chord)))).toEqual([]);
});

it("nothing needs a function key or a numeric pad", () => {
  const needy = allCommands().filter(({ keys }) => keys?.every((chord) => /F\d|Numpad/.test(chord)));
  expect(needy).toEqual([]);
});

it("modifiers match exactly", () => {
  expect(pressed("s", "KeyS")).toBe("tool-stamp");
  expect(pressed("s", "KeyS", "Control")).toBe("save");
  expect(pressed("S", "KeyS", "Control Shift")).toBe("save-as");
  expect(pressed("s", "KeyS", "Control Alt")).toBeUndefined();
  expect(pressed("s", "KeyS", "Meta")).toBeUndefined();
  expect(pressed("s", "KeyS", "Meta", true)).toBe("save");
  expect(pressed("s", "KeyS", "Control", true)).toBeUndefined();
});

it("a browser, which keeps Ctrl+Shift+N for itself, shows another key for a new layer", () => {
  expect(keysOf(commandNamed("add-layer"))).toEqual(["Alt+N"]);
  expect([pressed("n", "KeyN", "Alt"), pressed("Dead", "KeyN", "Alt", true)]).toEqual(["add-layer", "add-layer"]);
});

it("works with Caps Lock, and on French, German and Russian keyboards", () => {
  expect(pressed("B", "KeyB")).toBe("tool-pencil");
  expect(pressed("&", "Digit1")).toBe("slot-1");
  expect(pressed("-", "Digit6", "Control")).toBe("zoom-out");
  expect(pressed("z", "KeyY", "Control")).toBe("undo");
  expect(pressed("[", "Digit8", "Control Alt AltGraph")).toBe("smaller-brush");
  expect(pressed("@", "KeyQ", "Control Alt AltGraph")).toBeUndefined();
  expect(pressed("я", "KeyZ", "Control")).toBe("undo");
});
