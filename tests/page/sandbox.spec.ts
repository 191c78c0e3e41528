import { App, expect, REQUEUE, test } from "./app.ts";

// Playwright's way of blocking service workers throws in a frame with no origin, so they stay allowed.

/** Opens a course page that holds the demo in a sandboxed frame. The test host sends no CORS headers. */
async function framed(app, source, view, sandbox = "allow-scripts") {
  const html = `<iframe sandbox="${sandbox}" width="900" height="640" src="${app.link(source, view)}"></iframe>`;
  await app.page.goto(new URL(`/?html=${encodeURIComponent(html)}`, app.url).href);
  return new App(app.page.frameLocator("iframe"));
}

test("an embed plays in a frame that allows only scripts", async ({ app }) => {
  const frame = await framed(app, REQUEUE, { mode: "embed", from: 30, to: 34 });
  await expect(frame.timeline).toHaveValue("30");
  await expect(frame.diagram.locator("svg text").first()).toBeVisible();
  await frame.button("Play").click();
  await expect(frame.timeline).toHaveValue("34");
  await expect(frame.alert).toHaveCount(0);
  await expect(frame.button("Hide the code")).toHaveCount(0);
});

test("it takes typed input there, although forms are not allowed", async ({ app, page }) => {
  const source =
    '#include <stdio.h>\nint main() { int n; while (scanf("%d", &n) == 1) printf("%d\\n", n * n); }';
  const frame = await framed(app, source, { mode: "embed", step: 999 });
  await frame.output.getByRole("textbox").fill("12");
  await page.keyboard.press("Enter");
  await expect(frame.output).toContainText("144");
});

test("a host that sends CORS headers gives one player, not two", async ({ app, context }) => {
  await context.route(/assets/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "access-control-allow-origin": "*" } });
  });
  const frame = await framed(app, REQUEUE, { mode: "embed", step: 33 });
  await expect(frame.timeline).toHaveValue("33");
  await expect(frame.diagram).toHaveCount(1);
});

test("a link to the whole app is presented there", async ({ app }) => {
  const frame = await framed(app, REQUEUE, { step: 33 });
  await expect(frame.timeline).toHaveValue("33");
  await expect(frame.running).toContainText("queues[");
});

test("a frame that cannot play says what the host must allow", async ({ app, context }) => {
  const scriptless = await framed(app, REQUEUE, { mode: "embed" }, "");
  await expect(scriptless.page.locator("code")).toHaveText('sandbox="allow-scripts"');
  await expect(scriptless.page.locator("code")).toBeVisible();
  await context.route(/player\.js/, (route) => route.abort());
  const frame = await framed(app, REQUEUE, { mode: "embed" });
  await expect(frame.alert).toContainText('sandbox="allow-scripts allow-same-origin"');
});
