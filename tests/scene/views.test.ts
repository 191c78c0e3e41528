import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lessonText } from "../lessons/lessons.ts";
import { pictureAt, stageOf, stepsAt } from "./pictures.ts";

/** The picture at one of the steps that a piece of code makes, by default the last. */
async function pictureIn(source, code, occurrence = -1) {
  const stage = await stageOf(source);
  return pictureAt(stage, stepsAt(stage, code).at(occurrence));
}

const lesson = (name, ...rest) => pictureIn(lessonText(`c/${name}`), ...rest);
const holding = ({ boxes }, value) => boxes.filter(({ shapes }) => shapes.some(({ text }) => text === value));
const isAmber = ({ shapes }) => shapes.some(({ fill }) => fill === "amber-soft");

test("a heap is a tree over its array, and is called one", async () => {
  const picture = await lesson("7-a-binary-heap", "int least = heap[0]", 0);
  const [root, left, right] = ["10", "40", "20"].map((key) => holding(picture, key)[0]);
  expect([left.x < root.x, root.x < right.x, root.y < left.y, left.y === right.y]).not.toContain(false);
  expect(picture.description).toContain("heap is a heap of 7.");
});

test("a write is amber in the tree and in the array, which light up as one node", async () => {
  const picture = await lesson("7-a-binary-heap", "heap[i] = key");
  const twins = holding(picture, "10").filter(isAmber);
  expect(twins).toHaveLength(2);
  expect(twins[0].node).toBe(twins[1].node);
});

test("a heap that is out of order is drawn so, with the index on the node that must rise", async () => {
  const picture = await lesson("7-a-binary-heap", "heap[i] = key");
  expect(holding(picture, "10")[0].y).toBeGreaterThan(holding(picture, "20")[0].y);
  expect(picture.standing().filter((tag) => tag === "i on 10")).toHaveLength(2);
});

test("a ring has its ends marked, and the slots that were emptied are grey", async () => {
  const { groups, tags } = await lesson("13-a-circular-queue", "enqueue(50)");
  const fillsOf = (value) =>
    groups
      .filter(({ shapes }) => shapes.some(({ text }) => text === value))
      .map(({ shapes }) => shapes[0].fill);
  expect([fillsOf("10"), fillsOf("30")]).toEqual([
    ["grey-soft", "grey-soft"],
    ["blue-soft", "blue-soft"],
  ]);
  expect(tags.map(({ shapes }) => shapes[2].text).toSorted()).toEqual(["back", "back", "front", "front"]);
});

test("path compression brings a forest's leaf up to its root", async () => {
  const stage = await stageOf(lessonText("c/11-union-find"));
  const levelsAt = (call) => {
    const { boxes } = pictureAt(stage, stepsAt(stage, "int root = x").at(call));
    return new Set(boxes.filter(({ shapes }) => shapes[0].radius === 16).map(({ y }) => y)).size;
  };
  expect([levelsAt(-5), levelsAt(-4)]).toEqual([5, 2]);
});

test("an edge is an arrow while it is stored one way, and a line once it is stored both", async () => {
  const edgesAt = async (code) => (await lesson("9-breadth-first-search", code, 0)).arrows;
  expect(await edgesAt("edge[u][v] = 1")).toMatchObject([{ isHeadless: false }]);
  expect(await edgesAt("edge[v][u] = 1")).toMatchObject([{ isHeadless: true }]);
});

test("an array that is indexed by vertex labels the vertices", async () => {
  const picture = await lesson("9-breadth-first-search", "return 0");
  expect(picture.words).toContain("second number: hops");
  expect(holding(picture, "5").some(({ shapes }) => shapes.some(({ text }) => text === "3"))).toBe(true);
});

test("a probe leaves its path, with or without a call of its own", async () => {
  const probesIn = ({ arrows }) => arrows.filter(({ key }) => key.startsWith("probe"));
  expect(probesIn(await lesson("12-probing", "return i", 4))).toHaveLength(2);
  const inline = readFileSync(new URL("../shapes/programs/hash-double-inline.c", import.meta.url), "utf8");
  expect(probesIn(await pictureIn(inline, "table[pos] = keys[i]", 3))).toHaveLength(0);
  expect(probesIn(await pictureIn(inline, "table[pos] = keys[i]", 4))).toHaveLength(3);
});

test("the bars of two swapped elements change places", async () => {
  const stage = await stageOf(lessonText("c/14-quicksort"));
  const barsAt = (code) =>
    pictureAt(stage, stepsAt(stage, code)[0])
      .groups.filter(({ key }) => key.startsWith("bar"))
      .toSorted((a, b) => a.x - b.x)
      .map(({ key }) => key);
  const [first, second, ...rest] = barsAt("int kept = a[i]");
  expect(barsAt("a[j] = kept")).toEqual([second, first, ...rest]);
});
