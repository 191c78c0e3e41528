import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, REQUEUE, test } from "./app.ts";

const MARKUP = "</script><img src=x onerror=alert(1)><b>&amp;";
const HOSTILE = `#pragma lab multiqueue names="<b>a,</text>"
/// # ${MARKUP}
/// ${MARKUP} **bold** ![picture](https://example.invalid/a.png) [link](javascript:alert(1))
label(0, "<img src=x>");
print("${MARKUP}");
`;

const pngSize = (bytes) => [16, 20].map((offset) => Buffer.from(bytes).readUInt32BE(offset));

test("the player works from disk with no network", async ({ app, stranger }, { outputDir }) => {
  await app.open(REQUEUE);
  await app.share("Export");
  const path = await app.download("HTML player", outputDir);
  await stranger.page.context().setOffline(true);
  await stranger.page.goto(pathToFileURL(path).href);
  await stranger.settle();
  await stranger.button("Go to end").click();
  await expect(stranger.output).toHaveText("0 1");
  expect(await stranger.picture()).toContain("#0 [2]; #1 [3]");
});

test("a step exports as SVG with its fonts, and as PNG", async ({ app }, { outputDir }) => {
  await app.open(REQUEUE);
  await app.share("Export");
  const svg = readFileSync(await app.download("SVG", outputDir), "utf8");
  expect(svg).toContain("The oldest goes across.");
  expect(svg).toContain("data:font/woff2");
  expect(svg).not.toContain("var(");
  expect(pngSize(readFileSync(await app.download("PNG", outputDir)))).toEqual([1920, 1080]);
});

test("a range exports as slides with one framing, a GIF and a handout", async ({ app, page }, {
  outputDir,
}) => {
  await app.open(REQUEUE);
  await app.share("Export");
  await page.getByRole("combobox", { name: "Figures" }).selectOption("One figure per operation");
  const zipped = async (name) => Object.values(unzipSync(readFileSync(await app.download(name, outputDir))));
  const framings = (await zipped("Zip of SVG slides")).map((bytes) =>
    strFromU8(bytes)
      .match(/translate\([^)]*\) scale\([^)]*\)/g)
      .join(),
  );
  expect(framings).toEqual(Array(4).fill(framings[0]));
  expect((await zipped("Zip of PNG slides")).map(pngSize)).toEqual(Array(4).fill([1920, 1080]));

  const gif = [...readFileSync(await app.download("Animated GIF", outputDir))];
  const frames = await page.evaluate(async (bytes) => {
    const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: "image/gif" });
    await decoder.tracks.ready;
    return decoder.tracks.selectedTrack.frameCount;
  }, gif);
  expect(frames).toBe(4);

  await page.goto(pathToFileURL(await app.download("Handout to print", outputDir)).href);
  await expect(page.getByRole("figure")).toHaveCount(4);
  await expect(page.getByRole("figure").last()).toContainText("Output: 0 1");
});

test("a long export shows progress and can be cancelled", async ({ app, page }) => {
  await app.open("#pragma lab multiqueue\nfor (int i = 0; i < 100; i++) requeue(0, 0);");
  await app.share("Export");
  await app.button("Animated GIF").click();
  await expect(page.getByRole("progressbar", { name: "Export" })).not.toHaveAttribute("value", "0");
  await app.button("Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
});

test("markup stays text in the page and in every export", async ({ app, page }, { outputDir }) => {
  const expectInert = async () => {
    await expect(page.locator(":root")).toContainText("</script><img src=x onerror=alert(1)>");
    await expect(page.locator("img:not(.cm-widgetBuffer), b, [href^=javascript], parsererror")).toHaveCount(
      0,
    );
  };
  await app.open(HOSTILE, { step: 999 });
  await expect(app.narration.locator("strong")).toHaveText("bold");
  await expect(app.output).toHaveText(MARKUP);
  await expectInert();
  await app.share("Export");
  const paths = [];
  for (const name of ["HTML player", "SVG", "Handout to print"])
    paths.push(await app.download(name, outputDir));
  for (const path of paths) {
    await page.goto(pathToFileURL(path).href);
    await expectInert();
  }
});
