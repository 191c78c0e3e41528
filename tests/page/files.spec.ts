import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { demoOf, encodeLink } from "memstep";
import { App, expect, test } from "./app.ts";

const tabsOf = ({ page }) => page.getByRole("navigation", { name: "Program files" });
const shownTab = (app) => tabsOf(app).locator('[aria-current="true"]');
const folderOf = (name) => new URL(`../cases/files/${name}`, import.meta.url).pathname;

/** A real drop from the desktop, which is the only kind that can hold a folder. */
async function drop({ page, editor }, path) {
  await editor.waitFor();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 700, y: 400, data });
}

async function pick(app, files) {
  await app.share("Files");
  await app.page.getByRole("dialog").locator('input[data-purpose="files"]').setInputFiles(files);
}

const fileOf = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

test("a dropped folder steps across its files, and its link opens in a clean profile", async ({
  app,
  page,
  browser,
}) => {
  await app.open();
  await drop(app, folderOf("adt-by-value"));
  await expect(tabsOf(app).getByRole("button")).toHaveText(["main.c", "set.c", "set.h"]);
  await app.settle();
  await app.button("Step forward").click();
  await app.button("Step forward").click();
  await expect(shownTab(app)).toHaveText("set.c");
  await expect(page.locator(".cm-line.current")).toContainText("set_new");

  await page.locator(".cm-lineNumbers").getByText("12", { exact: true }).click();
  await app.button("Go to start").click();
  await expect(shownTab(app)).toHaveText("main.c");
  await page.keyboard.press("F8");
  await expect(page.locator(".cm-line.current")).toContainText("at = made");

  await page
    .getByRole("button", { name: /Leak: allocated on line 9 of set\.c/ })
    .first()
    .click();
  await expect(app.finding).toContainText("changed only its own copy");
  const step = await app.step();
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  const context = await browser.newContext();
  const other = new App(await context.newPage(), app.url);
  await other.page.goto(link);
  await other.settle();
  expect(await other.step()).toBe(step);
  await expect(tabsOf(other).getByRole("button")).toHaveCount(3);
  await expect(other.finding).toContainText("line 9 of set.c");
  await context.close();
});

test("files are added, renamed and deleted, each with undo, and kept over a reload", async ({
  app,
  page,
}) => {
  await page.goto(app.link('#include "n.h"\nint main(void) { printf("%d", N); }'));
  await expect(app.alert).toContainText("no file n.h");
  await app.button("New file").click();
  await page.getByLabel("File name").fill("m.h");
  await page.keyboard.press("Enter");
  await app.editor.fill("#define N 7");
  await app.button("Rename m.h").click();
  await page.getByLabel("File name").fill("n.h");
  await page.keyboard.press("Enter");
  await app.settle();
  await app.button("Go to end").click();
  await expect(app.output).toHaveText("7");

  await tabsOf(app).getByRole("button", { name: "n.h" }).click();
  await app.button("Delete n.h").click();
  await expect(tabsOf(app)).toHaveCount(0);
  await app.button("Undo").click();
  await expect(app.editor).toHaveText("#define N 7");
  await app.button("Undo").click();
  await expect(shownTab(app)).toHaveText("m.h");

  await page.goto(app.url);
  await expect(tabsOf(app).getByRole("button")).toHaveText(["main.c", "m.h"]);
});

test("a zip with several mains asks which to run, and says what it skipped", async ({ app, page }) => {
  await app.open();
  const program = (n) => strToU8(`int main(void) { printf("${n}"); }`);
  await pick(app, [
    fileOf(
      "lab.zip",
      zipSync({ "lab/one.c": program(1), "lab/two.c": program(2), "lab/one.o": strToU8("x") }),
    ),
  ]);
  await expect(page.locator(".toast[role=alert]")).toContainText("Skipped lab/one.o");
  await app.button("Run two.c").click();
  await app.settle();
  await app.button("Go to end").click();
  await expect(app.output).toHaveText("2");
});

test("a C++ folder has room for its input, and the answer leads to the file at fault", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.open();
  await pick(app, [
    fileOf(
      "main.cpp",
      `#include <fstream>
#include <iostream>
int share(int whole, int parts);
int main() { std::ifstream in("n.txt"); int a, b; in >> a; std::cin >> b; return share(a, b); }`,
    ),
    fileOf("share.cpp", "int share(int whole, int parts) { return whole / parts; }"),
    fileOf("n.txt", "12\n"),
    fileOf("main.o", "x"),
  ]);
  const note = page.getByText("Skipped");
  await expect(note).toBeVisible();
  await app.button("Go to the prompt").click();
  await expect(note).toHaveCount(0);

  const input = page.getByRole("textbox", { name: "Input" });
  const [line, files] = [await input.boundingBox(), await page.locator(".data-files").boundingBox()];
  expect(line.y + line.height).toBeLessThanOrEqual(files.y);
  await input.fill("0");
  await input.press("Enter");
  await expect(app.finding).toContainText("share.cpp");
  await expect(shownTab(app)).toHaveText("share.cpp");
});

test("an unsure code page is named, and can be changed", async ({ app, page }) => {
  await app.open();
  await pick(app, [fileOf("a.c", Buffer.from("// \xe4\xe0\nint main(void) {}", "latin1"))]);
  await page.getByLabel("read it as").selectOption({ label: "Western European" });
  await expect(app.editor).toContainText("äà");
  await page.getByLabel("read it as").selectOption({ label: "Cyrillic" });
  await expect(app.editor).toContainText("да");
});

test("a file shows its position and what was written by each step, and can be downloaded", async ({
  app,
  page,
}, testInfo) => {
  const source = 'int main(void) {\nFILE *f = fopen("<b>.txt", "a");\nfputs("<i>two", f);\nfclose(f);\n}';
  await page.goto(
    encodeLink(app.url, { ...demoOf(source), files: [{ name: "<b>.txt", text: "one " }] }, { step: 2 }),
  );
  const files = page.getByRole("region", { name: "Files", exact: true });
  await expect(files).toContainText('"a", at 4 of 4');
  await app.button("Step forward").click();
  await expect(files.locator("mark")).toHaveText("<i>two");
  const path = await app.download("Download <b>.txt", testInfo.outputDir);
  expect(readFileSync(path, "utf8")).toBe("one <i>two");
  await app.button("Step back").click();
  await expect(files.locator("pre")).toHaveText("one ");
});

test("a new program replaces a folder, and pasted text starts at its first step and names the file it misses", async ({
  app,
  page,
}) => {
  await app.open();
  await drop(app, folderOf("adt-by-value"));
  await expect(tabsOf(app).getByRole("button")).toHaveCount(3);
  await app.button("New program").click();
  await expect(tabsOf(app)).toHaveCount(0);
  await app.settle();
  await app.button("Go to end").click();
  await expect(app.timeline).not.toHaveValue("0");

  await app.editor.press("ControlOrMeta+a");
  await app.editor.evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, '#include <stdio.h>\nint main(void) {\n  FILE *in = fopen("grades.txt", "r");\n  if (!in) return 1;\n}');
  const missing = page.getByRole("button", { name: /No file grades\.txt/ });
  await expect(missing).toBeVisible();
  await expect(app.timeline).toHaveValue("0");
  await missing.click();
  await expect(app.editor.locator(".current")).toContainText("fopen");

  await app.editor.press("ControlOrMeta+End");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.type('fopen("Main.c", "r");');
  await expect(page.getByRole("button", { name: /No file Main\.c\. Did you mean main\.c\?/ })).toBeVisible();

  await app.editor.press("ControlOrMeta+End");
  await page.keyboard.type("}");
  await expect(app.alert).toBeVisible();
  await expect(app.editor.locator(".current")).toHaveCount(0);
});
