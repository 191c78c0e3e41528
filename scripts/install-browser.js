// Gets a browser for the tests if there is none: Playwright's download, or else Debian's package.
import { spawnSync } from "node:child_process";
import { findBrowser, HEADLESS_SHELL, installFromDebian } from "./browser.js";

if (!findBrowser())
  spawnSync("npx playwright install --with-deps --no-shell chromium", {
    shell: true,
    stdio: "inherit",
    timeout: 300_000,
  });
if (!findBrowser()) for (const name of ["chromium", HEADLESS_SHELL]) installFromDebian(name);
if (!findBrowser()) {
  console.error("No browser could be installed. Install Chrome or Chromium, or set CHROME_PATH to one.");
  process.exit(1);
}
