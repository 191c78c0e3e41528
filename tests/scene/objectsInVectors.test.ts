import { describe, expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { narrate } from "../../src/scene/read/narration.ts";
import { Stage } from "../../src/scene/stage.ts";
import { flawsOf, missingArrows } from "./geometry.ts";
import { pictureAt } from "./pictures.ts";

const QUEUE = `struct Node { int key; Node *next; };
  struct Queue {
    Node *head = nullptr, *tail = nullptr;
    int size = 0;
    ~Queue() { while (head) { Node *old = head; head = head->next; delete old; } }
    void add(int key) { Node *made = new Node{key, nullptr}; (tail ? tail->next : head) = made; tail = made; }
  };`;
const BUFFER = `struct Buffer { int *data = new int[3]{7, 8, 9}; int size = 3; ~Buffer() { delete[] data; } };`;

const stageOf = (classes, main) =>
  Stage.of(
    record(`#include <bits/stdc++.h>\nusing namespace std;\n${classes}\nint main() { ${main} }`, {
      name: "main.cpp",
    }),
  );
const headlinesOf = (stage) =>
  Array.from({ length: stage.recording.lastStep }, (_, step) => narrate(stage.snapshot(step)).text);
const flawsIn = (picture) => [...flawsOf(picture.figure), ...missingArrows(picture)];

/** How many arrows lead to each node that has any. */
function arrowCounts({ links, arrows }) {
  const drawn = links.filter(({ address }) => arrows.some(({ key }) => key === `link ${address}`));
  const targets = drawn.map(({ node }) => node);
  return [...new Set(targets)].map((node) => targets.filter((each) => each === node).length).toSorted();
}

test.each(["vector<Queue> all(3);", "Queue all[3];", "map<int, Queue> all;", "vector<Queue> all(6);"])(
  "in `%s` each head and each tail has an arrow",
  async (declaration) => {
    const stage = await stageOf(
      QUEUE,
      `${declaration} for (int i = 0; i < 6; i++) all[i % 3].add(i); exit(0);`,
    );
    const picture = pictureAt(stage, stage.recording.lastStep);
    expect(arrowCounts(picture)).toEqual([1, 1, 1, 2, 2, 2]);
    expect(flawsIn(picture)).toEqual([]);
  },
);

describe.each([
  ["Queue", QUEUE, "all[0].add(1); all[0].add(2); all.emplace_back(); all[0].add(3);", "was full", [2, 3]],
  ["Buffer", BUFFER, "all.reserve(2); all[0].data[0] = 1;", "needed more room", [2]],
])("a vector of %s that grows", (name, classes, main, reason, counts) => {
  const grown = () => stageOf(classes, `vector<${name}> all(1); ${main}`);

  test("shows both blocks, whose arrows meet", async () => {
    const stage = await grown();
    const step = headlinesOf(stage).findIndex((text) => text.includes("Both copies point"));
    const picture = pictureAt(stage, step);
    expect(picture.words).toEqual(expect.arrayContaining(["all", "vector · outgrown", "new block of all"]));
    expect(arrowCounts(picture).filter((count) => count > 1)).toEqual(counts);
    for (let each = 0; each <= stage.recording.lastStep; each++)
      expect(flawsIn(pictureAt(stage, each)), `step ${each}`).toEqual([]);
  });

  test("says why it copies and destroys, and so does the finding", async () => {
    const stage = await grown();
    expect(headlinesOf(stage).filter((text) => text.startsWith("The vector"))).toEqual([
      expect.stringContaining(
        `${reason}, so each \`${name}\` is copied into a larger block, member by member.`,
      ),
      `The vector has grown into a larger block, so \`~${name}\` destroys an element of the old one.`,
    ]);
    const { message, fix } = stage.recording.findings.find(({ title }) => title === "Two owners");
    expect(message).toContain(
      `A vector ${reason}, so it copied its elements to a larger block and destroyed`,
    );
    expect(fix).not.toContain("reference");
  });
});

test("a copy or a destructor after the growth is not put down to it", async () => {
  const stage = await stageOf(
    QUEUE,
    "vector<Queue> all(1); all.reserve(4); all[0].add(1); Queue copy = all[0];",
  );
  expect(headlinesOf(stage).filter((text) => text.startsWith("The vector"))).toHaveLength(1);
  expect(stage.recording.findings[0].fix).toContain("use a reference");
});
