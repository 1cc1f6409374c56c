// The system's serial ports. The serialport package is native code, so it is loaded only when needed.
import { InputError, messageOf } from "../../shared/base/errors.js";
import { type LineSettings, NO_SUCH_PORT, type Port, type SerialDriver } from "../../shared/output/serial/driver.js";
import type { PortChoice } from "../../shared/output/serial/line.js";
import { isSameFile } from "../files/disk.js";
import { windowsDeviceOf } from "../files/system-names.js";

/** What we use of the package's binding, whose own types are missing from its export map. */
interface Binding {
  list(): Promise<{ path: string; manufacturer?: string }[]>;
  open(line: { path: string; baudRate: number; rtscts: boolean; xon: boolean; xoff: boolean }): Promise<NativePort>;
}

interface NativePort {
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  drain(): Promise<void>;
  flush(): Promise<void>;
  close(): Promise<void>;
}

const READ_BYTES = 4096;

/** The package passes on only the system's message, which differs between systems. */
const OPEN_FAILURES: readonly (readonly [RegExp, string])[] = [
  [/no such (file|device)|not found/i, NO_SUCH_PORT],
  [/lock|busy|access denied/i, "another program is using the port"],
  [/permission/i, "permission to use the port is denied; on Linux, join the dialout group"],
  [/inappropriate ioctl|is a directory/i, "this is not a serial port"],
];

async function loadBinding(): Promise<Binding> {
  try {
    return (await import("serialport")).SerialPort.binding as Binding;
  } catch (error) {
    throw new InputError(`serial ports are not available in this installation: ${messageOf(error).split("\n")[0]}`);
  }
}

export async function listPorts(): Promise<PortChoice[]> {
  const binding = await loadBinding();
  try {
    const ports = await binding.list();
    return ports.map(({ path, manufacturer }) => ({ path, label: manufacturer ? `${path} (${manufacturer})` : path }));
  } catch (error) {
    throw new InputError(`the serial ports cannot be listed, so type the port's name: ${messageOf(error)}`);
  }
}

function portOf(native: NativePort): Port {
  const buffer = Buffer.alloc(READ_BYTES);
  return {
    read: async () => buffer.subarray(0, (await native.read(buffer, 0, buffer.length)).bytesRead),
    write: (bytes) => native.write(Buffer.from(bytes)),
    drain: () => native.drain(),
    // A line that has hung up reads as no bytes, which the package retries for ever. Draining it fails.
    probe: () => native.drain(),
    async close(discard): Promise<void> {
      if (discard) await native.flush().catch(() => undefined);
      await native.close();
    },
  };
}

async function open(path: string, { baud, flowControl }: LineSettings): Promise<Port> {
  const binding = await loadBinding();
  const software = flowControl === "xon-xoff";
  const line = { path, baudRate: Number(baud), rtscts: flowControl === "rts-cts", xon: software, xoff: software };
  try {
    return portOf(await binding.open(line));
  } catch (error) {
    const known = OPEN_FAILURES.find(([pattern]) => pattern.test(messageOf(error)));
    throw new InputError(known?.[1] ?? `the port cannot be opened: ${messageOf(error)}`);
  }
}

function isSamePort(a: string, b: string): boolean {
  return isSameFile(windowsDeviceOf(a) ?? a, windowsDeviceOf(b) ?? b);
}

function startTimer(milliseconds: number, run: () => void): () => void {
  const timer = setTimeout(run, milliseconds);
  return () => clearTimeout(timer);
}

export const nodeDriver: SerialDriver = { open, isSamePort, startTimer };
