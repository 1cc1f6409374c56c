import { expect, test } from "vitest";
import { RECORD_BYTES } from "../../../../../../shared/base/bytes.js";
import type { GivenValues } from "../../../../../../shared/base/options.js";
import type { Progress, ProgressListener } from "../../../../../../shared/output/serial/line.js";
import { receiverFile } from "../../../../../../shared/output/serial/live/receiver.js";
import { FileExistsError } from "../../../../../../shared/output/serial/live/save-file.js";
import { payloadOf, sendOver, sendSettingsOf } from "../../../../../../shared/output/serial/send.js";
import { lineTo, T_STATES_A_MILLISECOND } from "../../../../../firmware/cable.js";
import { bareKaypro } from "../../../../../support/bare-kaypro.js";
import { randomBytes } from "../../../../../support/random.js";
import { cleanWire, noisyWire, pulledWire, setWire } from "../../../../../support/wires.js";

const [ESC, OLD] = [0x1b, [1, 2, 3]];
const bytes = randomBytes(8 * RECORD_BYTES);

function receiver() {
  const machine = bareKaypro(receiverFile("19200").bytes);
  const line = lineTo(machine, "data", 19200);
  const send = (name: string, given: GivenValues = {}, onProgress: ProgressListener = () => {}, content = bytes) =>
    sendOver(
      line,
      payloadOf({ name, bytes: content }, "link"),
      sendSettingsOf({ protocol: "link", ...given }),
      onProgress,
    );
  const files = async () => (await line.pause(100), Object.fromEntries(machine.disk.files));
  return { machine, line, send, files };
}

/** Each record keeps the processor busy, and so deaf, for this long. */
function slowDisk(machine: ReturnType<typeof bareKaypro>, milliseconds: number) {
  const { cpu, disk } = machine;
  const [step, getFile] = [cpu.step.bind(cpu), disk.files.get.bind(disk.files)];
  let busyUntil = 0;
  disk.files.get = (name) => ((busyUntil = machine.tStateCount + milliseconds * T_STATES_A_MILLISECOND), getFile(name));
  cpu.step = () => (machine.tStateCount < busyUntil ? (machine.tStateCount += 1000) : step());
}

const halfway = (action: () => void) => (progress: Progress) => void (progress.sent === bytes.length / 2 && action());

test("the link protocol goes at the receiver's speed unless told otherwise", () => {
  expect(sendSettingsOf({ protocol: "link" }).baud).toBe("19200");
  expect(sendSettingsOf({ protocol: "link", baud: "1200" }).baud).toBe("1200");
  expect(sendSettingsOf({}).baud).toBe("1200");
});

test(
  "a file's last record is filled with Ctrl-Z, and a name that CP/M cannot take is changed with a warning",
  { tags: "slow" },
  async () => {
    const { send, files } = receiver();
    expect(await send("a.b", {}, undefined, Uint8Array.of(7))).toEqual([]);
    expect(await send("My café?.text")).toEqual([expect.stringContaining("MYCAFE.TEX")]);
    expect(await files()).toEqual({ "A.B": [7, ...Array(127).fill(0x1a)], "MYCAFE.TEX": [...bytes] });
  },
);

test.each([1, 2, 3])("noise neither loses a record nor writes one twice (seed %i)", { tags: "slow" }, async (seed) => {
  const { machine, send, files } = receiver();
  const noise = noisyWire(seed, 15);
  // Replies are short, so they need far more noise to be hit as often.
  const lessNoise = noisyWire(seed, 300);
  setWire(machine, (byte, direction) => (direction === "out" ? noise : lessNoise)(byte));
  await send("A.TXT");
  expect(await files()).toEqual({ "A.TXT": [...bytes] });
});

test("a file is replaced only when asked, and never when it is read-only", { tags: "slow" }, async () => {
  const { machine, send, files } = receiver();
  machine.disk.files.set("A.TXT", OLD).set("B.TXT", OLD);
  machine.disk.readOnly.add("B.TXT");
  await expect(send("a.txt")).rejects.toThrow(FileExistsError);
  await expect(send("B.TXT", { replace: true })).rejects.toThrow("read-only");
  expect(await files()).toEqual({ "A.TXT": OLD, "B.TXT": OLD });
  await send("A.TXT", { replace: true });
  expect(await files()).toEqual({ "A.TXT": [...bytes], "B.TXT": OLD });
});

test.each([
  [{ records: 5 }, "the Kaypro's disk is full, so A.TXT was not saved"],
  [{ entries: 1 }, "its directory has no room for A.TXT"],
])("a disk with only %o is reported as full, and keeps the old file", async (room, message) => {
  const { machine, send, files } = receiver();
  Object.assign(machine.disk, room).files.set("A.TXT", OLD);
  await expect(send("A.TXT", { replace: true })).rejects.toThrow(message);
  expect(await files()).toEqual({ "A.TXT": OLD });
});

test.each([
  ["Esc on the Kaypro", "stopped answering", (machine) => machine.keys.push(ESC)],
  ["a cancel", "cancelled", (_, line) => (line.read = () => Promise.reject(new Error("cancelled")))],
])("%s leaves no half of a file", { tags: "slow" }, async (_, message, interrupt) => {
  const { machine, line, send, files } = receiver();
  slowDisk(machine, 100);
  machine.disk.files.set("A.TXT", OLD);
  await expect(
    send(
      "A.TXT",
      { replace: true },
      halfway(() => interrupt(machine, line)),
    ),
  ).rejects.toThrow(message);
  expect(await files()).toEqual({ "A.TXT": OLD });
});

test("a transfer goes on after the cable has been out for a while", { tags: "slow" }, async () => {
  const { machine, send, files } = receiver();
  const pull = () => {
    const backAt = machine.tStateCount + 2e7;
    setWire(machine, (byte) => (machine.tStateCount < backAt ? pulledWire() : cleanWire(byte)));
  };
  const stages: string[] = [];
  await send("A.TXT", {}, (progress) => (stages.push(progress.stage) === 6 ? pull() : undefined));
  expect(stages.slice(5, 8)).toEqual(["sending", "waiting", "sending"]);
  expect(await files()).toEqual({ "A.TXT": [...bytes] });
});

test("an emulator at a tenth of the real speed is sent each record once", async () => {
  const { machine, line, send, files } = receiver();
  const { now, read, post } = line;
  let bytesSent = 0;
  Object.assign(line, {
    now: () => 10 * now(),
    read: (milliseconds: number) => read(milliseconds / 10),
    post: (packet: Uint8Array) => ((bytesSent += packet.length), post(packet)),
  });
  await send("A.TXT");
  expect(await files()).toEqual({ "A.TXT": [...bytes] });
  expect(bytesSent).toBeLessThan(1.4 * bytes.length);
  expect(machine.serial.data.overruns).toBe(0);
});

test("a disk that keeps the receiver deaf for two seconds at a time costs no record", { tags: "slow" }, async () => {
  const { machine, send, files } = receiver();
  slowDisk(machine, 2000);
  await send("A.TXT");
  expect(machine.serial.data.overruns).toBeGreaterThan(100);
  expect(await files()).toEqual({ "A.TXT": [...bytes] });
});

test("a receiver that is started again midway is noticed, and the next transfer tidies up", async () => {
  const { machine, send, files } = receiver();
  await expect(send("A.TXT", {}, halfway(machine.start))).rejects.toThrow("started again");
  await send("A.TXT");
  expect(await files()).toEqual({ "A.TXT": [...bytes] });
});

test("no receiver is an error that says what to check, and the receiver's own name is refused", async () => {
  const { machine, send } = receiver();
  setWire(machine, pulledWire);
  await expect(send("A.TXT", { wait: 1 })).rejects.toThrow("KPLINK did not answer in 1 second; check");
  expect(() => send("kplink.$$$")).toThrow("kplink.$$$: the receiver uses this name");
});
