import { describe, expect, test } from "vitest";
import { movedNodes, PHONE } from "./geometry.ts";
import { pictureAt, pictureOf, stageOf, stepsAt } from "./pictures.ts";
import { list, tree } from "./samples.ts";

const TREE = `typedef struct t { int height, key; struct t *left, *right; } T;
  T *leaf(int key) { T *t = calloc(1, sizeof *t); t->key = key; return t; }
  T *find(T *t, int key) { if (key == t->key) exit(0); return find(key < t->key ? t->left : t->right, key); }`;

/** The steps at which any node moves. */
function stepsThatMove(stage) {
  const scenes = Array.from({ length: stage.recording.lastStep }, (_, step) => pictureAt(stage, step));
  return [...scenes.keys()].filter(
    (step) => step > 0 && movedNodes(scenes[step - 1], scenes[step]).length > 0,
  );
}

describe("a tree", () => {
  const THREE = `${TREE} int main() { T *root = leaf(20); root->left = leaf(10); root->right = leaf(30);
    root->right->left = leaf(25); root->height = 3; find(root, 25); }`;

  test("shows the member that it is searched by, and its other values beside that", async () => {
    const { boxWith, words } = await pictureOf(THREE);
    expect(boxWith("10").x < boxWith("20").x && boxWith("20").x < boxWith("30").x).toBe(true);
    expect(boxWith("25").x).toBeLessThan(boxWith("30").x);
    expect(words).toEqual(expect.arrayContaining(["3", "beside each key: height"]));
  });

  test("marks the path of the waiting calls, which fold and open again", async () => {
    const { arrows, boxWith, words, folds } = await pictureOf(THREE);
    expect(arrows.filter(({ width }) => width > 3).map(({ from }) => from)).toEqual([
      boxWith("20").key,
      boxWith("30").key,
    ]);
    expect(words).toEqual(expect.arrayContaining(["find(→20, 25)", "find(→30, 25)", "→ t 25"]));
    expect((await pictureOf(THREE, { opened: folds[0].opens })).words).toContain("→ t 20");
  });

  test("keeps its old shape while it rotates, and then moves once", async () => {
    const stage = await stageOf(`${TREE}
      T *rotate(T *top) { T *up = top->right; top->right = up->left; up->left = top; return up; }
      T *grow(T *t) { t->right->right = leaf(33); int wait = 0; while (wait < 20) wait++; return rotate(t); }
      int main() { T *t = leaf(11); t->right = leaf(22); t = grow(t); t->height = 1; }`);
    const heightsAt = (step) => ["11", "22", "33"].map((key) => pictureAt(stage, step).boxWith(key).y);
    const [first, second, third] = heightsAt(stepsAt(stage, "return up")[0]);
    expect(first < second && second < third).toBe(true);
    const [done] = stepsAt(stage, "t = grow(t)");
    const [left, top, right] = heightsAt(done);
    expect(top < left && left === right).toBe(true);
    expect(stepsThatMove(stage).filter((step) => step >= stepsAt(stage, "int wait = 0")[0])).toEqual([done]);
  });

  test("moves at most once for each insertion", async () => {
    expect(stepsThatMove(await stageOf(tree(10))).length).toBeLessThanOrEqual(10);
  });

  test("that is a trie has its letters for keys, and rings the ends of words", async () => {
    const { boxWith } =
      await pictureOf(`struct t { struct t *to[26]; _Bool isWord; } *root = calloc(1, sizeof *root);
      root->to[2] = calloc(1, sizeof *root); root->to[2]->to[0] = calloc(1, sizeof *root);
      root->to[2]->to[0]->isWord = 1; int done;`);
    const outlines = (letter) =>
      boxWith(letter).shapes.filter(({ kind, stroke }) => kind === "rect" && stroke).length;
    expect([outlines("c"), outlines("a")]).toEqual([1, 2]);
  });
});

describe("a list", () => {
  test("that wraps keeps its members in one order", async () => {
    const { boxes } = await pictureOf(list(14));
    const nodes = boxes.filter(({ node }) => node < 1000);
    const offsets = ({ shapes }) =>
      shapes.flatMap(({ subject, x }) => (subject ? `${subject.size} at ${x}` : [])).join();
    expect(new Set(nodes.map(({ y }) => y)).size).toBeGreaterThan(1);
    expect(new Set(nodes.map(offsets)).size).toBe(1);
  });

  test("is reduced to its keys before any of it folds", async () => {
    const { folds, find } = await pictureOf(list(45));
    expect(folds).toEqual([]);
    for (let key = 0; key < 45; key++) expect(find(String(key)), String(key)).toBeDefined();
  });

  test("that is too long says what is folded, and opens it", async () => {
    const { words, folds, find } = await pictureOf(list(500));
    expect(words.filter((word) => word.endsWith(" more"))).toEqual([expect.stringMatching(/^49\d more$/)]);
    expect(find("490")).toBeUndefined();
    expect((await pictureOf(list(500), { opened: folds[0].opens })).find("490")).toBeDefined();
  });

  test("pans on a phone to the node that is written, at a scale that can be read", async () => {
    const stage = await stageOf(
      `${list(4).replace(/}\s*$/, "")} head->next->next->next->value = 77; int after = 0; }`,
    );
    const { framing, boxWith } = pictureAt(
      stage,
      stepsAt(stage, "head->next->next->next->value = 77")[0],
      PHONE,
    );
    const { x, shapes } = boxWith("77");
    expect(x * framing.scale + framing.x).toBeGreaterThanOrEqual(0);
    expect((x + shapes[0].width) * framing.scale + framing.x).toBeLessThanOrEqual(PHONE.width);
  });
});

test("a deep recursion keeps the running call and counts the rest", async () => {
  const { words, framing } = await pictureOf(
    "int a[3]; void down(int n) { if (!n) exit(0); down(n - 1); } down(500);",
  );
  expect(words).toEqual(expect.arrayContaining(["down(1)", "n", "a"]));
  const counted = Number(words.find((word) => word.endsWith("more calls")).split(" ")[0]);
  expect(counted + words.filter((word) => word.startsWith("down")).length).toBe(501);
  expect(framing.overflows).toBe(false);
});

test("a pointer to another call's variable is an arrow to it", async () => {
  const { arrows } = await pictureOf(
    "void swap(int *a, int *b) { exit(0); } int main() { int x = 1, y = 2; swap(&x, &y); }",
  );
  expect(arrows).toHaveLength(2);
});

test("a string with one owner is written in it, and a shared one gets arrows", async () => {
  const { arrows, find } = await pictureOf(`struct e { char *key; } *a, *b, *c;
    a = malloc(8); b = malloc(8); c = malloc(8);
    a->key = b->key = strdup("two"); c->key = strdup("one");`);
  expect(find('"one"')).toBeDefined();
  expect(arrows).toHaveLength(2);
});

test("a number behind a node's `void *` is written in the node, and names it", async () => {
  const { words, arrows } = await pictureOf(`struct n { void *data; struct n *next; };
    void f(struct n *at) { exit(0); }
    int main() { int *seven = malloc(4); *seven = 7; struct n *l = calloc(1, sizeof *l); l->data = seven; f(l); }`);
  expect(words).toEqual(expect.arrayContaining(["→7", "→ n 7"]));
  expect(arrows).toHaveLength(1);
});

test("a block that is too small for its struct says so, and hatches what is missing", async () => {
  const { words } = await pictureOf(
    "struct n { int key; struct n *next; } *p = malloc(sizeof p); p->key = 1; p->next = 0;",
  );
  expect(words).toEqual(expect.arrayContaining(["only 8 of 16 bytes", "key", "next"]));
});

test("a statement of main shows its write before any node moves", async () => {
  const stage = await stageOf(
    `${list(4).replace(/}\s*$/, "")} head->next = head->next->next; int after = 0; after++; }`,
  );
  const [cut] = stepsAt(stage, "head->next = head->next->next");
  expect(stepsThatMove(stage).filter((step) => step >= cut)).toEqual([cut + 1]);
});

const LIST = "struct n { struct n *next; }; int main() { struct n *l = malloc(8); l->next = calloc(1, 8);";

test("a lost node that points into a live list is marked itself", async () => {
  const { boxes } = await pictureOf(`${LIST} l = l->next; exit(0); }`);
  const nodes = boxes.filter(({ node }) => node < 1000);
  expect(nodes.map(({ shapes }) => [shapes[0].stroke, shapes.at(-1).text === "lost on line 2"])).toEqual([
    ["red", true],
    ["blue", false],
  ]);
});

test("what was merely never freed is not red", async () => {
  const { groups, words } = await pictureOf(`${LIST} }`);
  expect(words).toContain("never freed");
  expect(JSON.stringify(groups)).not.toContain('"red');
});
