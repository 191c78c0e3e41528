import AxeBuilder from "@axe-core/playwright";
import { lessonText } from "../lessons/lessons.ts";
import { expect, REQUEUE, test } from "./app.ts";

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme, axe finds nothing`, () => {
    test.use({ colorScheme });

    test("in the workbench, at a question, a fault, a prompt and an error", async ({ app, page }) => {
      await app.open(REQUEUE, { step: 33 });
      await expect(app.editor).toBeVisible();
      await expectAccessible(page);
      await page.getByRole("switch").click();
      await app.button("Play").click();
      await expect(page.getByRole("form", { name: "Question" })).toBeVisible();
      await app.button("The picture in words").click();
      await expectAccessible(page);
      for (const lesson of ["pool/3-erasing-while-walking", "c/6-lookup-queue-menu"]) {
        await app.open(lessonText(lesson), { step: 9999 });
        await expectAccessible(page);
      }
      await app.type("int x = ;");
      await expectAccessible(page);
    });

    test("in the dialogs, present mode and an embed", async ({ app, page }) => {
      await app.open(REQUEUE, { step: 33 });
      for (const name of ["Settings", "Keyboard shortcuts", "Lessons", "Share"]) {
        await page.keyboard.press("Escape");
        await app.button(name).click();
        await expect(page.getByRole("dialog").locator("input, kbd, li").first()).toBeVisible();
        await expectAccessible(page);
      }
      for (const name of ["Embed", "Export", "Files"]) {
        await page.getByRole("tab", { name }).click();
        await expectAccessible(page);
      }
      for (const mode of ["present", "embed"]) {
        await app.open(REQUEUE, { step: 33, mode });
        await expectAccessible(page);
      }
    });
  });
}

test("narration is a live region, and the picture has a text equivalent that leads to a cell's writes", async ({
  app,
  page,
}) => {
  await app.open(REQUEUE, { step: 999 });
  await expect(app.narration).toHaveAttribute("aria-live", "polite");
  await app.button("The picture in words").press("Enter");
  await expect(app.diagram.getByRole("listitem").last()).toHaveText(/queue 1: .*#0 \[2\]; #1 \[3\]\./);
  await app.button("queues[1].next = 2").press("Enter");
  await expect(page.getByRole("dialog")).toBeFocused();
  await expect(page.getByRole("dialog")).toContainText("queues[last].next = moved");
});

for (const [reducedMotion, moves] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`with motion set to ${reducedMotion}, an arrow ${moves ? "swings" : "jumps"}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.open(REQUEUE);
    await expect(app.editor).toBeVisible();
    for (let count = 0; count < 3; count++) await app.button("Step forward").click();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await app.button("Step forward").click();
    const route = () => app.diagram.locator('.arrows [stroke="var(--glow)"] path').first().getAttribute("d");
    const atOnce = await route();
    await page.clock.resume();
    if (moves) await expect.poll(route).not.toBe(atOnce);
    else expect(atOnce).toContain("Q");
  });
}

test("the chosen theme is kept", async ({ app, page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await app.open();
  const light = await background();
  await app.button("Dark theme").click();
  await page.reload();
  await expect(app.button("Light theme")).toBeVisible();
  expect(await background()).not.toBe(light);
});

test("the security policy refuses a script that is put into the page", async ({ stranger }) => {
  await stranger.open();
  const hasRun = await stranger.page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.hasRun = true" }));
    return window.hasRun === true;
  });
  expect(hasRun).toBe(false);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the picture and the controls fit, and work by touch", async ({ app, page }) => {
    await app.open(REQUEUE);
    const opening = await app.step();
    for (const part of [app.narration, app.diagram, app.button("Share"), app.button("Play")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await app.button("Step forward").tap();
    expect(await app.step()).toBe(opening + 1);
    await app.timeline.tap();
    expect(await app.step()).toBeGreaterThan(opening + 5);
    await app.button("front").tap();
    await expect(app.editor).toContainText("front(0)");
    await expectAccessible(page);
  });
});
