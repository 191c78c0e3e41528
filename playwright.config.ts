import { defineConfig } from "@playwright/test";
import { findHeadlessShell, launchOptions } from "./scripts/browser.js";

export default defineConfig({
  testDir: "tests/page",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(findHeadlessShell()),
    // The offline copy fetches the whole app, and would answer for files that a test withholds.
    serviceWorkers: "block",
  },
});
