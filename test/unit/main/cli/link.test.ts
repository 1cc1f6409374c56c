import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { concatBytes } from "../../../../shared/base/bytes.js";
import { exportDocument } from "../../../../shared/formats/export.js";
import { differingCells, type Screen } from "../../../../shared/machine/screen/screen.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { receiverFile } from "../../../../shared/output/serial/live/receiver.js";
import { runInRealTime } from "../../../firmware/real-time.js";
import { bareKaypro } from "../../../support/bare-kaypro.js";
import { kaypaint, scratch } from "../../../support/cli.js";
import { smallScreen } from "../../../support/live-link.js";
import { pseudoTerminalAt } from "../../../support/pseudo-terminal.js";
import { randomDocument } from "../../../support/random.js";
import { installed } from "../../../support/tools.js";
import { cleanWire, pulledWire, setWire } from "../../../support/wires.js";

const PATIENCE = { timeout: 30_000 };
const vramOf = ({ codes, attributes }: Screen) => concatBytes(codes, attributes);

test("--write-receiver writes the receiver, for the speed that is asked for", async () => {
  const path = scratch();
  expect(await kaypaint("link", "--write-receiver", path("KPLINK.COM"))).toMatchObject({ code: 0, stderr: "" });
  expect(Uint8Array.from(readFileSync(path("KPLINK.COM")))).toEqual(receiverFile("19200").bytes);
  const { bytes } = await kaypaint("link", "--write-receiver", "-", "--baud", "9600");
  expect(Uint8Array.from(bytes)).toEqual(receiverFile("9600").bytes);
});

test("--write-receiver takes no picture's or floppy's name, and replaces nothing but a program", async () => {
  const path = scratch();
  for (const name of ["notes", "old.com"]) writeFileSync(path(name), "Kept");
  for (const name of ["notes", "a.kaypaint", "A.HFE", "KPLINK.HEX"])
    expect((await kaypaint("link", "--write-receiver", path(name))).code, name).toBe(2);
  expect(readFileSync(path("notes"), "utf8")).toBe("Kept");
  expect((await kaypaint("link", "--write-receiver", path("old.com"))).code).toBe(0);
});

test.each([
  [[], 2, "give a file to show"],
  [["a.txt"], 2, "--port must name a serial port"],
  [["a.txt", "--write-receiver", "K.COM"], 2, "only writes a file"],
  [["-", "--port", "x", "--watch"], 2, "cannot be watched"],
  [["a.txt", "--port", "x", "--baud", "38400"], 2, "--baud takes one of"],
  [["missing.txt", "--port", "x"], 1, "missing.txt: cannot be read"],
  [["package.json", "--port", "/no/port"], 1, "/no/port: there is no such port"],
])("link %j fails with one line", { tags: "slow" }, async (args, code, message) => {
  expect(await kaypaint("link", ...args)).toMatchObject({
    code,
    stderr: expect.stringMatching(new RegExp(`^kaypaint: .*${message}.*\n$`)),
  });
});

describe.skipIf(!installed("socat"))("over a pseudo-terminal", () => {
  async function desk() {
    const [path, machine] = [scratch(), bareKaypro(receiverFile("19200").bytes)];
    const plugIn = async () => {
      const plug = await pseudoTerminalAt(path("port"));
      const stop = runInRealTime(machine, plug, 19200);
      const unplug = () => (stop(), plug.unplug());
      onTestFinished(unplug);
      return unplug;
    };
    const shows = (screen: Screen) =>
      vi.waitUntil(() => differingCells(machine.screen(), screen).length === 0, PATIENCE);
    return { path, machine, plugIn, shows, unplug: await plugIn(), port: ["--port", path("port")] };
  }

  test(
    "it ends once the picture is there: the first screen with a warning, or the one asked for",
    { tags: "slow" },
    async () => {
      const { path, machine, port } = await desk();
      const document = randomDocument(3);
      writeFileSync(path("two"), exportDocument(document, "two.kaypaint").files[0].bytes);
      const first = await kaypaint("link", path("two"), ...port);
      expect(first).toMatchObject({ code: 0, stderr: expect.stringContaining("first of 2 screens") });
      expect(differingCells(machine.screen(), flatten(document.screens[0]))).toEqual([]);
      expect(await kaypaint("link", path("two"), ...port, "--screen", "2")).toMatchObject({ code: 0, stderr: "" });
      expect(differingCells(machine.screen(), flatten(document.screens[1]))).toEqual([]);
    },
  );

  test("with no receiver it says what to do, and gives up", { tags: "slow" }, async () => {
    const { path, machine, port } = await desk();
    setWire(machine, pulledWire);
    writeFileSync(path("a.vram"), vramOf(smallScreen(1)));
    expect(await kaypaint("link", path("a.vram"), ...port, "--wait", "2")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("Type: KPLINK"),
      stderr: expect.stringContaining("port: KPLINK did not answer in 2 seconds"),
    });
  });

  test(
    "--watch follows a file however it is saved, and outlasts a bad save and an unplugged adapter",
    { tags: "slow" },
    async () => {
      const { path, machine, port, shows, plugIn, unplug } = await desk();
      const file = path("a.vram");
      writeFileSync(file, vramOf(smallScreen(1)));
      setWire(machine, pulledWire);
      const running = kaypaint("link", file, ...port, "--watch");
      const printed = (stream: NodeJS.WriteStream, text: string) =>
        vi.waitUntil(() => vi.mocked(stream.write).mock.calls.some(([line]) => `${line}`.includes(text)), PATIENCE);
      await printed(process.stdout, "Type: KPLINK");
      setWire(machine, cleanWire);
      await shows(smallScreen(1));

      writeFileSync(file, vramOf(smallScreen(2)));
      await shows(smallScreen(2));
      writeFileSync(path("new"), vramOf(smallScreen(3)));
      renameSync(path("new"), file);
      await shows(smallScreen(3));
      rmSync(file);
      await printed(process.stderr, "a.vram: cannot be read");
      await shows(smallScreen(3));

      unplug();
      await printed(process.stdout, "has gone");
      writeFileSync(file, vramOf(smallScreen(4)));
      await plugIn();
      await shows(smallScreen(4));
      process.emit("SIGINT");
      expect((await running).code).toBe(0);
    },
  );

  test("send --protocol link saves a file, and replaces it only with --replace", async () => {
    const { path, machine, port } = await desk();
    const send = (...more: string[]) => kaypaint("send", path("note.txt"), ...port, "--protocol", "link", ...more);
    writeFileSync(path("note.txt"), "One");
    expect(await send()).toMatchObject({ code: 0, stderr: "" });
    writeFileSync(path("note.txt"), "Two");
    expect(await send()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/NOTE.TXT is already .* --replace\n$/),
    });
    expect(machine.disk.files.get("NOTE.TXT")?.slice(0, 3)).toEqual([...Buffer.from("One")]);
    expect((await send("--replace")).code).toBe(0);
    expect(machine.disk.files.get("NOTE.TXT")?.slice(0, 3)).toEqual([...Buffer.from("Two")]);
  });
});
