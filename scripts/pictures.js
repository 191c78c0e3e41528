// Makes the README's pictures from the built app: a screenshot, and an animation by the app's own export.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { demoOf, encodeLink, record } from "memstep";
import { launchOptions } from "./browser.js";
import { hostApp } from "./host.js";

const source = readFileSync("src/lessons/multiqueue/1-process-queues.c", "utf8");
const { operations, frames, sites } = record(source);
const requeue = operations.frame.findLast((frame) =>
  sites[frames.callSite[frame]].text.startsWith("requeue"),
);
const [first, last] = [frames.firstStep[requeue], frames.lastStep[requeue]];

const host = await hostApp();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(encodeLink(host.url, demoOf(source), { step: first + 6 }));
await page.getByRole("textbox", { name: "Script editor" }).waitFor();
await page.waitForTimeout(1000);
await page.screenshot({ path: "docs/images/app.png" });

await page.getByRole("button", { name: "Share" }).click();
await page.getByRole("tab", { name: "Export" }).click();
await page.getByLabel("From step").fill(String(first));
await page.getByLabel("to step").fill(String(last));
const [gif] = await Promise.all([
  page.waitForEvent("download"),
  page.getByRole("button", { name: "Animated GIF" }).click(),
]);
await gif.saveAs("docs/images/requeue.gif");
await browser.close();
host.close();
