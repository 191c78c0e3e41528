import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { Stage } from "../../src/scene/stage.ts";

/** The picture where the program calls `exit`, or else at its end. */
async function pictureOf(source) {
  const stage = await Stage.of(record(`#include <stdlib.h>\n${source}`));
  const { lists } = stage.scene(stage.recording.lastStep, { width: 960, height: 560 });
  const texts = lists.groups.flatMap(({ x, y, shapes }) =>
    shapes
      .filter(({ kind }) => kind === "text")
      .map((shape) => ({ ...shape, x: x + shape.x, y: y + shape.y })),
  );
  return { ...lists, texts, find: (wanted) => texts.find(({ text }) => text === wanted) };
}

test.each([0, 2])("a pointer to element %i of an array is a tag on that element", async (index) => {
  const { tags, find } = await pictureOf(`void f(int *p) { exit(0); }
    int main() { int a[] = {10, 11, 12, 13, 14}; f(a + ${index}); }`);
  const [{ x, shapes }] = tags;
  expect(x + shapes.find(({ kind }) => kind === "text").x).toBe(find(String(10 + index)).x);
});

test("a matrix is a grid, whatever the widths of its numbers", async () => {
  const { find } = await pictureOf("int m[2][2] = {{1000000, 2}, {3, 4}};");
  expect([find("3").x, find("4").x]).toEqual([find("1000000").x, find("2").x]);
  expect(find("4").y - find("2").y).toBe(48);
  expect(find("int[2][2]")).toBeDefined();
});

test("a variable-length array is drawn as an array, not as a pointer", async () => {
  const { find, arrows, tags } = await pictureOf(
    "int main() { int n = 2, m[n][n + 1]; m[0][2] = 8; m[1][2] = 9; exit(0); }",
  );
  expect(find("9").x).toBe(find("8").x);
  expect(find("int[2][3]")).toBeDefined();
  expect([...arrows, ...tags]).toEqual([]);
});

test("a pointer into the hidden part of a long array leads to the gap on that side", async () => {
  const { arrows, texts } = await pictureOf("int a[100], *early = a + 3, *late = a + 90; a[50] = 1;");
  const gaps = texts.filter(({ text }) => text === "…").map(({ x }) => x);
  expect(arrows.map(({ points }) => points.at(-1)[0])).toEqual(gaps);
});

test("in recursion, the waiting calls' pointers are hollow tags", async () => {
  const { tags } = await pictureOf(`void f(int *p, int n) { if (n == 0) exit(0); f(p + 1, n - 1); }
    int main() { int a[3] = {0}; f(a, 2); }`);
  expect(tags.map(({ shapes }) => shapes.find(({ kind }) => kind === "rect").fill)).toEqual([
    "paper",
    "paper",
    "ink",
  ]);
});

test("a tree is not drawn in its new shape before it rotates", async () => {
  const stage = await Stage.of(
    record(`#include <stdlib.h>
    typedef struct t { int key; struct t *left, *right; } T;
    T *leaf(int key) { T *t = calloc(1, sizeof *t); t->key = key; return t; }
    T *rotate(T *top) { T *up = top->right; top->right = up->left; up->left = top; return up; }
    T *grow(T *t) { t->right->right = leaf(33); int wait = 0; while (wait < 20) wait++; return rotate(t); }
    int main() { T *t = leaf(11); t->right = leaf(22); t = grow(t); }`),
  );
  const { steps, sites, lastStep } = stage.recording;
  const heightsAt = (step) => {
    const { groups } = stage.scene(step, { width: 960, height: 560 }).lists;
    return ["11", "22", "33"].map(
      (key) => groups.findLast(({ shapes }) => shapes.some(({ text }) => text === key)).y,
    );
  };
  const [first, second, third] = heightsAt(
    steps.site.findLastIndex((site) => sites[site >> 2].text === "wait < 20"),
  );
  expect(first < second && second < third).toBe(true);
  const [left, top, right] = heightsAt(lastStep);
  expect(top < left && left === right).toBe(true);
});

test("a string with one owner is written in it, and a shared one gets arrows", async () => {
  const { arrows, find } = await pictureOf(`struct e { char *key; } *a, *b, *c;
    a = malloc(8); b = malloc(8); c = malloc(8);
    a->key = b->key = strdup("two"); c->key = strdup("one");`);
  expect(find('&"one"')).toBeDefined();
  expect(find('&"two"')).toBeUndefined();
  expect(arrows).toHaveLength(5);
});

test("a trie's node shows its other members, and an enum its name", async () => {
  const { find } = await pictureOf(`struct t { struct t *to[26]; enum { INNER, WORD } kind; } *root;
    root = calloc(1, sizeof *root); root->to[2] = calloc(1, sizeof *root); root->to[2]->kind = WORD;`);
  for (const text of ["2:c", "INNER", "WORD"]) expect(find(text), text).toBeDefined();
});

const LIST = "struct n { struct n *next; }; int main() { struct n *l = malloc(8); l->next = calloc(1, 8);";

test("a lost node that points into a live list is marked itself", async () => {
  const { groups } = await pictureOf(`${LIST} l = l->next; exit(0); }`);
  const nodes = groups.filter(({ node }) => node < 1000);
  expect(nodes.map(({ shapes }) => [shapes[0].stroke, shapes.at(-1).text === "lost"])).toEqual([
    ["red", true],
    ["blue", false],
  ]);
});

test("what was merely never freed is not red", async () => {
  const { groups, find } = await pictureOf(`${LIST} }`);
  expect(find("never freed")).toBeDefined();
  expect(JSON.stringify(groups)).not.toContain('"red');
});
