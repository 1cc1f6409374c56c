// What a pseudo-terminal cannot do to a browser: USB adapters that come and go, framing errors, and a refusal.
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { pickPort, portsByName, webDriver } from "../../../../renderer/platform/browser-ports.js";
import { WebPort } from "../../../../renderer/platform/web-port.js";

const [XON, XOFF] = [0x11, 0x13];
const FTDI = 0x0403;
const PLAIN = { baud: "1200", flowControl: "none" } as const;

/** As the specification has it, a stream that has ended is replaced when it is next asked for. */
class FakePort {
  sent: number[] = [];
  isPlugged = true;
  input!: ReadableStreamDefaultController<Uint8Array>;
  #readable: ReadableStream | null = null;
  #writable: WritableStream | null = null;
  open = vi.fn(async () => undefined);
  close = vi.fn(async () => {
    if (this.#readable?.locked || this.#writable?.locked) throw new TypeError("A stream is locked.");
  });

  constructor(readonly usbVendorId?: number) {}

  getInfo() {
    return { usbVendorId: this.usbVendorId };
  }

  get readable() {
    return this.isPlugged ? (this.#readable ??= new ReadableStream({ start: (input) => (this.input = input) })) : null;
  }

  get writable() {
    const write = (bytes: Uint8Array) => void this.sent.push(...bytes);
    return (this.#writable ??= new WritableStream({ write, close: () => void (this.#writable = null) }));
  }

  failReading(name: string) {
    this.#readable = null;
    this.input.error(new DOMException("", name));
  }
}

const serial = { getPorts: vi.fn(), requestPort: vi.fn() };
const aMoment = () => new Promise(setImmediate);

beforeEach(() => void vi.stubGlobal("navigator", { serial }));
afterEach(() => void vi.unstubAllGlobals());

it("keeps each adapter's name while another is unplugged, and gives that one its name back", async () => {
  const [first, second, builtIn, replugged] = [FTDI, FTDI, undefined, FTDI].map((vendor) => new FakePort(vendor));
  const namesOf = async (...ports: FakePort[]) => {
    serial.getPorts.mockResolvedValue(ports);
    return [...(await portsByName()).keys()];
  };
  expect(await namesOf(first, second, builtIn)).toEqual(["FTDI adapter", "FTDI adapter 2", "Serial port"]);
  expect(await namesOf(second)).toEqual(["FTDI adapter 2"]);
  await expect(webDriver.open("FTDI adapter", PLAIN)).rejects.toThrow("is the adapter plugged in?");
  expect(await namesOf(second, replugged)).toEqual(["FTDI adapter 2", "FTDI adapter"]);
});

it("takes a closed picker for a cancel, and passes any other refusal on", async () => {
  serial.requestPort.mockRejectedValueOnce(new DOMException("No port selected.", "NotFoundError"));
  expect(await pickPort()).toBeNull();
  serial.requestPort.mockRejectedValueOnce(new DOMException("Not allowed here.", "SecurityError"));
  await expect(pickPort()).rejects.toThrow("Not allowed here.");
});

it("names the likely causes when a port does not open", async () => {
  const fake = new FakePort();
  fake.open.mockRejectedValue(new DOMException("Failed to open serial port.", "NetworkError"));
  await expect(WebPort.open(fake, PLAIN)).rejects.toThrow(/Another tab or program.*dialout/);
});

it("reads on after a framing error, and fails once the adapter has gone", async () => {
  const fake = new FakePort();
  const port = await WebPort.open(fake, PLAIN);
  const reading = port.read();
  fake.failReading("FramingError");
  await aMoment();
  fake.input.enqueue(Uint8Array.of(7));
  expect([...(await reading)]).toEqual([7]);
  const next = port.read();
  fake.isPlugged = false;
  fake.failReading("NetworkError");
  await expect(next).rejects.toThrow("gone");
});

it.each([
  ["xon-xoff", 0],
  ["none", 40],
] as const)("with flow control %s, sends %i of 40 bytes between XOFF and XON", async (flowControl, count) => {
  const fake = new FakePort();
  const port = await WebPort.open(fake, { ...PLAIN, flowControl });
  const hear = (byte: number) => Promise.all([port.read(), fake.input.enqueue(Uint8Array.of(byte))]);
  const bytes = Uint8Array.from({ length: 40 }, (_, index) => index);
  await hear(XOFF);
  const writing = port.write(bytes);
  await aMoment();
  expect(fake.sent).toHaveLength(count);
  await hear(XON);
  await writing;
  expect(fake.sent).toEqual([...bytes]);
});

it.each([false, true])("frees the port in the middle of reading and writing (discarding: %s)", async (discard) => {
  const fake = new FakePort();
  const port = await WebPort.open(fake, PLAIN);
  const reading = expect(port.read()).rejects.toThrow("gone");
  await port.write(Uint8Array.of(1));
  await port.close(discard);
  await reading;
  expect(fake.close).toHaveResolved();
});
