import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "puppeteer-core";
import { findFirefox } from "../../scripts/browser.js";

const PATIENCE = 30_000;

/** Repeats a check until it passes, and gives its result. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Starts Firefox over WebDriver BiDi, with a new profile. */
export async function startFirefox() {
  const downloads = mkdtempSync(join(tmpdir(), "memstep-firefox-"));
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1366, height: 768 },
    timeout: 4 * PATIENCE,
    extraPrefsFirefox: {
      "browser.download.dir": downloads,
      "browser.download.folderList": 2,
      "browser.download.alwaysOpenPanel": false,
      // The tests may read the clipboard without a prompt.
      "dom.events.testing.asyncClipboard": true,
      // The app is served by address, and Firefox's own services stay unreached.
      "network.dns.disabled": true,
    },
  });
  return {
    /** A tab that shares no storage with any other. Its uncaught errors are added to `troubles`. */
    async newTab(troubles) {
      const page = await (await browser.createBrowserContext()).newPage();
      page.setDefaultTimeout(PATIENCE);
      page.on("pageerror", (error) => troubles.push(error.message));
      return new Tab(page, downloads);
    },
    async close() {
      await browser.close();
      rmSync(downloads, { recursive: true, force: true });
    },
  };
}

/** The page, by the names that a user sees. */
class Tab {
  constructor(page, downloads) {
    this.page = page;
    this.downloads = downloads;
  }

  async open(address) {
    await this.page.bringToFront();
    await this.page.goto(address);
    await this.settle();
  }

  /** Waits until the picture is that of the current script. */
  async settle() {
    await this.page.waitForFunction(
      () => document.querySelector(".memory text") && !document.querySelector(".toast.recording"),
    );
  }

  async press(name) {
    await this.page
      .locator(`::-p-xpath(//button[@aria-label="${name}" or normalize-space()="${name}"])`)
      .click();
  }

  /** Replaces the editor's text by way of the clipboard. */
  async paste(source) {
    const { page } = this;
    await page.locator(".cm-content").click();
    await page.evaluate((text) => navigator.clipboard.writeText(text), source);
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await page.keyboard.down(modifier);
    for (const key of "av") await page.keyboard.press(key);
    await page.keyboard.up(modifier);
    await this.settle();
  }

  textOf(selector) {
    return this.page.$eval(selector, (element) => element.innerText);
  }

  step() {
    return this.page.$eval('[aria-label="Timeline"]', (slider) => Number(slider.value));
  }

  /** The picture in words. */
  picture() {
    return this.page.$eval("svg.figure", (figure) => figure.ariaLabel);
  }

  output() {
    return this.textOf(".output pre");
  }

  /** Presses a button of the export, and gives the file that Firefox saved. */
  async download(name) {
    const before = readdirSync(this.downloads);
    await this.press(name);
    return eventually(() => {
      // Until it is whole, a download is an empty file beside a `.part` one.
      const added = readdirSync(this.downloads).filter((file) => !before.includes(file));
      const path = join(this.downloads, added[0] ?? "");
      if (added.length !== 1 || path.endsWith(".part") || statSync(path).size === 0)
        throw new Error(`${name} was not saved.`);
      return { path, bytes: readFileSync(path) };
    });
  }
}
