import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

export const HEADLESS_SHELL = "chromium-headless-shell";
const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

const FIREFOX_PLACES = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

const onPath = (names) =>
  (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
const firstThere = (paths) => paths.find((path) => path && existsSync(path));

/** `CHROME_PATH`, or an installed Chrome or Chromium, or the one that Playwright downloaded. */
export function findBrowser() {
  return firstThere([process.env.CHROME_PATH, ...onPath(NAMES), ...USUAL_PLACES, chromium.executablePath()]);
}

/** Chromium without its windows. It opens a page in half the time, which suits tests but not a benchmark. */
export function findHeadlessShell() {
  return process.env.CHROME_PATH ? undefined : firstThere(onPath([HEADLESS_SHELL]));
}

/** `FIREFOX_PATH`, or an installed Firefox. */
export function findFirefox() {
  return firstThere([process.env.FIREFOX_PATH, ...onPath(["firefox-esr", "firefox"]), ...FIREFOX_PLACES]);
}

export function installFromDebian(name) {
  if (process.platform !== "linux") return;
  const apt = `${process.getuid() === 0 ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get`;
  spawnSync(`${apt} update && ${apt} install -y ${name}`, { shell: true, stdio: "inherit" });
}

export function launchOptions(executablePath = findBrowser()) {
  return {
    executablePath,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
    ],
  };
}
