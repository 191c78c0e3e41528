import { DEMOS, LONG_CAPTION } from "./demos.ts";
import { expect, OWN_CODE, REQUEUE, test } from "./app.ts";

test.use({ viewport: { width: 1366, height: 768 } });

const handle = (page, name) => page.getByRole("separator", { name });

async function drag(page, locator, dx, dy) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
}

/** Runs in the page: presses → until the end, past any questions, and returns each rectangle that the diagram had. */
async function rectanglesToTheEnd() {
  const slider = document.querySelector('[aria-label="Timeline"]');
  const seen = new Set();
  let questions = 0;
  while (slider.value !== slider.max) {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    await new Promise(requestAnimationFrame);
    seen.add(JSON.stringify(document.querySelector('[aria-label="Diagram"]').getBoundingClientRect()));
    if (document.querySelector('[aria-label="Question"]')) questions++;
  }
  return { rectangles: [...seen].map((each) => JSON.parse(each)), questions };
}

for (const [name, source] of Object.entries(DEMOS)) {
  for (const mode of [undefined, "present", "embed"]) {
    test(`${name}, ${mode ?? "edit"}: the diagram is one rectangle through questions and a fault`, async ({
      app,
      page,
    }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.open(source, { mode });
      const first = await app.diagram.boundingBox();
      await page.keyboard.press("q");
      const { rectangles, questions } = await page.evaluate(rectanglesToTheEnd);
      await expect(app.finding).toBeInViewport({ ratio: 0.99 });
      expect(questions).toBeGreaterThan(0);
      expect(rectangles).toMatchObject([first]);
      expect(first.width).toBeGreaterThanOrEqual(860);
      expect(first.height).toBeGreaterThanOrEqual(name !== "a lab" && !mode ? 590 : 540);
    });
  }
}

test("own code has the editor and the output beside the figure, and its locals nowhere else", async ({
  app,
  page,
}) => {
  await app.open(OWN_CODE, { step: 9999 });
  await expect(app.button("Your code")).toHaveAttribute("aria-current", "true");
  await app.button("Step back").click();
  const [editor, output, diagram] = await Promise.all(
    [page.locator(".cm-editor"), app.output, app.diagram].map((part) => part.boundingBox()),
  );
  expect(editor.height).toBeGreaterThan(480);
  expect(output.y).toBeGreaterThan(editor.y + editor.height);
  expect(editor.x + editor.width).toBeLessThan(diagram.x);
  await app.timeline.fill("8");
  await expect(app.running).toHaveCount(0);
  await app.button("Present").click();
  await expect(page.getByRole("region", { name: "Code" })).toContainText("made->key = key;");
  await expect(page.locator(".value, .stack")).toHaveCount(0);
});

test("the editor does not wrap, and keeps the current line in view when a card takes its room", async ({
  app,
  page,
}) => {
  await app.open(OWN_CODE, { step: 8 });
  const heightOf = async (text) => (await page.locator(".cm-line", { hasText: text }).boundingBox()).height;
  expect(await heightOf("each != NULL")).toBeCloseTo(await heightOf("return total"));
  const isInView = () =>
    page.evaluate(() => {
      const [line, view] = [".cm-line.current", ".cm-scroller"].map((each) =>
        document.querySelector(each)?.getBoundingClientRect(),
      );
      return line?.top >= view.top && line.bottom <= view.bottom;
    });
  await app.button("Go to end").click();
  await expect(app.editor.locator(".current")).toContainText("return head->key");
  await expect(app.finding).toBeVisible();
  await expect.poll(isInView).toBe(true);
  await app.timeline.fill("8");
  await expect(app.editor.locator(".current")).toContainText("made");
  await expect.poll(isInView).toBe(true);
});

test("a caption that is too long opens over the figure", async ({ app, page }) => {
  await app.open(`${LONG_CAPTION}int n = 1;`);
  const before = await app.diagram.boundingBox();
  const words = page.locator(".headline > div");
  await expect(app.button("Show all the words")).toBeVisible();
  await expect(words).not.toBeInViewport({ ratio: 0.99 });
  await app.button("Show all the words").click();
  await expect(words).toBeInViewport({ ratio: 0.99 });
  expect(await app.diagram.boundingBox()).toEqual(before);
});

test("a boundary follows the pointer and the arrow keys, is remembered, and resets on a double click", async ({
  app,
  page,
}) => {
  await app.open(OWN_CODE);
  const left = async () => Math.round((await app.diagram.boundingBox()).x);
  const columns = handle(page, "Width of the code");
  const usual = await left();
  await drag(page, columns, 120, 0);
  await expect.poll(left).toBe(usual + 120);
  await page.mouse.up();
  await columns.press("ArrowLeft");
  await expect.poll(left).toBeLessThan(usual + 120);
  expect(await app.step()).toBe(0);

  const chosen = await left();
  await page.reload();
  await app.settle();
  expect(await left()).toBe(chosen);
  const { x, y, height } = await columns.boundingBox();
  await page.mouse.dblclick(x, y + height / 2);
  await expect.poll(left).toBe(usual);
  await expect.poll(async () => Math.abs((await columns.boundingBox()).x - usual)).toBeLessThan(12);
  await page.reload();
  await app.settle();
  expect(await left()).toBe(usual);
});

test("a lab's panes and a presentation's are dragged and remembered too, and none can vanish", async ({
  app,
  page,
}) => {
  await app.open(REQUEUE);
  const boxes = () => Promise.all([app.running, app.output, app.diagram].map((part) => part.boundingBox()));
  const [running, output] = await boxes();
  for (const [name, dx, dy] of [
    ["Height of the code", 0, -100],
    ["Height of the script", 0, -60],
    ["Width of the code", -400, 0],
  ]) {
    await drag(page, handle(page, name), dx, dy);
    await page.mouse.up();
  }
  const dragged = await boxes();
  expect(dragged[0].y).toBeLessThan(running.y - 59);
  expect(dragged[0].width).toBeGreaterThan(250);
  expect(dragged[1].y).toBeCloseTo(output.y - 100, 0);
  await page.reload();
  await expect.poll(boxes).toEqual(dragged);

  await app.open(REQUEUE, { mode: "present" });
  const { width } = await app.diagram.boundingBox();
  await drag(page, handle(page, "Width of the picture"), 100, 0);
  await page.mouse.up();
  expect((await app.diagram.boundingBox()).width).toBeCloseTo(width + 100, 0);
});

test("stored sizes that make no sense are ignored", async ({ app, page }) => {
  await app.open(OWN_CODE);
  const usual = await app.diagram.boundingBox();
  for (const shares of [{ codeColumn: "wide", output: -3 }, { codeColumn: 900 }, null, 7]) {
    await page.evaluate(
      (text) => localStorage.setItem("memstep:preferences", text),
      JSON.stringify({ shares }),
    );
    await page.reload();
    await app.settle();
    expect(await app.diagram.boundingBox()).toEqual(usual);
  }
});

test("typing a lab's pragma changes the layout and keeps the cursor", async ({ app, page }) => {
  await app.open("int n = 1;\n");
  await app.editor.press("ControlOrMeta+End");
  await page.keyboard.insertText("#pragma lab cons\n");
  await expect(app.running).toBeVisible();
  await expect(app.editor).toBeFocused();
  await app.button("Hide the running code").click();
  await expect(app.button("Hide the running code")).toBeFocused();
  expect((await page.locator(".cm-editor").boundingBox()).height).toBeGreaterThan(400);
});
