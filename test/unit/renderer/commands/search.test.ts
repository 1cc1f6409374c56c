import { expect, it } from "vitest";
import { allCommands } from "../../../../renderer/commands/registry.js";
import { scoreCommand } from "../../../../renderer/commands/search.js";

function found(search: string) {
  return allCommands().flatMap(({ id, label, keywords }) => (scoreCommand(label, search, [keywords]) > 0 ? id : []));
}

it.each([
  ["center", "centre-line"],
  ["align", "centre-line"],
  ["invert", "negate"],
  ["mirror", "flip-across"],
  ["mirror", "next-mirror"],
  ["animation", "play"],
  ["speed", "screen-properties"],
  ["rename", "screen-properties"],
  ["rename", "rename-stamp"],
  ["resize", "enlarge"],
  [".png", "export"],
  ["new fr", "add-screen"],
])("the palette finds for %s the command %s", (search, id) => {
  expect(found(search)).toContain(id);
});

it("a word matches only from its start", () => {
  expect(found("line")).not.toContain("add-underline");
});

it("every command has keywords", () => {
  expect(allCommands().filter(({ keywords }) => keywords.trim() === "")).toEqual([]);
});
