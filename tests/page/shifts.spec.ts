import { launchOptions } from "../../scripts/browser.js";
import { expect, test } from "./app.ts";
import { DEMOS } from "./demos.ts";

// This needs the browser that users have. The headless shell reports shifts that it does not.
test.use({ viewport: { width: 1366, height: 768 }, launchOptions: launchOptions() });

for (const [name, source] of Object.entries(DEMOS)) {
  for (const mode of [undefined, "present", "embed"]) {
    test(`${name}, ${mode ?? "edit"}: nothing shifts while the page loads`, async ({
      app,
      page,
      context,
    }) => {
      // Each file waits for a painted frame, so that every stage of loading is laid out on screen.
      await context.route(/assets/, async (route) => {
        if (!/index-|style-/.test(route.request().url()))
          await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
        await route.continue();
      });
      await page.goto(app.link(source, { mode, step: 9999 }), { waitUntil: "networkidle" });
      await expect(app.finding).toBeVisible();
      await expect(page.locator(".segment").first()).toBeVisible();
      if (mode !== "embed") await expect(page.getByRole("separator").first()).toBeAttached();
      if (!mode) await expect(app.editor).toBeVisible();
      const shifted = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: "layout-shift", buffered: true });
        return observer
          .takeRecords()
          .flatMap(({ sources }) => sources.map(({ node }) => node?.outerHTML ?? node?.data));
      });
      expect(shifted).toEqual([]);
    });
  }
}
