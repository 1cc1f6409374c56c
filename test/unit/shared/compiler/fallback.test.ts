import { expect, test, vi } from "vitest";
import { latin1Bytes } from "../../../../shared/base/bytes.js";
import { compile } from "../../../../shared/compiler/compile.js";
import { encodePlainly } from "../../../../shared/compiler/plain.js";
import { shortestStream } from "../../../../shared/compiler/still.js";
import { blankScreen } from "../../../../shared/machine/screen/screen.js";

// No known screen makes the search go wrong, so its answer is supplied here.
vi.mock("../../../../shared/compiler/still.js");

const screen = blankScreen();
screen.codes.set(latin1Bytes("Hi"));

function compiledFrom(stream: string) {
  vi.mocked(shortestStream).mockReturnValue(latin1Bytes(stream));
  return compile(screen);
}

test("a stream that replays as the screen is kept", () => {
  expect(compiledFrom("\x1e\x17Hi")).toMatchObject({ bytes: latin1Bytes("\x1e\x17Hi\x1a"), notices: [] });
});

test.each([
  ["shows another picture", "\x1e\x17Ho"],
  ["does not clear the screen", "\x1eHi"],
  ["leaves an attribute on", "\x1e\x17Hi\x1bB0"],
  ["leaves video mode on", "\x1e\x17Hi\x1bB5"],
  ["parks on the wrong row", "\x1e\x17Hi\n"],
])("a stream that %s gives way to the plain one, with a warning", (_, stream) => {
  const { bytes, notices } = compiledFrom(stream);
  expect([...bytes]).toEqual([...encodePlainly(screen, 0), 0x1a]);
  expect(notices).toEqual([expect.stringContaining("failed its check")]);
});
