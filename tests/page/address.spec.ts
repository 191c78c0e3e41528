import { decodeLink } from "memstep";
import { expect, REQUEUE, test } from "./app.ts";

/** Runs in the page. While `window.isThrottled` is set, writes are refused in one browser's manner. */
function throttle(throws) {
  const replaceState = history.replaceState.bind(history);
  window.refusals = 0;
  history.replaceState = (...parameters) => {
    if (!window.isThrottled) return replaceState(...parameters);
    window.refusals++;
    if (throws) throw new DOMException("Too many calls", "SecurityError");
  };
}

const linkIn = async (page) => decodeLink(await page.evaluate(() => location.href));

for (const [manner, throws] of [
  ["ignores", false],
  ["throws at", true],
]) {
  test(`the address ends up right in a browser that ${manner} the last write`, async ({ app, page }) => {
    await page.addInitScript(throttle, throws);
    await app.open(REQUEUE, { step: 30 });
    await page.evaluate(() => (window.isThrottled = true));
    await app.type(`${REQUEUE}// mine`);
    await app.timeline.fill("33");
    const refusals = await page.evaluate(() => window.refusals);
    await page.waitForFunction((before) => window.refusals > before + 1, refusals);
    expect((await linkIn(page)).view.step).toBe(30);
    await page.evaluate(() => (window.isThrottled = false));
    await expect
      .poll(() => linkIn(page))
      .toMatchObject({ demo: { source: `${REQUEUE}// mine` }, view: { step: 33 } });
  });
}

test("a link that is opened while a write is refused wins over that write", async ({ app, page }) => {
  await page.addInitScript(throttle, false);
  await app.open(REQUEUE, { step: 30 });
  await page.evaluate(() => (window.isThrottled = true));
  await app.timeline.fill("33");
  await app.open("int other = 1;", { step: 1 });
  await page.evaluate(() => (window.isThrottled = false));
  await expect(app.timeline).toHaveValue("1");
  await app.button("Go to start").click();
  await expect
    .poll(() => linkIn(page))
    .toMatchObject({ demo: { source: "int other = 1;" }, view: { step: 0 } });
});
