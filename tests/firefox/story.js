// The main story in Firefox, on the built app. `npm run check:firefox` runs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { hostApp } from "../../scripts/host.js";
import { eventually, startFirefox } from "./tab.js";

const LIST = readFileSync(new URL("../../src/lessons/c/1-reversing-a-list.c", import.meta.url), "utf8");
const STALE = `#include <stdlib.h>
int main(void) {
  int *count = malloc(sizeof *count);
  free(count);
  return *count;
}
`;
const RECURSION = `#include <stdio.h>
int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
int main(void) { printf("%d\\n", depth(2000)); }
`;
const AGES = `#include <iostream>
#include <map>
#include <string>
int main() {
  std::map<std::string, int> ages;
  ages["Ada"] = 36;
  ages["Alan"] = 41;
  for (const auto &[name, age] : ages) std::cout << name << ' ' << age << '\\n';
  return 0;
}
`;

let host;
let firefox;
before(async () => {
  host = await hostApp();
  firefox = await startFirefox();
});
after(async () => {
  host?.close();
  await firefox?.close();
});

/** A test that starts at a first visit, can open more tabs, and fails on an uncaught error in any. */
function story(title, tell) {
  test(title, { timeout: 180_000 }, async (context) => {
    const troubles = [];
    const visit = async (address) => {
      const tab = await firefox.newTab(troubles);
      context.after(() => tab.page.browserContext().close());
      await tab.open(address);
      return tab;
    };
    await tell(await visit(host.url), visit);
    assert.deepEqual(troubles, []);
  });
}

const shows = (read, pattern) => eventually(async () => assert.match(await read(), pattern));

async function runToEnd(tab, source, output) {
  await tab.paste(source);
  await shows(() => tab.press("Go to end").then(() => tab.output()), output);
}

async function openExport(tab) {
  await tab.press("Share");
  await tab.press("Export");
}

story("a lab opens, steps both ways, plays and takes an operation", async (tab) => {
  await tab.press("Deque");
  await shows(() => tab.textOf(".operations"), /pushHead/);
  await tab.settle();
  const [opening, picture] = [await tab.step(), await tab.picture()];
  await tab.press("Step forward");
  await tab.page.keyboard.press("ArrowRight");
  assert.equal(await tab.step(), opening + 2);
  await tab.press("Step back");
  await tab.page.keyboard.press("ArrowLeft");
  assert.deepEqual([await tab.step(), await tab.picture()], [opening, picture]);
  await tab.press("Play");
  await eventually(async () => assert.ok((await tab.step()) > opening + 1));
  await tab.press("Pause");
  await tab.press("Go to end");
  const end = await tab.step();
  await tab.press("pushHead");
  await eventually(async () => assert.ok((await tab.step()) > end));
});

story("pasted C runs, deep recursion too, and a fault gets its card", async (tab) => {
  await runToEnd(tab, LIST, /4/);
  await runToEnd(tab, RECURSION, /^2000/);
  await tab.paste(STALE);
  await shows(() => tab.press("Go to end").then(() => tab.textOf(".finding")), /freed on line 4/);
});

story("pasted C++ runs, and its link and a reload both reopen the same step", async (tab, visit) => {
  await runToEnd(tab, AGES, /^Ada 36\nAlan 41/);
  for (let count = 0; count < 4; count++) await tab.press("Step back");
  const seenIn = async (each) => [await each.step(), await each.picture(), await each.output()];
  const seen = await seenIn(tab);
  assert.match(seen[1], /"Alan", 41/);
  await tab.press("Share");
  await shows(() => tab.textOf("[role=dialog]"), /Link copied\./);
  const link = await tab.page.evaluate(() => navigator.clipboard.readText());
  await shows(() => tab.page.evaluate(() => location.hash), new RegExp(`step=${seen[0]}&`));
  await tab.page.reload();
  await tab.settle();
  assert.deepEqual(await seenIn(tab), seen);
  assert.deepEqual(await seenIn(await visit(link)), seen);
});

story("a step and a range export as pictures", async (tab) => {
  await openExport(tab);
  const sizeOf = (png) => [16, 20].map((offset) => Buffer.from(png).readUInt32BE(offset));
  assert.match(String((await tab.download("SVG")).bytes), /<svg[^]*data:font\/woff2[^]*<text/);
  const { bytes: png } = await tab.download("PNG");
  assert.deepEqual(sizeOf(png), [1920, 1080]);
  // A canvas that drew nothing has the right size too.
  assert.ok((await tab.page.evaluate(coloursIn, png.toString("base64"))) > 100);

  await tab.page.select('[aria-label="Figures"]', "One figure per operation");
  const count = parseInt(await tab.textOf('[aria-label="Figures"] + .hint'));
  const slides = Object.values(unzipSync((await tab.download("Zip of PNG slides")).bytes));
  assert.deepEqual(slides.map(sizeOf), Array(count).fill([1920, 1080]));
  assert.match((await tab.download("Animated GIF")).bytes.toString("latin1"), /^GIF89a/);
  assert.equal(String((await tab.download("Handout to print")).bytes).match(/<figure/g).length, count);
});

story("the exported player of a C++ program runs from disk", async (tab, visit) => {
  await runToEnd(tab, AGES, /Alan 41/);
  await openExport(tab);
  const player = await visit(pathToFileURL((await tab.download("HTML player")).path).href);
  await player.press("Go to end");
  await shows(() => player.output(), /^Ada 36\nAlan 41/);
});

/** Runs in the page. */
async function coloursIn(base64) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  return new Set(new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer)).size;
}
