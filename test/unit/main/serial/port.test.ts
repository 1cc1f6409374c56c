import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PortLine } from "../../../../shared/output/serial/port-line.js";
import { nodeDriver } from "../../../../main/serial/driver.js";
import { sendFile } from "../../../../shared/output/serial/send-file.js";
import { intelHex } from "../../../../shared/formats/player/intel-hex.js";
import type { Progress } from "../../../../shared/output/serial/line.js";
import { cable } from "../../../support/cable.js";
import { kaypaint, scratch } from "../../../support/cli.js";
import { randomBytes } from "../../../support/random.js";
import { pretendToBe } from "../../../support/system.js";
import { installed } from "../../../support/tools.js";

const CAN = 0x18;
const END_OF_FILE = 0x1a;
const FAST = { baud: 115200 };
const fileOf = (length: number) => ({ name: "SHOW.COM", bytes: randomBytes(length) });

describe.skipIf(!installed("socat", "rx"))("XMODEM to lrzsz", () => {
  /** Sends to rx, which hears the byte at `corrupted` wrongly. */
  async function transfer(bytes: Uint8Array, flags: string[], corrupted = -1) {
    const [line, path] = [await cable(), scratch()];
    const reports: Progress[] = [];
    let [received, passed] = [Promise.resolve<unknown[]>([]), 0];
    const startReceiver = () => {
      const rx = spawn("rx", [...flags, "--binary", "GOT"], { cwd: path(), stdio: ["pipe", "pipe", "ignore"] });
      onTestFinished(() => void rx.kill());
      received = once(rx, "exit");
      rx.stdin.on("error", () => undefined);
      rx.stdout.pipe(line.outgoing, { end: false });
      line.incoming.on("data", (chunk: Buffer) =>
        rx.stdin.write(chunk.map((byte) => (passed++ === corrupted ? byte ^ 0x10 : byte))),
      );
    };
    const notices = await sendFile(nodeDriver, line.port, { name: "SHOW.COM", bytes }, FAST, {
      onProgress(progress) {
        if (reports.push(progress) === 1) startReceiver();
      },
    });
    expect(notices).toEqual([]);
    expect(await received).toEqual([0, null]);
    return { got: Uint8Array.from(readFileSync(path("GOT"))), reports, passed };
  }

  describe.each([
    { mode: "checksums", flags: [], packetBytes: 132 },
    { mode: "CRCs", flags: ["--with-crc"], packetBytes: 133 },
  ])("with $mode", ({ flags, packetBytes }) => {
    test("delivers more blocks than it can number, and pads the last with 1Ah", { tags: "slow" }, async () => {
      const bytes = randomBytes(260 * 128 - 5);
      const { got, reports, passed } = await transfer(bytes, flags);
      expect(got).toEqual(Uint8Array.of(...bytes, ...Array<number>(5).fill(END_OF_FILE)));
      expect(Math.floor(passed / 260)).toBe(packetBytes);
      expect(reports[0].stage).toBe("waiting");
      expect(reports.at(-1)).toMatchObject({ stage: "sending", sent: bytes.length, total: bytes.length });
    });

    test("sends a corrupted block again", { tags: "slow" }, async () => {
      const bytes = randomBytes(512);
      const { got, reports } = await transfer(bytes, flags, 200);
      expect(got).toEqual(bytes);
      expect(reports.at(-1)?.retries).toBe(1);
    });
  });
});

describe.skipIf(!installed("socat"))("a serial port", () => {
  test("says that no receiver answered, and is free for another try", async () => {
    const { port } = await cable();
    await expect(sendFile(nodeDriver, port, fileOf(10), { wait: 1 })).rejects.toThrow(
      `${port}: no XMODEM receiver answered in 1 second`,
    );
    await expect(sendFile(nodeDriver, port, fileOf(10), { protocol: "raw" })).resolves.toEqual([]);
  });

  test("carries raw bytes of every value unchanged", async () => {
    const [line, file] = [await cable(), fileOf(5000)];
    await sendFile(nodeDriver, line.port, file, { ...FAST, protocol: "raw" });
    expect(await line.heard(({ length }) => length >= 5000)).toEqual(file.bytes);
  });

  test.each(["xmodem", "hex", "raw"])("says that it was unplugged during %s", { tags: "slow" }, async (protocol) => {
    const line = await cable();
    const sending = sendFile(
      nodeDriver,
      line.port,
      fileOf(50_000),
      { protocol, baud: 300 },
      { onProgress: line.unplug },
    );
    await expect(sending).rejects.toThrow(`${line.port}: the port has gone; was the adapter unplugged?`);
  });

  test("says that it was unplugged even when the package's read never ends", async () => {
    const line = await cable();
    const { SerialPort } = await import("serialport");
    const open = SerialPort.binding.open.bind(SerialPort.binding);
    const spy = vi
      .spyOn(SerialPort.binding, "open")
      .mockImplementation(async (settings) =>
        Object.assign(await open(settings), { read: () => new Promise(() => undefined) }),
      );
    onTestFinished(() => spy.mockRestore());
    const sending = sendFile(nodeDriver, line.port, fileOf(10), { wait: 10 }, { onProgress: line.unplug });
    await expect(sending).rejects.toThrow("the port has gone");
  });

  test.each([
    ["xmodem", CAN],
    ["hex", END_OF_FILE],
  ])("tells the receiver when %s is cancelled", async (protocol, signOff) => {
    const [line, user, reason] = [await cable(), new AbortController(), new Error("cancelled")];
    const control = { signal: user.signal, onProgress: () => user.abort(reason) };
    await expect(sendFile(nodeDriver, line.port, fileOf(5000), { protocol }, control)).rejects.toBe(reason);
    expect((await line.heard((bytes) => bytes.at(-1) === signOff)).length).toBeLessThan(100);
  });

  test("can be cancelled while a printer holds it back", async () => {
    const [line, user, reason] = [await cable(), new AbortController(), new Error("cancelled")];
    const XOFF = Uint8Array.of(0x13);
    const onProgress = ({ sent }: Progress) => {
      if (sent > 100) return;
      line.outgoing.write(XOFF);
      setTimeout(() => user.abort(reason), 200);
    };
    const given = { protocol: "raw", flowControl: "xon-xoff", baud: 110 };
    await expect(sendFile(nodeDriver, line.port, fileOf(1e6), given, { signal: user.signal, onProgress })).rejects.toBe(
      reason,
    );
  });

  test("is refused while another transfer has it", async () => {
    const [{ port }, user] = [await cable(), new AbortController()];
    let first = Promise.resolve<unknown>(undefined);
    await new Promise((onProgress) => {
      first = sendFile(nodeDriver, port, fileOf(10), {}, { signal: user.signal, onProgress }).catch(() => undefined);
    });
    await expect(sendFile(nodeDriver, port, fileOf(10), {})).rejects.toThrow("another program is using the port");
    user.abort();
    await first;
  });

  test("kaypaint send says what to type, and sends Intel HEX", async () => {
    const [line, path, { bytes }] = [await cable(), scratch(), fileOf(128)];
    writeFileSync(path("show.com"), bytes);
    const run = await kaypaint("send", path("show.com"), "--port", line.port, "--baud", "9600", "--protocol", "hex");
    expect(run).toMatchObject({ code: 0, stderr: "" });
    expect(run.stdout).toMatch(/BAUDP and press G.*PIP SHOW.HEX=RDR:.*LOAD SHOW.*Sent show.com, 128 bytes/s);
    expect(await line.heard((heard) => heard.at(-1) === END_OF_FILE)).toEqual(intelHex(bytes));
  });
});

test("Windows' spellings of a port are one port", () => {
  pretendToBe("win32");
  const isCom3 = (name: string) => nodeDriver.isSamePort("COM3", name);
  expect(["com3", "\\\\.\\COM3", "COM3:", "COM30", "/dev/ttyS3"].map(isCom3)).toEqual([true, true, true, false, false]);
});

describe("kaypaint send", () => {
  function files() {
    const path = scratch();
    writeFileSync(path("A.TXT"), "text");
    writeFileSync(path("EMPTY.TXT"), "");
    return path;
  }

  test.each([
    ["A.TXT", "absent", /absent: there is no such port/],
    ["EMPTY.TXT", "absent", /EMPTY.TXT: the file is empty/],
    ["MISSING.TXT", "absent", /MISSING.TXT: cannot be read/],
  ])("refuses %s for the port %s in one line", async (file, port, cause) => {
    const path = files();
    const { code, stdout, stderr } = await kaypaint("send", path(file), "--port", path(port));
    expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringMatching(cause)]);
  });

  test("leaves alone a file that is given as the port", async () => {
    const path = files();
    const { code, stderr } = await kaypaint("send", path("A.TXT"), "--port", path("EMPTY.TXT"), "--protocol", "raw");
    expect(code).toBe(1);
    expect(stderr).toMatch(/this is not a serial port/);
    expect(readFileSync(path("EMPTY.TXT"), "utf8")).toBe("");
  });

  test.each([
    [[], /--port must name a serial port/],
    [["--baud", "1234"], /--baud takes one of 110, /],
    [["--protocol", "kermit"], /--protocol takes one of xmodem, hex, raw/],
  ])("calls %j bad usage", async (flags, cause) => {
    const { code, stderr } = await kaypaint("send", files()("A.TXT"), ...flags);
    expect(code).toBe(2);
    expect(stderr).toMatch(cause);
  });
});

test.skipIf(!installed("socat"))(
  "a write goes behind what was posted, as a cancel's last bytes must",
  { tags: "slow" },
  async () => {
    const { port, heard } = await cable();
    const line = await PortLine.open(nodeDriver, port, { baud: "19200", flowControl: "none" });
    onTestFinished(() => line.close());
    line.post(Uint8Array.of(1));
    line.post(Uint8Array.of(2));
    line.end(new Error("cancelled"));
    await line.write(Uint8Array.of(3));
    expect([...(await heard(({ length }) => length === 3))]).toEqual([1, 2, 3]);
  },
);
