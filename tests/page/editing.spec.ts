import { readFileSync } from "node:fs";
import { App, expect, REQUEUE, test } from "./app.ts";

test("an error names its place, and the text and the last picture stay", async ({ app, page }) => {
  await app.open(REQUEUE);
  const picture = await app.picture();
  await app.type(REQUEUE.replace("display", "dispaly"));
  await expect(app.alert).toHaveText(/Line 7, column 1:.*Did you mean display\?/);
  await expect(page.locator(".cm-lintRange-error")).toHaveText("dispaly");
  expect(await app.picture()).toBe(picture);
  await page.reload();
  await expect(app.editor).toContainText("dispaly");
  await app.type(REQUEUE);
  await expect(app.alert).toHaveCount(0);
});

test("operations complete, with their help", async ({ app, page }) => {
  await app.open(REQUEUE);
  await app.editor.press("ControlOrMeta+End");
  await page.keyboard.type("req");
  await expect(page.getByRole("option", { name: /requeue/ })).toContainText("(from, to)");
  await expect(page.locator(".cm-completionInfo")).toContainText(/oldest/i);
});

test("the settings form and the operation bar edit the script, and undo takes each back", async ({
  app,
  page,
}) => {
  await app.open(REQUEUE);
  await app.button("Settings").click();
  await page.getByRole("spinbutton", { name: "Elements" }).fill("4");
  await app.button("Apply").click();
  await expect(app.diagram).toContainText("queues[6]");
  await app.button("front").click();
  await expect(app.editor).toContainText("print(front(0));");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.editor).not.toContainText("front");
  await expect(app.editor).toContainText("elements=4");
  await app.button("Undo").click();
  await expect(app.diagram).toContainText("queues[5]");
});

test("new settings clear a lesson's captions that quote numbers, and keep the user's own", async ({
  app,
  page,
}) => {
  await app.open(`#pragma lab cons words=8
/// # Out of memory
/// Eight words hold four cells, and no more.
int l = cons(1, nil);
/// My 2 cells.
l = cons(2, l);
`);
  await expect(app.narration).toContainText("Eight words");
  await app.button("Settings").click();
  await page.getByRole("spinbutton", { name: "Words of memory" }).fill("12");
  await expect(page.getByRole("checkbox", { name: "My 2 cells." })).not.toBeChecked();
  await app.button("Apply").click();
  await expect(app.diagram).toContainText("memory[12]");
  await expect(app.narration).not.toContainText("Eight words");
  await expect(app.editor).toContainText("# Out of memory");
  await expect(app.editor).toContainText("My 2 cells.");
});

test("switching labs and reloading lose no work", async ({ app, page }) => {
  await app.open();
  await app.type(`${REQUEUE}// mine`);
  await app.button("Deque").click();
  await expect(app.editor).toContainText("lab deque");
  await page.reload();
  await expect(app.editor).toContainText("lab deque");
  await app.button("Multiqueue").click();
  await expect(app.editor).toContainText("// mine");
  await app.settle();
  await app.timeline.fill("33");
  await expect(page).toHaveURL(/step=33&/);
  await page.reload();
  await expect(app.timeline).toHaveValue("33");
});

test("a damaged link says so and overwrites no draft", async ({ app, page }) => {
  await app.open();
  await app.type(`${REQUEUE}// mine`);
  await page.goto("about:blank");
  await page.goto(app.link("#pragma lab multiqueue\ndisplay(0);").slice(0, -9));
  await expect(app.alert).toContainText("This link is damaged");
  await expect(app.editor).toContainText("// mine");
});

test("an endless loop stops at the step limit", async ({ app }) => {
  await app.open("#pragma lab cons\nint n = 0;\nwhile (1) n++;");
  await app.button("Go to end").click();
  await expect(app.narration).toContainText("Step limit on line 3");
});

test("a long recording shows progress, lets the page answer and can be cancelled", async ({ app, page }) => {
  await app.open(REQUEUE);
  await app.editor.fill(
    '#pragma steps 10000000\nint a[500];\nwhile (1) memset(a, rand(), 4), sprintf((char *) a, "%f %f %f", 1e200, 1e250, 1e300);',
  );
  await expect(page.getByRole("progressbar", { name: "Recording" })).toBeVisible();
  await app.button("Go to end").click();
  await expect(app.output).toHaveText("0 1");
  await app.button("Cancel").click();
  await expect(app.alert).toContainText("cancelled");
  await app.type(REQUEUE.replace("display(1)", "display(0)"));
  await expect(app.output).toHaveText("2");
});

test("two tabs that change one demo both keep their work", async ({ app, context }) => {
  await app.open();
  await app.type(REQUEUE);
  const other = new App(await context.newPage(), app.url);
  await other.open();
  await other.type(REQUEUE.replace("One move", "From the second tab"));
  await app.type(REQUEUE.replace("One move", "From the first tab"));
  await app.share("Files");
  await expect(app.page.getByRole("list", { name: "Your own demos" }).locator("strong")).toHaveText([
    "From the first tab",
    "From the second tab",
  ]);
});

for (const [state, sabotage] of [
  [
    "full",
    () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException("", "QuotaExceededError");
      }),
  ],
  [
    "blocked",
    () =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new DOMException("", "SecurityError");
        },
      }),
  ],
]) {
  test(`${state} storage gives a notice, and the app works on`, async ({ app, page }) => {
    await page.addInitScript(sabotage);
    await app.open();
    await app.type(REQUEUE);
    await expect(app.alert).toContainText("storage is full or blocked");
    await app.button("Deque").click();
    await app.button("Multiqueue").click();
    await expect(app.editor).toContainText("One move");
  });
}

test("a demo is saved as a file, and opens from the picker and from a drop", async ({ app, page, stranger }, {
  outputDir,
}) => {
  await app.open(REQUEUE);
  await app.share("Files");
  const path = await app.download("Save as a .c file", outputDir);
  expect(readFileSync(path, "utf8")).toBe(REQUEUE);
  await stranger.open();
  await stranger.share("Files");
  await stranger.page.locator('input[data-purpose="files"]').setInputFiles(path);
  await expect(stranger.narration).toContainText("One move");

  await page.keyboard.press("Escape");
  const bytes = [...Buffer.from("\ufeff#pragma lab deque\r\n/// Dropped é\r\npushHead(1);", "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "dropped.c"));
    return transfer;
  }, bytes);
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await expect(app.narration).toContainText("Dropped é");
});

test("a draft stored in format 1 opens whole", async ({ app, page }) => {
  const stored = readFileSync(new URL("../frozen/v1/storage.json", import.meta.url), "utf8");
  await page.addInitScript((entries) => Object.assign(localStorage, JSON.parse(entries)), stored);
  await app.open();
  await app.button("Go to end").click();
  await expect(app.output).toContainText("21\n42");
  await expect(app.button("Light theme")).toBeVisible();
});

test("a draft stored in format 2 opens whole", async ({ app, page }) => {
  const stored = readFileSync(new URL("../frozen/v2/storage.json", import.meta.url), "utf8");
  await page.addInitScript((entries) => Object.assign(localStorage, JSON.parse(entries)), stored);
  await app.open();
  await app.button("Go to end").click();
  await expect(app.output).toContainText("1 -32513 끝");
});

test("the notice that an operation has not run goes when the script changes", async ({ app }) => {
  await app.open("#pragma lab cons\nhead(nil);");
  await app.button("used").click();
  await expect(app.alert).toContainText("has not run");
  await app.type("#pragma lab cons\nused();");
  await expect(app.alert).toHaveCount(0);
});

test("a demo that opens with an error does not show the picture of another", async ({ app, page }) => {
  await app.open(REQUEUE);
  await page.goto(app.link("int main() { int n = 1 }"));
  await expect(app.narration).toHaveText("Line 1 has an error, so the script has not run.");
  await expect(app.diagram.locator(".figure")).toBeHidden();
  await app.type("int n = 1;");
  await expect(app.diagram.locator(".figure")).toBeVisible();
});
