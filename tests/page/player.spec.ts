import { lessonText } from "../lessons/lessons.ts";
import { expect, REQUEUE, test } from "./app.ts";

test("requeue shows one pointer write at a time, with its line, locals and call stack", async ({ app }) => {
  await app.open(REQUEUE);
  for (let count = 0; count < 4; count++) await app.button("Step forward").click();
  await expect(app.narration).toContainText("The oldest goes across.");
  await expect(app.narration).toContainText("Unlink the oldest node.");
  await expect(app.narration).toContainText("queues[0].next 2 → 3");
  await expect(app.running.locator(".current")).toContainText("queues[from].next = second;");
  await expect(app.running).toContainText("const second: Slot = queues[moved].next;3");
  await expect(app.running.getByRole("listitem")).toHaveText(["script:4", "requeue(0, 1)"]);
  await expect(app.diagram.locator('.arrows [stroke="var(--glow)"]')).toHaveCount(1);
  await expect(app.diagram.locator(".tags text")).toHaveText(["moved", "second"]);
});

test("the keyboard steps by line, over a call, out of it and to either end", async ({ app, page }) => {
  await app.open(REQUEUE);
  const opening = await app.step();
  const after = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return app.step();
  };
  expect(await after("ArrowRight", "PageDown", "ArrowLeft")).toBe(opening + 1);
  const outside = await after("o");
  await expect(app.running.getByRole("listitem")).toHaveText(["script:4"]);
  expect(await after("Shift+ArrowRight")).toBeGreaterThan(outside + 9);
  expect(await after("Shift+ArrowLeft")).toBe(outside);
  await after("End");
  await expect(app.output).toHaveText("0 1");
  expect(await after("Home")).toBe(0);
  await expect(app.output).toHaveText("");
  await after("?");
  await expect(page.getByRole("dialog")).toContainText("Out of the call");
});

test("the timeline can be set and dragged", async ({ app, page }) => {
  await app.open(REQUEUE);
  await app.timeline.fill("5");
  await expect(page.getByText(/^step 5 \//)).toBeVisible();
  const { x, y, width } = await app.timeline.boundingBox();
  await page.mouse.move(x + width / 2, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width + 30, y + 20);
  await page.mouse.up();
  await expect(app.narration).toContainText("The end.");
});

test("a cell lights in both views with its target, and offers the steps that wrote it", async ({
  app,
  page,
}) => {
  await app.open(REQUEUE);
  const cell = app.diagram.locator('.memory [data-node="0"] .cell').first();
  await cell.hover();
  await expect(app.diagram.locator(".figure .lit[data-node]")).toHaveAttribute("data-node", "0");
  await expect(app.diagram.locator(".figure .aimed-at")).toHaveAttribute("data-node", "2");
  await cell.click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /= second/ })
    .first()
    .click();
  await expect(app.narration).toContainText("queues[0].next 2 → 3");
});

test("the picture zooms, pans and fits again", async ({ app, page }) => {
  await app.open(REQUEUE);
  await expect(app.editor).toBeVisible();
  const transform = () => app.diagram.locator(".figure > g").getAttribute("transform");
  await app.button("Fit the picture").click();
  const fitted = await transform();
  await app.button("Zoom in").click();
  await expect.poll(transform).not.toBe(fitted);
  const zoomed = await transform();
  await page.mouse.move(1300, 400);
  await page.mouse.down();
  await page.mouse.move(1200, 350);
  await page.mouse.up();
  expect(await transform()).not.toBe(zoomed);
  await page.keyboard.press("0");
  await expect.poll(transform).toBe(fitted);
});

test("a fault is explained, marked, and leads to the step that caused it", async ({ app, page }) => {
  await app.open(lessonText("pool/3-erasing-while-walking"));
  await expect(page.locator(".timeline .mark")).toHaveCount(1);
  await page.getByRole("list", { name: "Findings" }).getByRole("button").click();
  await expect(app.narration).toContainText("Use after free on line 14");
  await expect(app.finding).toContainText("p->next reads an Elem that went back to the reserve on line 11.");
  await app.button("Given back on line 11").click();
  await expect(app.editor.locator(".current")).toContainText("erase(m, p);");
});

test("a program pauses for input, and what was typed can be shared and edited", async ({
  app,
  page,
  stranger,
}) => {
  await app.open(
    '#include <stdio.h>\nint main() { int n; while (printf("n? "), scanf("%d", &n) == 1) printf("%d\\n", n * n); puts("bye"); }',
  );
  await app.button("Go to end").click();
  await app.output.getByRole("textbox").fill("12");
  await page.keyboard.press("Enter");
  await expect(app.output).toContainText("n? 12\n144\nn?");
  await expect(app.output.getByRole("textbox")).toBeFocused();
  await app.share("Link");
  await stranger.page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(stranger.output).toContainText("144");
  await stranger.button("Edit input").click();
  await stranger.page.getByRole("dialog").getByRole("textbox").fill("5");
  await stranger.button("Apply").click();
  await expect(stranger.output).toContainText("25");
  await stranger.button("End input").click();
  await expect(stranger.output).toContainText("bye");
});
