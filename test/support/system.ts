import { onTestFinished } from "vitest";

/** For the rest of the test, `process.platform` names another system. */
export function pretendToBe(platform: NodeJS.Platform) {
  const real = Object.getOwnPropertyDescriptor(process, "platform")!;
  Object.defineProperty(process, "platform", { value: platform });
  onTestFinished(() => void Object.defineProperty(process, "platform", real));
}
