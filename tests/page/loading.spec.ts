import { readdirSync } from "node:fs";
import { lessonText } from "../lessons/lessons.ts";
import { expect, REQUEUE, test } from "./app.ts";

const PROGRAM = lessonText("c/1-reversing-a-list");
const ASSETS = readdirSync(new URL("../../dist/app/assets", import.meta.url));

/** Makes requests fail, as a dropped connection does. Returns what mends it. */
async function drop(context, pattern) {
  await context.route(pattern, (route) => route.abort());
  return () => context.unroute(pattern);
}

test("without its editor the page keeps the picture and the text, and Retry may be pressed until it loads", async ({
  app,
  page,
  context,
}) => {
  const mend = await drop(context, /ScriptPanel/);
  await app.open(REQUEUE, { step: 33 });
  await expect(app.alert).toContainText("could not load the editor");
  await expect(app.editor).toHaveValue(REQUEUE);
  await app.type(`${REQUEUE}// mine`);
  await Promise.all([page.waitForRequest(/ScriptPanel/), app.button("Retry").click()]);
  await expect(app.alert).toContainText("could not load the editor");
  await mend();
  await app.button("Retry").click();
  await expect(page.locator(".cm-content")).toContainText("// mine");
  await expect(app.alert).toHaveCount(0);
  expect(await app.step()).toBe(33);
});

test("every script that the page asks for can fail once, and Retry recovers without a reload", async ({
  app,
  page,
  context,
}) => {
  const failed = new Set();
  await context.route(/assets\/.*\.js/, (route) => {
    const file = new URL(route.request().url()).pathname.split("/").at(-1);
    if (html.includes(file) || failed.has(file)) return route.continue();
    failed.add(file);
    return route.abort();
  });
  const html = await (await page.request.get(app.url)).text();
  const retryUntil = (locator) =>
    expect(async () => {
      if (await app.button("Retry").isVisible()) await app.button("Retry").dispatchEvent("click");
      expect(await locator.first().isVisible()).toBe(true);
    }).toPass({ intervals: [50] });
  const press = (name) => app.button(name).dispatchEvent("click");

  await page.goto(app.link(REQUEUE.replace("oldest", "**oldest**"), { step: 33 }));
  await page.evaluate(() => (window.isFirstLoad = true));
  for (const part of [
    app.diagram.locator("svg text"),
    page.locator(".cm-content"),
    app.button("requeue"),
    app.button("Deque"),
    app.running,
    page.locator(".segment"),
    page.locator(".handles"),
    app.narration.locator("strong"),
  ])
    await retryUntil(part);
  expect(await app.step()).toBe(33);
  await press("The picture in words");
  await retryUntil(app.diagram.getByRole("listitem"));
  await press("Deque");
  await retryUntil(app.button("pushHead"));
  await press("Lessons");
  await retryUntil(page.locator(".thumbnail"));
  await page.keyboard.press("Escape");
  await press("Share");
  await retryUntil(page.getByRole("tab", { name: "Export" }));

  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
  for (const name of ["recorder.worker", "multiqueue.lab", "labs-", "picture-", "Dialogs", "Share"])
    expect([...failed].join()).toContain(name);
});

for (const [part, pattern] of [
  ["the recorder", /deque\.lab/],
  ["the picture", /assets\/deque-/],
]) {
  test(`when ${part} of another lab fails to load, the last picture stays`, async ({ app, context }) => {
    await app.open(REQUEUE);
    const picture = await app.picture();
    const mend = await drop(context, pattern);
    await app.button("Deque").click();
    await expect(app.alert).toContainText(`could not load ${part}.`);
    expect(await app.picture()).toBe(picture);
    await mend();
    await app.button("Retry").click();
    await expect(app.button("pushHead")).toBeVisible();
    expect(await app.picture()).not.toBe(picture);
  });
}

test("after a new deployment, Reload comes back to the same text and step", async ({
  app,
  page,
  context,
}) => {
  await app.open(PROGRAM);
  await expect(page.locator(".cm-content")).toBeVisible();
  await app.type(`// mine\n${PROGRAM}`);
  await context.route(/Dialogs/, (route) => route.fulfill({ status: 404 }));
  await app.button("Share").click();
  await expect(app.alert).toContainText("could not load a dialog");
  await page.keyboard.press("Home");
  for (let count = 0; count < 3; count++) await page.keyboard.press("ArrowRight");
  await context.unroute(/Dialogs/);
  await Promise.all([page.waitForEvent("load"), app.button("Reload").click()]);
  await expect(app.timeline).toHaveValue("3");
  await expect(app.editor).toContainText("// mine");
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("a reload before anything was recorded keeps the link's step", async ({ app, page, context }) => {
  const mend = await drop(context, /recorder\.worker/);
  await page.goto(app.link(REQUEUE, { step: 33 }));
  await expect(app.alert).toContainText("could not load the recorder");
  await expect(app.editor).toContainText("One move");
  await mend();
  await app.button("Reload").click();
  await expect(app.timeline).toHaveValue("33");
});

test("an edit tries the recorder again, and the message goes when it has loaded", async ({
  app,
  page,
  context,
}) => {
  const mend = await drop(context, /recorder\.worker/);
  await page.goto(app.link(REQUEUE));
  await expect(app.alert).toContainText("could not load the recorder");
  await expect(page.locator(".cm-content")).toBeVisible();
  await mend();
  await app.type(`${REQUEUE}// mine`);
  await expect(app.alert).toHaveCount(0);
});

test("a dismissed failure is tried again when its part is next asked for", async ({ app, page, context }) => {
  await app.open(REQUEUE);
  const mend = await drop(context, /Gallery/);
  await app.button("Lessons").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("could not load the lessons");
  await page.keyboard.press("Escape");
  await app.button("Dismiss").click();
  await expect(app.alert).toHaveCount(0);
  await mend();
  await app.button("Lessons").click();
  await expect(page.locator(".thumbnail").first()).toBeVisible();
});

test("the page tries again by itself when the network comes back", async ({ app, page, context }) => {
  await app.open(REQUEUE);
  await expect(app.button("requeue")).toBeVisible();
  await expect(page.locator(".cm-content")).toBeVisible();
  await context.setOffline(true);
  await app.button("Keyboard shortcuts").click();
  await expect(app.alert).toContainText("a dialog");
  await context.setOffline(false);
  await expect(page.getByRole("dialog")).toContainText("Out of the call");
});

for (const file of ASSETS.filter((name) => /^index-.*\.js$|\.css$/.test(name))) {
  test(`without its first ${file.split(".").at(-1)} file the page says so, and Reload starts it`, async ({
    app,
    page,
    context,
  }) => {
    const mend = await drop(context, `**/${file}`);
    await page.goto(app.link(REQUEUE, { step: 33 }));
    await expect(app.alert).toContainText(`could not load ${file}`);
    await mend();
    await Promise.all([page.waitForEvent("load"), app.button("Reload").click()]);
    await expect(app.timeline).toHaveValue("33");
    await expect(app.alert).toHaveCount(0);
  });
}
