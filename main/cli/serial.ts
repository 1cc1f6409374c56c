// What `send` and `link` share.
import { UsageError } from "../../shared/base/errors.js";
import type { GivenValues } from "../../shared/base/options.js";
import { someOf } from "../../shared/base/wording.js";
import { listPorts } from "../serial/driver.js";
import { textFlag } from "./command.js";
import { printLine } from "./console.js";

const MAX_PORTS_LISTED = 8;

export const PORT_FLAG = {
  "--port <path>": "The serial port, such as /dev/ttyUSB0 or COM3; leave it out to list this computer's ports",
};

export async function portOf(given: GivenValues): Promise<string> {
  const port = textFlag(given, "port");
  if (port) return port;
  const paths = (await listPorts().catch(() => [])).map(({ path }) => path);
  const found = paths.length > 0 ? `this computer has ${someOf(paths, MAX_PORTS_LISTED)}` : "none was found";
  throw new UsageError(`--port must name a serial port; ${found}`);
}

export function printSteps(steps: readonly string[], heading = "On the Kaypro:"): void {
  printLine(heading);
  for (const step of steps) printLine(`  ${step}`);
}
