import { describe, expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { narrate } from "../../src/scene/read/narration.ts";
import { runningCalls } from "../../src/scene/read/running.ts";
import { Stage } from "../../src/scene/stage.ts";
import { samplesIn } from "../language/samples.ts";
import { LESSONS, lessonText } from "../lessons/lessons.ts";
import { LAPTOP, textsOf } from "./geometry.ts";

const PRELUDE = `#include <assert.h>
#include <stdlib.h>
#include <string.h>
enum colour { RED, BLACK } colour = BLACK;
typedef struct node { int key; struct node *next; } Node;
int arr[] = {3, 10, 17}, j = 1, pivot = 17, zero;
int twice(int n) { return n > 100 ? 0 : 2 * n; }
Node *head = calloc(1, sizeof *head);
head->key = 30;
`;

async function narrationsOf(source) {
  const stage = await Stage.of(record(source));
  return Array.from({ length: stage.recording.lastStep + 1 }, (_, step) => narrate(stage.snapshot(step)));
}

describe("a test shows its values", () => {
  test.each([
    ["arr[j] < pivot", "10 < 17 is true"],
    ["j > 1 && arr[j] < pivot", "1 > 1 && … is false"],
    ["!(zero || j == 1)", "!(0 || 1 == 1) is false"],
    ["j++ < 2", "1 < 2 is true"],
    ["j > 0 && twice(arr[j]) > twice(j)", "1 > 0 && 20 > 2 is true"],
    ["head->next != NULL", "NULL != NULL is false"],
    ["head", "node 30 is true"],
    ["arr + j == &arr[2]", "&arr[1] == &arr[2] is false"],
    ["colour == RED", "BLACK == RED is false"],
    ["\"abc\"[j] != 'b'", "'b' != 'b' is false"],
    ["j / 4.0 < 0.5", "0.25 < 0.5 is true"],
    ["(unsigned long)-j > 5", "18446744073709551615 > 5 is true"],
  ])("%s", async (condition, values) => {
    const narrations = await narrationsOf(`${PRELUDE}if (${condition}) zero = 1;\nzero = 2;`);
    const { text, test } = narrations.findLast((narration) => narration.test);
    expect([text, test]).toEqual([`\`${condition}\``, values]);
  });

  test("in a lab's own code too", async () => {
    const narrations = await narrationsOf("#pragma lab cons words=4\nint l = cons(1, nil);\nused();");
    expect(narrations.map(({ test }) => test)).toContain("2 === nil is false");
  });

  test.each([
    ["arr[j] > pivot", "`assert(arr[j] > pivot)` failed: `10 > 17` is false."],
    ["head && twice(j) == 3", "`assert(head && twice(j) == 3)` failed: `head && 2 == 3` is false."],
    ["0", "`assert(0)` failed."],
  ])("and so does a failed assert(%s)", (condition, message) => {
    expect(record(`${PRELUDE}assert(${condition});`).findings[0].message).toBe(message);
  });
});

test.each([
  ["Node *p = head;", "node 30"],
  ["Node *p = malloc(sizeof *p);", "new node"],
  ["Node **p = &head->next;", "&(node 30).next"],
  ["int *p = arr + 2;", "&arr[2]"],
  ["int *p = malloc(12);", "int[3]"],
  ['char *p = strdup("fig");', '"fig"'],
  ["int (*p)(int) = twice;", "twice"],
  ["free(head); Node *p = head;", "freed node 30"],
])("%s names its target", async (code, name) => {
  const narrations = await narrationsOf(PRELUDE + code);
  expect(narrations.at(-1).changes.find((change) => change.name === "p").after).toBe(name);
});

test.each([
  ...LESSONS.map((name) => ({ name, source: lessonText(name) })),
  ...samplesIn("tests/cases/shapes"),
  ...samplesIn("tests/scene/textbook"),
])("$name has no address outside the memory view", { tags: ["long"] }, async ({ source }) => {
  const stage = await Stage.of(record(source, { awaitsInput: true }));
  for (let step = 0; step <= stage.recording.lastStep; step += 5) {
    const { figure, description } = stage.scene(step, LAPTOP);
    const { test, changes } = narrate(stage.snapshot(step));
    const locals = runningCalls(stage.snapshot(step)).flatMap((call) => call.locals);
    const words = [textsOf(figure).map(({ text }) => text), description, test, changes, locals];
    expect(JSON.stringify(words), `step ${step}`).not.toMatch(/0x[\da-f]+/);
  }
});
