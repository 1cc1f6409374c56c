// Sending and the live link, in a browser that has Web Serial.
import type { PlatformEvent, SerialPlatform } from "../../shared/platform/platform.js";
import { PortManager } from "../../shared/platform/port-manager.js";
import { pickPort, portsByName, webDriver } from "./browser-ports.js";

export function browserSerial(sendEvent: (event: PlatformEvent) => void): SerialPlatform {
  const tab = { sendEvent };
  // The browser has already asked the user about every port that we can see.
  const ports = new PortManager(webDriver, () => Promise.resolve(true));
  return {
    pickPort,
    listPorts: async () => [...(await portsByName()).keys()].map((path) => ({ path, label: path })),
    sendToPort: (request) => ports.send(tab, request),
    stopSending: () => Promise.resolve(ports.stopSending(tab)),
    startLink: (settings) => ports.startLink(tab, settings),
    showOnLink: (screen) => Promise.resolve(ports.showOnLink(tab, screen)),
    stopLink: () => ports.stopLink(tab),
    reservePort: (port) => ports.reserve(tab, port),
  };
}
