// The desktop's side of the live link, for the renderer's unit tests.
import { afterEach, beforeEach, vi } from "vitest";
import { disconnect } from "../../renderer/link/connection.js";
import { platform } from "../../renderer/platform/platform.js";
import type { DesktopRequests } from "../../shared/platform/platform.js";
import "./fake-platform.js";

export const USB0 = { port: "USB0", baud: "19200" };

export const desktop = {
  startLink: vi.fn<DesktopRequests["startLink"]>(),
  showOnLink: vi.fn<DesktopRequests["showOnLink"]>(),
  stopLink: vi.fn<DesktopRequests["stopLink"]>(),
  sendToPort: vi.fn<DesktopRequests["sendToPort"]>(),
};

beforeEach(() => {
  desktop.startLink.mockReset().mockResolvedValue(true);
  desktop.showOnLink.mockReset().mockResolvedValue();
  desktop.stopLink.mockReset().mockResolvedValue();
  desktop.sendToPort.mockReset();
  Object.assign(platform, { desktop });
});

afterEach(disconnect);
