// Gets a browser for the tests if there is none: Playwright's download, or else Debian's package.
import { spawnSync } from "node:child_process";
import { findBrowser } from "./browser.js";

const run = (command, timeout) => spawnSync(command, { shell: true, stdio: "inherit", timeout });
const apt = `${process.getuid?.() === 0 ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get`;

if (!findBrowser()) run("npx playwright install --with-deps --no-shell chromium", 300_000);
if (!findBrowser() && process.platform === "linux") run(`${apt} update && ${apt} install -y chromium`);
if (!findBrowser()) {
  console.error("No browser could be installed. Install Chrome or Chromium, or set CHROME_PATH to one.");
  process.exit(1);
}
