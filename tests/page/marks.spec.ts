import { expect, OWN_CODE, REQUEUE, test } from "./app.ts";

test.use({ viewport: { width: 1366, height: 768 } });

const margin = (page, line) => page.locator(".cm-gutterElement").getByText(String(line), { exact: true });
const marked = (page) => page.locator(".cm-gutterElement.marked");

test("a click in the margin marks a line, and the run goes to it forward and back", async ({ app, page }) => {
  await app.open(OWN_CODE);
  await margin(page, 7).click();
  await expect(marked(page)).toHaveText(["7"]);
  await app.button("Run to the next mark").click();
  await expect(app.narration).toContainText(/key.*1$/);
  const first = await app.step();
  await page.keyboard.press("n");
  await expect(app.narration).toContainText(/key.*2$/);
  await expect(app.editor.locator(".current")).toContainText("made->key = key;");
  await app.button("Run back to a mark").click();
  expect(await app.step()).toBe(first);
  await page.keyboard.press("Shift+N");
  expect(await app.step()).toBe(0);
  await margin(page, 7).click();
  await expect(marked(page)).toHaveCount(0);
  await page.keyboard.press("n");
  await expect(app.alert).toContainText("Mark a line first");
});

test("marks are set from the editor's keys, move with their lines and go with them", async ({
  app,
  page,
}) => {
  await app.open("int a = 1;\nint b = 2;\nint c = 3;\n");
  await app.editor.press("ControlOrMeta+Home");
  for (const key of ["ArrowDown", "F9", "Enter", "Enter"]) await page.keyboard.press(key);
  await expect(marked(page)).toHaveText(["4"]);
  await app.settle();
  await page.keyboard.press("F8");
  await expect(app.editor.locator(".current")).toHaveText("int b = 2;");
  for (const key of ["Shift+ArrowDown", "Delete"]) await page.keyboard.press(key);
  await expect(app.editor).not.toContainText("int b");
  await expect(marked(page)).toHaveCount(0);
});

test("marks belong to their demo, and outlast a visit to another lab and a reload", async ({ app, page }) => {
  await app.open(OWN_CODE);
  await margin(page, 7).click();
  await app.button("Deque").click();
  await expect(app.editor).toContainText("lab deque");
  await expect(marked(page)).toHaveCount(0);
  await app.button("Your code").click();
  await expect(marked(page)).toHaveText(["7"]);
  // Writes to the address are paced. If one comes during a reload, Chromium drops the entry's state.
  await page.waitForFunction(() => history.state?.marks?.length === 1 && location.hash.includes("step="));
  await page.reload();
  await expect(marked(page)).toHaveText(["7"]);
});

test("in a presentation, a line of the lab's code is marked by click or by key", async ({ app, page }) => {
  await app.open(REQUEUE, { mode: "present" });
  await app.button("Step forward").click();
  const line = app.running.locator(".line", { hasText: "queues[to].prev = moved;" });
  await line.getByRole("button").click();
  await expect(line.getByRole("button")).toHaveAttribute("aria-pressed", "true");
  const stops = [];
  for (let count = 0; count < 2; count++) {
    await page.keyboard.press("n");
    await expect(line).toHaveAttribute("aria-current", "true");
    stops.push(await app.step());
  }
  expect(stops[1]).toBeGreaterThan(stops[0]);
  await page.keyboard.press("m");
  await expect(line.getByRole("button")).toHaveAttribute("aria-pressed", "false");
});

test("a step is reached by its number", async ({ app, page }) => {
  await app.open(REQUEUE, { mode: "present" });
  const field = page.getByRole("textbox", { name: "Go to step" });
  const typed = async (text, key = "Enter") => {
    await expect(field).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press(key);
    return app.step();
  };
  await page.getByRole("button", { name: /^step \d+ \// }).click();
  expect(await typed("12")).toBe(12);
  await page.keyboard.press("g");
  expect(await typed("30", "Escape")).toBe(12);
  await expect(app.button("Stop presenting")).toBeVisible();
  await page.keyboard.press("g");
  expect(await typed("-3")).toBe(12);
  await field.clear();
  expect(await typed("9,999")).toBe(Number(await app.timeline.getAttribute("max")));
  await expect(field).toHaveCount(0);
});

test("the timeline groups repeats, cuts no label at any width, and is still walked call by call", async ({
  app,
  page,
}) => {
  await app.open(OWN_CODE);
  await expect(page.locator(".segment").first()).toHaveText("push × 8");
  for (let count = 0; count < 3; count++) await page.keyboard.press("]");
  const third = await app.step();
  await page.keyboard.press("[");
  const second = await app.step();
  await page.keyboard.press("[");
  expect(third - second).toBe(second - (await app.step()));
  await expect(page.locator(".segment.current")).toHaveText("push × 8");

  await app.open();
  await app.button("Deque").click();
  await expect(app.button("pushHead")).toBeVisible();
  for (const width of [1920, 1280, 900, 390]) {
    await page.setViewportSize({ width, height: 768 });
    const labels = () =>
      page
        .locator(".segment")
        .evaluateAll((bands) =>
          bands
            .filter((band) => band.textContent)
            .map((band) => band.scrollWidth <= band.clientWidth && !band.textContent.includes("…")),
        );
    await expect.poll(async () => [...new Set(await labels())]).toEqual([true]);
  }
});
