// Makes the README's pictures from the built app: a screenshot of a C++ program, and an animation of a lab by the app's own export.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { demoOf, encodeLink, Inspector, record } from "memstep";
import { launchOptions } from "./browser.js";
import { hostApp } from "./host.js";

const source = readFileSync("src/lessons/multiqueue/1-process-queues.c", "utf8");
const { operations, frames, sites } = record(source);
const requeue = operations.frame.findLast((frame) =>
  sites[frames.callSite[frame]].text.startsWith("requeue"),
);
const [first, last] = [frames.firstStep[requeue], frames.lastStep[requeue]];

const program = readFileSync("scripts/pictured.cpp", "utf8");
const run = new Inspector(record(program));
// The step that hangs the last key on the tree.
const isHung = () => {
  const [{ name }] = run.calls();
  return name === "insert" && run.line() === 15 && run.get("key") === 45;
};
do run.seek(run.step + 1);
while (!isHung());

const host = await hostApp();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 600 }, deviceScaleFactor: 1.5 });
await page.goto(encodeLink(host.url, demoOf(program), { step: run.step }));
await page.getByRole("textbox", { name: "Script editor" }).waitFor();
await page.getByRole("region", { name: "Diagram" }).getByText("65").first().waitFor();
await page.waitForTimeout(1000);
await page.screenshot({ path: "docs/images/app.png" });

await page.goto(encodeLink(host.url, demoOf(source)));
await page.getByRole("region", { name: "Diagram" }).getByText("waiting").first().waitFor();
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
