// The platform's side of the live link, for the renderer's unit tests.
import { afterEach, beforeEach, vi } from "vitest";
import { disconnect } from "../../renderer/link/connection.js";
import { platform } from "../../renderer/platform/platform.js";
import type { SerialRequests } from "../../shared/platform/platform.js";
import "./fake-platform.js";

export const USB0 = { port: "USB0", baud: "19200" };

export const serial = {
  startLink: vi.fn<SerialRequests["startLink"]>(),
  showOnLink: vi.fn<SerialRequests["showOnLink"]>(),
  stopLink: vi.fn<SerialRequests["stopLink"]>(),
  sendToPort: vi.fn<SerialRequests["sendToPort"]>(),
};

beforeEach(() => {
  serial.startLink.mockReset().mockResolvedValue(true);
  serial.showOnLink.mockReset().mockResolvedValue();
  serial.stopLink.mockReset().mockResolvedValue();
  serial.sendToPort.mockReset();
  Object.assign(platform, { serial });
});

afterEach(disconnect);
