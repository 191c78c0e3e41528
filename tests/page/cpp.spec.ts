import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { lessonText } from "../lessons/lessons.ts";
import { expect, test } from "./app.ts";

const NAMES = `#include <iostream>
#include <map>
#include <string>
struct Tally { int total = 0; void add(int amount) { total += amount; } };
int main() {
  std::map<std::string, int> ages;
  ages["Ada"] = 36;
  ages["Alan"] = 41;
  Tally tally;
  tally.add(ages["Ada"]);
  std::cout << tally.total << '\\n';
  return 0;
}
`;

const fileOf = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function stepUntil(app, words) {
  await expect(async () => {
    await app.button("Step forward").click();
    expect(await app.picture()).toContain(words);
  }).toPass({ intervals: [0] });
}

test("the C++ part loads for a C++ program, and for no other", async ({ app, context }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  const cppParts = () => requests.filter((url) => /assets\/cpp-/.test(url));
  await app.open();
  await app.type(lessonText("c/1-reversing-a-list"));
  await app.button("Go to end").click();
  await expect(app.output).toContainText("4");
  expect(cppParts()).toEqual([]);
  await app.type(NAMES);
  await expect.poll(cppParts).not.toEqual([]);
});

test("a map opens to its real tree, by a click or from the picture in words", async ({ app }) => {
  await app.open(NAMES);
  await stepUntil(app, '"Alan", 41');
  await app.diagram.locator(".figure g.acts").filter({ hasText: "ages" }).click();
  await expect.poll(() => app.picture()).toContain("ages.root points to");
  await app.button("The picture in words").click();
  await app.button("The real blocks of ages").click();
  await expect.poll(() => app.picture()).toContain("ages is map · 2");
});

test("C++ files can be opened and added, and a single one is saved as C++", async ({ app, page }, {
  outputDir,
}) => {
  await app.open();
  await app.share("Files");
  await page
    .getByRole("dialog")
    .locator('input[data-purpose="files"]')
    .setInputFiles(fileOf("names.cpp", NAMES));
  await expect(app.editor).toContainText("Tally");
  await app.share("Files");
  expect(await app.download("Save as a .cpp file", outputDir)).toMatch(/\.cpp$/);
  await page.keyboard.press("Escape");
  await app.type('#include "twice.hpp"\n#include <iostream>\nint main() { std::cout << twice(21); }');
  await page
    .locator('input[data-purpose="add"]')
    .setInputFiles(fileOf("twice.hpp", "template <class T> T twice(T x) { return x + x; }"));
  await expect(async () => {
    await app.button("Go to end").click();
    await expect(app.output).toHaveText("42", { timeout: 500 });
  }).toPass();
});

test("the editor highlights C++, and completes members and the library's names", async ({ app, page }) => {
  await app.open(NAMES);
  await expect(page.locator(".cm-content .keyword").filter({ hasText: /^struct$/ })).toBeVisible();
  await page.locator(".cm-line").filter({ hasText: "return 0;" }).click();
  for (const [typed, offered] of [
    ["tally.", ["add", "total"]],
    [" ages.low", ["lower_bound"]],
    [" std::unordered_m", ["unordered_map"]],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.getByRole("listbox").getByRole("option")).toHaveText(offered);
  }
});

test.describe("with the offline copy", () => {
  test.use({ serviceWorkers: "allow" });

  test("a C++ lesson opens offline, and its exported player runs from disk", async ({
    app,
    page,
    context,
    stranger,
  }, { outputDir }) => {
    await app.open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.goto("about:blank");
    await app.open();
    await app.button("Lessons").click();
    await page.getByRole("button", { name: /^A vector grows/ }).click();
    await expect(app.narration).toContainText("A vector grows");
    await app.share("Export");
    const path = await app.download("HTML player", outputDir);
    await stranger.page.context().setOffline(true);
    await stranger.page.goto(pathToFileURL(path).href);
    await stranger.settle();
    await stranger.button("Go to end").click();
    await expect(stranger.finding).toContainText("best");
    expect(await stranger.picture()).toContain("marks (vector · 5 of 8): 72, 90, 64, 58, 77, spare");
  });
});

test("a step of a C++ program exports as SVG", async ({ app }, { outputDir }) => {
  await app.open(lessonText("cpp/5-a-vector-grows"), { step: 10 });
  await app.share("Export");
  const svg = readFileSync(await app.download("SVG", outputDir), "utf8");
  for (const words of ["vector · 5 of 8", "old block", "&#38;best"]) expect(svg).toContain(words);
});
