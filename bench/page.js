import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { hostApp } from "../scripts/host.js";
import { RELEASE } from "./release.js";

const ROUNDS = 4;
const STEPS_PER_ROUND = 50;
const FRAME = 1000 / 60;
const lesson = (name) => readFileSync(new URL(`../src/lessons/${name}.c`, import.meta.url), "utf8");

/** Each does the same work for as long as it is told to, so only the length of the recording differs. */
const LOOPS = {
  multiqueue: (rounds) => `#pragma lab multiqueue
#pragma steps 2000000
for (int i = 0; i < ${rounds}; i++) move(i * 3 % 5, i % 3);`,
  C: (rounds) => `#pragma steps 2000000
#include <stdlib.h>
struct node { int value; struct node *next; } *head;
void push(int value) {
  struct node *made = malloc(sizeof *made);
  *made = (struct node){ value, head };
  head = made;
}
void pop(void) {
  struct node *old = head;
  head = old->next;
  free(old);
}
int main(void) {
  for (int i = 0; i < ${rounds}; i++) if (i % 8 < 4) push(i % 100); else pop();
}`,
};

const LARGE = [
  {
    name: "65,536 words",
    opening: lesson("cons/1-lists-are-integers"),
    large: "#pragma lab cons words=65536\nint l = nil;\nfor (int i = 0; i < 20000; i++) l = cons(i, l);",
  },
  {
    name: "10,000 list nodes",
    opening: lesson("c/1-reversing-a-list"),
    large: lesson("c/1-reversing-a-list")
      .replace("int i = 4", "int i = 10000")
      .replace(/head = reverse\(head\);[^]*/, "head = reverse(head);\n  exit(0);\n}"),
  },
];

export async function measurePage(core, release) {
  const [host, oldHost] = [await hostApp(), await hostApp(release.app)];
  const browser = await chromium.launch(launchOptions());
  const bench = {
    core,
    browser,
    link: (source) => core.encodeLink(host.url, core.demoOf(source)),
    oldLink: (source) => release.core.encodeLink(oldHost.url, release.core.demoOf(source)),
    home: host.url,
  };
  try {
    return [...(await seeks(bench)), ...(await largeStructures(bench)), ...(await firstLoads(bench))];
  } finally {
    await browser.close();
    host.close();
    oldHost.close();
  }
}

async function seeks(bench) {
  const rows = [];
  for (const [name, loop] of Object.entries(LOOPS)) {
    const stepsPerRound = bench.core.record(loop(1000)).lastStep / 1000;
    const sources = [1000, 1_000_000].map((steps) => loop(Math.ceil(steps / stepsPerRound)));
    const [short, long, old] = await timeSideBySide(
      bench,
      [...sources, sources[1]],
      (random, { lastStep }) =>
        () =>
          Math.floor(random() * lastStep),
      [bench.link, bench.link, bench.oldLink],
    );
    rows.push({
      measure: `A random seek plus drawing, against ${RELEASE}: ${name}`,
      figure: compare(long, old),
      target: "at most 0.6 times",
      holds: long.time <= 0.6 * old.time,
    });
    rows.push({
      measure: `A random seek plus drawing, 1,000,000 steps against 1,000: ${name}`,
      figure: `${compare(long, short)}, ${long.time <= FRAME ? "within" : "over"} a 60 Hz frame`,
      target: "at most 2 times",
      holds: long.time <= 2 * short.time,
    });
  }
  return rows;
}

async function largeStructures(bench) {
  const rows = [];
  for (const { name, opening, large } of LARGE) {
    // Steps in a row, from the last quarter of the run, when the structure is at its largest.
    const [small, big] = await timeSideBySide(
      bench,
      [opening, large],
      (random, { openingStep, lastStep }) => {
        const first = lastStep > 1000 ? Math.floor(lastStep * 0.75) : openingStep;
        let offset = Math.floor(random() * (lastStep - first));
        return () => first + (offset++ % (lastStep - first));
      },
    );
    rows.push({
      measure: `Drawing a step with ${name}, against the lab's opening demo`,
      figure: `${compare(big, small)}, at most ${big.elements} SVG elements against ${small.elements}`,
      target: "at most 3 times",
      holds: big.time <= 3 * small.time,
    });
  }
  return rows;
}

function compare({ time }, { time: base }) {
  return `${(time / base).toFixed(1)} times (${time.toFixed(1)} ms against ${base.toFixed(1)} ms)`;
}

/** The mean time to show a step of each demo. They take turns, and the first round only warms up. */
async function timeSideBySide({ core, browser, link }, sources, stepsFrom, links = []) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const sides = [];
  for (const [index, source] of sources.entries()) {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      reducedMotion: "reduce",
      serviceWorkers: "block",
    });
    await page.goto((links[index] ?? link)(source));
    await page.locator(".cm-content").waitFor();
    await page.locator(".memory .groups > g").first().waitFor();
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    sides.push({ page, session, recording: core.record(source), time: 0, elements: 0 });
  }
  for (let round = 0; round <= ROUNDS; round++) {
    for (const side of sides) {
      const steps = Array.from({ length: STEPS_PER_ROUND }, stepsFrom(random, side.recording));
      const before = await busyTime(side.session);
      const elements = await side.page.evaluate(showEach, steps);
      if (round > 0) side.time += ((await busyTime(side.session)) - before) / (ROUNDS * STEPS_PER_ROUND);
      side.elements = Math.max(side.elements, elements);
    }
  }
  for (const { page } of sides) await page.close();
  return sides;
}

/** All that the page's main thread has spent on script, style, layout and paint, in milliseconds. */
async function busyTime(session) {
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
}

/** Runs in the page. It moves the slider to each step in a frame of its own, and returns the most SVG elements. */
async function showEach(steps) {
  const slider = document.querySelector('[aria-label="Timeline"]');
  const shapes = document.querySelector(".views").getElementsByTagNameNS("http://www.w3.org/2000/svg", "*");
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
  let elements = 0;
  for (const step of steps) {
    set.call(slider, step);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (!slider.ariaValueText.startsWith(`Step ${step} `)) throw new Error(`Step ${step} was not shown.`);
    elements = Math.max(elements, shapes.length);
  }
  return elements;
}

async function firstLoads(bench) {
  const visits = {
    "a first visit": bench.home,
    "a link to a C program": bench.link(lesson("c/1-reversing-a-list")),
  };
  const rows = [];
  for (const [name, address] of Object.entries(visits)) {
    const bytes = await scriptsBeforePicture(bench.browser, address);
    rows.push({
      measure: `JavaScript loaded before the first picture, worker included: ${name}`,
      figure: `${(bytes / 1000).toFixed(0)} KB gzipped`,
      target: "at most 200 KB",
      holds: bytes <= 200_000,
    });
  }
  return [...rows, await cppPart(bench)];
}

/** What a C++ program loads beyond what a C program does. */
async function cppPart({ browser, link }) {
  const inC = await scriptsBeforePicture(browser, link(lesson("c/1-reversing-a-list")));
  const source = readFileSync(new URL("timetable.cpp", import.meta.url), "utf8");
  const bytes = (await scriptsBeforePicture(browser, link(source))) - inC;
  return {
    measure: "JavaScript that a link to a C++ program loads beyond that",
    figure: `${(bytes / 1000).toFixed(0)} KB gzipped`,
    target: "at most 200 KB",
    holds: bytes <= 200_000,
  };
}

/** The page makes a marker request the moment it has a picture, and the scripts asked for before it count. */
async function scriptsBeforePicture(browser, address) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url().split("/").at(-1)));
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(".figure text")) return;
      observer.disconnect();
      void fetch("marker");
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  await Promise.all([page.waitForRequest(/marker$/), page.goto(address)]);
  await page.close();
  const scripts = requests.slice(0, requests.indexOf("marker")).filter((name) => name.endsWith(".js"));
  const sizeOf = (name) =>
    gzipSync(readFileSync(new URL(`../dist/app/assets/${name}`, import.meta.url))).length;
  return scripts.reduce((sum, name) => sum + sizeOf(name), 0);
}
