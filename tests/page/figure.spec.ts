import { readFileSync } from "node:fs";
import { record } from "memstep";
import { samplesIn } from "../language/samples.ts";
import { lessonText } from "../lessons/lessons.ts";
import { expect, test } from "./app.ts";

/** The panels that `tests/scene/geometry.ts` tries every step in. */
const WINDOWS = [
  { size: [1280, 720], least: 11, panel: [822, 464] },
  { size: [1366, 768], least: 11, panel: [878, 512] },
  { size: [1280, 720], least: 14, panel: [860, 499], mode: "present" },
];

/** Each text in an `svg`, with its size on screen and whether all of it is inside. */
function textsIn(svg) {
  return svg.evaluate((element) => {
    const frame = element.getBoundingClientRect();
    return [...element.querySelectorAll("text")].map((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      return {
        text: text.textContent,
        size: parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a,
        isInView: left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom,
      };
    });
  });
}

const figureOf = (app) => app.diagram.getByRole("img").first();
const wordsOf = async (app) => (await textsIn(figureOf(app))).map(({ text }) => text);

function lastStepOn(source, line) {
  const { steps, sites } = record(source);
  return steps.site.findLastIndex((site) => sites[site >> 2].line === line);
}

for (const { name, stem, source } of samplesIn("tests/cases/shapes")) {
  const { picture } = JSON.parse(readFileSync(`${stem}.json`, "utf8"));
  if (!picture) continue;
  test(`${name} can be read without scrolling or zooming`, async ({ app, page }) => {
    await page.setViewportSize({ width: 1366, height: 768 });
    await app.open(source, { step: lastStepOn(source, picture.line) });
    const texts = await textsIn(figureOf(app));
    expect(texts.filter(({ size, isInView }) => size < 11 || !isInView)).toEqual([]);
    expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(picture.shows));
  });
}

for (const { size, least, panel, mode } of WINDOWS) {
  test(`no text is under ${least} px at ${size.join(" × ")}`, async ({ app, page }) => {
    await page.setViewportSize({ width: size[0], height: size[1] });
    for (const lesson of [
      "multiqueue/1-process-queues",
      "lookup-queue/2-removal-by-id",
      "c/2-a-search-tree",
    ]) {
      const source = lessonText(lesson);
      const step = Math.round(record(source).lastStep * 0.8);
      await app.open(source, { step, mode });
      await expect.poll(() => app.step()).toBe(step);
      const { width, height } = await app.diagram.locator(".views").boundingBox();
      expect([width >= panel[0], height >= panel[1]], `${lesson} has ${width} × ${height}`).toEqual([
        true,
        true,
      ]);
      for (const svg of await app.diagram.getByRole("img").all())
        expect((await textsIn(svg)).filter((text) => text.size < least || !text.isInView)).toEqual([]);
    }
  });
}

const LONG_ARRAY = "int a[2000];\nfor (int i = 0; i < 2000; i++) a[i] = 5000 + i;\nint done = 1;";

test("a fold opens on a click or a key, and folds again", async ({ app, page }) => {
  await app.open(LONG_ARRAY, { step: record(LONG_ARRAY).lastStep });
  expect(await wordsOf(app)).not.toContain("5020");
  await figureOf(app).locator(".acts", { hasText: "more" }).click();
  await expect.poll(() => wordsOf(app)).toContain("5020");
  await page.keyboard.press("u");
  await expect.poll(() => wordsOf(app)).toContain("5040");
  await app.button("Fold it again").click();
  await expect.poll(() => wordsOf(app)).not.toContain("5020");
});

test("the memory view of a program starts as a strip that opens", async ({ app }) => {
  await app.open("int answer = 42;\nint after = 1;", { step: 2 });
  const memory = app.diagram.getByRole("img").last();
  await expect(memory).not.toContainText("answer");
  await memory.locator(".acts").first().click();
  await expect(memory).toContainText("2a 00 00 00");
});

test("a test shows its values beside its code", async ({ app }) => {
  await app.open("int arr[] = {3, 10}, j = 1, pivot = 17;\nif (arr[j] < pivot) j = 0;\nj++;", { step: 2 });
  await expect(app.narration.locator("code")).toHaveText(["arr[j] < pivot", "10 < 17 is true"]);
});

test("on a phone the figure keeps its size, and pans", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const { source } = samplesIn("tests/cases/shapes").find(({ name }) => name === "search-tree.c");
  await app.open(source, { step: lastStepOn(source, 32) });
  const hidden = async () =>
    (await textsIn(figureOf(app))).filter(({ isInView }) => !isInView).map(({ text }) => text);
  expect((await textsIn(figureOf(app))).filter(({ size }) => size < 11)).toEqual([]);
  const before = await hidden();
  expect(before).not.toEqual([]);
  const { x, y } = await figureOf(app).boundingBox();
  await page.mouse.move(x + 300, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 20, { steps: 4 });
  await page.mouse.up();
  expect(await hidden()).not.toEqual(expect.arrayContaining(before));
});

test("an exported slide follows the same rules", async ({ app, page }, { outputDir }) => {
  const { stem, source } = samplesIn("tests/cases/shapes").find(({ name }) => name === "hash-table.c");
  const { picture } = JSON.parse(readFileSync(`${stem}.json`, "utf8"));
  await app.open(source, { step: lastStepOn(source, picture.line) });
  await app.share("Export");
  const markup = readFileSync(await app.download("SVG", outputDir), "utf8");
  const slide = await page.context().newPage();
  await slide.setContent(markup);
  const texts = await textsIn(slide.locator("svg").first());
  expect(texts.filter(({ size, isInView }) => size < 11 || !isInView)).toEqual([]);
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(picture.shows));
});

test("a chip changes the reading by writing a pragma, and the step stays", async ({ app, page }) => {
  await app.open(lessonText("c/7-a-binary-heap"), { step: 60 });
  expect(await app.picture()).toMatch(/is a heap of \d/);
  await figureOf(app).locator(".acts", { hasText: "heap" }).click();
  await page.getByRole("dialog", { name: "Show heap as" }).getByRole("button", { name: "plain" }).click();
  await expect.poll(() => app.picture()).not.toContain("is a heap");
  expect(await app.step()).toBe(60);
  await app.editor.press("ControlOrMeta+End");
  await expect(app.editor).toContainText("#pragma show heap as plain");
});

test("hovering over a heap's node lights its cell in the array", async ({ app }) => {
  await app.open(lessonText("c/7-a-binary-heap"), { step: 60 });
  await figureOf(app).getByText("50", { exact: true }).first().hover({ force: true });
  await expect(figureOf(app).locator(".groups > .lit")).toHaveText([/50/, /50/]);
});
