import type { NamedBytes } from "../../base/bytes.js";
import { UsageError } from "../../base/errors.js";
import type { GivenValues } from "../../base/options.js";
import { namingPort, type SerialDriver } from "./driver.js";
import type { ProgressListener } from "./line.js";
import { PortLine } from "./port-line.js";
import { payloadOf, sendOver, sendSettingsOf } from "./send.js";

export interface SendControl {
  readonly onProgress?: ProgressListener;
  /** Awaited once the port is open and before any byte goes: the time to set up the receiver. */
  readonly onOpen?: () => Promise<void>;
  /** Aborting it cancels the transfer, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/**
 * Sends a file as `given` sets `sendOptions`, and returns any warnings. A failure is an InputError that names the port.
 */
export async function sendFile(
  driver: SerialDriver,
  portPath: string,
  file: NamedBytes,
  given: GivenValues,
  { onProgress = (): void => undefined, onOpen, signal }: SendControl = {},
): Promise<string[]> {
  const settings = sendSettingsOf(given);
  if (portPath === "") throw new UsageError("no serial port is chosen");
  const payload = payloadOf(file, settings.protocol);
  // XMODEM's own bytes include XON and XOFF, and PIP's cable has no handshake.
  const flowControl = settings.protocol === "raw" ? settings.flowControl : "none";
  let line: PortLine | undefined;
  const cancel = (): void => line?.end(signal?.reason);
  signal?.addEventListener("abort", cancel);
  try {
    line = await PortLine.open(driver, portPath, { baud: settings.baud, flowControl });
    signal?.throwIfAborted();
    await onOpen?.();
    return await sendOver(line, payload, settings, onProgress);
  } catch (error) {
    throw signal?.aborted ? error : namingPort(portPath, error);
  } finally {
    signal?.removeEventListener("abort", cancel);
    await line?.close();
  }
}
