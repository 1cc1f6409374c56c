import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "test/desktop",
  globalSetup: "./test/desktop/support/runtime.mjs",
  // One at a time: the windows share a display, its focus and its clipboard.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  retries: 0,
  forbidOnly: true,
  reporter: "list",
});
