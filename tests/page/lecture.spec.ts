import { LESSONS, lessonText } from "../lessons/lessons.ts";
import { App, expect, REQUEUE, test } from "./app.ts";

test("the gallery draws every lesson, and opens one", async ({ app, page }) => {
  await app.open();
  await app.button("Lessons").click();
  const thumbnails = page.locator(".thumbnail");
  await expect(thumbnails).toHaveCount(LESSONS.length);
  for (const thumbnail of await thumbnails.all()) {
    await thumbnail.scrollIntoViewIfNeeded();
    await expect(thumbnail.locator(".box").first()).toBeAttached();
  }
  await page.getByRole("button", { name: /^Out of memory/ }).click();
  await expect(app.narration).toContainText("Out of memory");
  await expect(app.button("Cons heap")).toHaveAttribute("aria-current", "true");
});

test("a write-it-yourself lesson says when it passes", async ({ app, page }) => {
  const lesson = lessonText("multiqueue/4-write-requeue");
  await app.open(lesson);
  await expect(page.getByRole("list", { name: "Findings" })).toBeVisible();
  await app.type(lesson.replace("four writes.", "\n  move(front(from), to);"));
  await expect(page.getByText("It passes: every assert holds.")).toBeVisible();
});

test("present mode has chapters, clicker keys and text sizes, and fits 1024 by 768", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open(REQUEUE);
  await app.button("Present").click();
  await expect(app.editor).toHaveCount(0);
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await app.button("2. Another").click();
  const start = await app.step();
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  expect(await app.step()).toBe(start + 1);
  const size = () => app.narration.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const before = await size();
  await app.button("Larger text").click();
  expect(await size()).toBeGreaterThan(before);
  for (const part of [app.narration, app.diagram, app.running, app.timeline])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press("Escape");
  await expect(app.editor).toBeVisible();
});

test("a question is answered by click and by keyboard, rightly and wrongly", async ({ app, page }) => {
  await app.open(REQUEUE.replace("requeue", "#pragma predict\nrequeue"));
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await app.button("Play").click();
  await expect(app.narration).toContainText("Where will queues[0].next point?");
  await app.diagram.locator('.figure [data-node="3"]').click();
  await expect(app.narration).toContainText("Right: #1 [3]. Score 1 of 1.");
  await expect(app.narration).toContainText("queues[0].next 2 → 3");
  await page.keyboard.press("ArrowRight");
  await expect(app.narration).toContainText("Where will queues[3].prev point?");
  await page.keyboard.press("2");
  await expect(app.narration).toContainText(/No: it is header of free \[0\], not .*Score 1 of 2\./);
});

test("“Quiz me” makes any demo a quiz", async ({ app, page }) => {
  await app.open(lessonText("c/1-reversing-a-list"));
  await page.getByRole("combobox", { name: "Speed" }).selectOption("64");
  await page.getByRole("switch", { name: "Quiz me" }).click();
  await app.button("Play").click();
  await page.getByRole("form", { name: "Question" }).getByRole("button", { name: "NULL" }).click();
  await expect(app.narration).toContainText("Right: NULL.");
});

test("several embeds share a page, each with its own step and range", async ({ app, page }) => {
  await app.open(REQUEUE);
  await app.share("Embed");
  const snippet = page.getByRole("textbox", { name: "Snippet" });
  const whole = await snippet.inputValue();
  await page.getByRole("checkbox", { name: "Only a range" }).check();
  await page.getByRole("spinbutton", { name: "From step" }).fill("30");
  await page.getByRole("spinbutton", { name: "to step" }).fill("34");
  await page.goto(
    new URL(`/?html=${encodeURIComponent(whole + (await snippet.inputValue()))}`, app.url).href,
  );
  const [first, second] = [0, 1].map((index) => new App(page.frameLocator("iframe").nth(index)));
  await expect(second.timeline).toHaveValue("30");
  await expect(first.narration).toContainText("One move");
  const opening = await first.step();
  await second.button("Go to end").click();
  expect([await first.step(), await second.step()]).toEqual([opening, 34]);
  await expect(first.editor).toHaveCount(0);
});

test("a link has a QR code unless it is too long, and can open in present mode", async ({
  app,
  page,
  stranger,
}) => {
  await app.open(REQUEUE);
  await app.share("Link");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await page.getByRole("checkbox", { name: "Open in present mode" }).check();
  await stranger.page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(stranger.button("Stop presenting")).toBeVisible();

  const noise = Array.from({ length: 900 }, (_, index) => (index ** 3 * 7919).toString(36)).join(" ");
  await app.open(`${REQUEUE}// ${noise}`);
  await app.share("Link");
  await expect(page.getByText("too long for a QR code")).toBeVisible();
});

test.describe("with the offline copy", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the app, its lessons and its exports work offline", async ({ app, page, context }, {
    outputDir,
  }) => {
    await app.open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.goto("about:blank");
    await app.open();
    await app.button("Lessons").click();
    await page.getByRole("button", { name: /^A search tree/ }).click();
    await expect(app.narration).toContainText("A search tree");
    await app.share("Export");
    expect(await app.download("HTML player", outputDir)).toMatch(/a-search-tree\.html$/);
  });

  test("an update waits, and leaves the lecture where it is", async ({ app, page }) => {
    await app.open(REQUEUE, { step: 33, mode: "present" });
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    // A worker under another address counts as a new version.
    await page.evaluate(() => navigator.serviceWorker.register("sw.js?next"));
    const versions = () =>
      page.evaluate(async () => {
        const { active, waiting } = await navigator.serviceWorker.ready;
        return [active, waiting].map((worker) => worker?.scriptURL.split("/").at(-1));
      });
    await expect.poll(versions).toEqual(["sw.js", "sw.js?next"]);
    await page.keyboard.press("ArrowRight");
    expect(await app.step()).toBe(34);
    expect(await versions()).toEqual(["sw.js", "sw.js?next"]);
  });
});

test("hiding the code and the memory view gives the picture their room", async ({ app }) => {
  await app.open(REQUEUE, { mode: "present" });
  const lists = app.diagram.locator(".figure");
  const before = await lists.boundingBox();
  await app.button("Hide the code").click();
  await app.button("The memory view").click();
  await expect(app.diagram).not.toContainText("queues[5]");
  const after = await lists.boundingBox();
  expect(after.width).toBeGreaterThan(before.width + 200);
  expect(after.height).toBeGreaterThan(before.height + 50);
});
