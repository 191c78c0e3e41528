import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { flawsOf, missingArrows } from "./geometry.ts";
import { pictureAt, stageOf, stepsAt } from "./pictures.ts";

function soundStage(name) {
  const source = readFileSync(new URL(`../pools/programs/${name}.c`, import.meta.url), "utf8");
  return stageOf(source.replace(/.*/, "#define BUG 0"));
}

async function wordsAt(name, code) {
  const stage = await soundStage(name);
  return pictureAt(stage, stepsAt(stage, code).at(-1)).description.join(" ");
}

test("a tree in parallel arrays is a tree, beside its free list", async () => {
  const words = await wordsAt("parallel-tree", "root = insert(root, 65)");
  expect(words).toContain("Its cells in use make 1 tree.");
  expect(words).toMatch(/from left to right: .*30.*40.*50.*60.*65.*70.*80/);
  expect(words).toContain("7 in use and 2 free");
});

test("the cells of a list of chunks are nodes of their own lists", async () => {
  expect(await wordsAt("linked-chunks", "return 0")).toMatch(/waiting.*30.*20.*10/);
});

test("a last element that heads the list in use stands at its front", async () => {
  expect(await wordsAt("two-heads", "putchar(list[i].data)")).toMatch(/list\[11]\.cur.*'e'.*'c'.*'x'/);
});

test("cells that were carved on demand are in use, and joined by their own link", async () => {
  const stage = await soundStage("link-of-its-own");
  const words = pictureAt(stage, stepsAt(stage, "int top = head")[0]).description.join(" ");
  expect(words).toContain("5 in use and 0 free");
  expect(words).toMatch(/head.*90.*80.*70/);
});

test("the cells of a store that were never handed out are grey", async () => {
  const stage = await soundStage("carved-on-demand");
  const { boxes } = pictureAt(stage, stepsAt(stage, "int sum = first->count + second->count")[0]);
  const cells = boxes.filter(({ shapes }) => shapes.some(({ text }) => text?.startsWith("store[")));
  expect(cells.map(({ shapes }) => shapes[0].stroke)).toEqual(["blue", "blue", "grey", "grey"]);
});

test.each(["parallel-tree", "linked-chunks", "two-heads"])("every step of %s is clean", async (name) => {
  const stage = await soundStage(name);
  for (let step = 0; step <= stage.recording.lastStep; step++) {
    const picture = pictureAt(stage, step);
    expect([...flawsOf(picture.figure), ...missingArrows(picture)], `step ${step}`).toEqual([]);
  }
});
