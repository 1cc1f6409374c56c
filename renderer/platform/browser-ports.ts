// The serial ports that the user has picked for this site. A browser hides their names, so we make some up.
import { InputError } from "../../shared/base/errors.js";
import { NO_SUCH_PORT, type SerialDriver } from "../../shared/output/serial/driver.js";
import { startTimer } from "./browser-timers.js";
import { WebPort } from "./web-port.js";

/** By their USB vendor numbers. */
const ADAPTER_MAKERS: Readonly<Record<number, string>> = {
  0x0403: "FTDI",
  0x067b: "Prolific",
  0x10c4: "Silicon Labs",
  0x1a86: "WCH",
};

/** A port keeps its name when another is unplugged, so that nothing goes down the wrong cable. */
const names = new WeakMap<SerialPort, string>();

function kindOf(port: SerialPort): string {
  const { usbVendorId } = port.getInfo();
  return usbVendorId === undefined ? "Serial port" : `${ADAPTER_MAKERS[usbVendorId] ?? "USB"} adapter`;
}

/** An adapter that is plugged in again is a new object, and takes the name that has become free. */
export async function portsByName(): Promise<Map<string, SerialPort>> {
  const ports = await navigator.serial.getPorts();
  const byName = new Map<string, SerialPort>();
  for (const port of ports) {
    let name = names.get(port);
    for (let number = 1; name === undefined; number++) {
      const candidate = number === 1 ? kindOf(port) : `${kindOf(port)} ${number}`;
      if (!ports.some((other) => names.get(other) === candidate)) name = candidate;
    }
    names.set(port, name);
    byName.set(name, port);
  }
  return byName;
}

/** Asks in the browser's own dialog. Null if that is cancelled. */
export async function pickPort(): Promise<string | null> {
  try {
    const picked = await navigator.serial.requestPort();
    await portsByName();
    return names.get(picked) ?? null;
  } catch (error) {
    if (error instanceof DOMException && error.name === "NotFoundError") return null;
    throw error;
  }
}

export const webDriver: SerialDriver = {
  async open(name, settings) {
    const port = (await portsByName()).get(name);
    if (!port) throw new InputError(NO_SUCH_PORT);
    return WebPort.open(port, settings);
  },
  isSamePort: (a, b) => a === b,
  startTimer,
};
