import { expect, test } from "./app.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const LABS = [
  ["Multiqueue", "requeue", "requeue(0, 1);"],
  ["Cons heap", "cons", "= cons(7, "],
  ["Deque", "pushHead", "pushHead(7);"],
  ["Lookup queue", "enqueue", "if (a != nil) enqueue(a);"],
  ["Node pool", "add", "+= 7;"],
  ["Ref counts", "make", '= make("new");'],
];

for (const [lab, operation, code] of LABS) {
  test(`${lab}: a newcomer plays, adds an operation and sends the link`, async ({ app, page, stranger }) => {
    await app.open();
    await app.button(lab).click();
    await expect(app.button(lab)).toHaveAttribute("aria-current", "true");
    await app.settle();
    const opening = await app.step();
    await app.button("Play").click();
    await expect.poll(() => app.step()).toBeGreaterThan(opening + 1);
    await app.button("Pause").click();

    await app.button("Go to end").click();
    const [end, before] = [await app.step(), await app.picture()];
    await page.getByRole("combobox", { name: "Speed" }).selectOption("64");
    await app.button(operation).click();
    await expect(app.editor).toContainText(code);
    await expect.poll(() => app.step()).toBeGreaterThan(end);
    await expect(app.narration).toContainText("The end.");
    expect(await app.picture()).not.toBe(before);

    for (let count = 0; count < 4; count++) await app.button("Step back").click();
    const seen = {
      step: await app.step(),
      picture: await app.picture(),
      words: await app.narration.innerText(),
    };
    await app.button("Share").click();
    await expect(page.getByText("Link copied.")).toBeVisible();
    await stranger.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await stranger.settle();
    expect({
      step: await stranger.step(),
      picture: await stranger.picture(),
      words: await stranger.narration.innerText(),
    }).toEqual(seen);
  });

  test(`${lab}: every button of the operation bar adds code that compiles`, async ({ app, page }) => {
    await app.open();
    await app.button(lab).click();
    await expect(app.button(operation)).toBeVisible();
    const pragma = await app.editor.locator(".cm-line").first().innerText();
    await app.type(`${pragma}\n`);
    for (const button of await page.getByRole("group", { name: "Operations" }).getByRole("button").all()) {
      await button.click();
      await app.settle();
      await expect(page.locator(".problem")).toHaveCount(0);
    }
    expect(await app.editor.innerText()).toContain(code);
  });
}

test("the lookup queue's bar enqueues and dequeues several records at once", async ({ app, page }) => {
  await app.open("#pragma lab lookup-queue\n");
  const counts = page.getByRole("spinbutton", { name: /how many/ });
  await counts.first().fill("4");
  await app.button("enqueue").click();
  await counts.last().fill("2");
  await app.button("dequeue").click();
  await app.settle();
  await app.button("Go to end").click();
  expect(await app.picture()).toMatch(/listFirst: [^;.]*id 9[^;.]*; [^;.]*id 10[^;.]*\./);
});
