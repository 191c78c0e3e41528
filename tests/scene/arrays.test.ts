import { describe, expect, test } from "vitest";
import { pictureAt, pictureOf, stageOf, stepsAt } from "./pictures.ts";

const FIVE = "int a[] = {10, 11, 12, 13, 14};";

describe("an array", () => {
  test("that fits shows every element", async () => {
    const { find, folds } = await pictureOf("int a[60]; for (int i = 0; i < 60; i++) a[i] = 100 + i;");
    for (let value = 100; value < 160; value++) expect(find(String(value)), String(value)).toBeDefined();
    expect(folds).toEqual([]);
  });

  test("that is large says how much of it the run never touches", async () => {
    const { words } = await pictureOf("int a[1000]; a[0] = 7; a[3] = 8;");
    expect(words).toEqual(expect.arrayContaining(["7", "8", "995 more"]));
  });

  test("that is too long folds around the element that is written, and the fold opens", async () => {
    const stage = await stageOf("int a[5000]; for (int i = 0; i < 5000; i++) a[i] = 10000 + i;");
    const step = stepsAt(stage, "a[i] = 10000 + i")[3333];
    const { find, folds } = pictureAt(stage, step);
    expect([find("10000"), find("13333")]).not.toContain(undefined);
    expect(find("10020")).toBeUndefined();
    expect(pictureAt(stage, step, { opened: folds[0].opens }).find("10020")).toBeDefined();
  });

  test("of arrays is a grid, whatever the widths of its numbers", async () => {
    const { find } = await pictureOf("int m[2][2] = {{1000000, 22}, {33, 44}};");
    expect([find("33").x, find("44").x]).toEqual([find("1000000").x, find("22").x]);
    expect(find("44").y).toBe(find("33").y);
  });

  test("of variable length is drawn as an array, not as a pointer", async () => {
    const { find, arrows, words } = await pictureOf(
      "int main() { int n = 2, m[n][n + 1]; m[0][2] = 8; m[1][2] = 9; exit(0); }",
    );
    expect(find("9").x).toBe(find("8").x);
    expect(words).toContain("m");
    expect(arrows).toEqual([]);
  });

  test("of structs is a table with a column for each member", async () => {
    const { find, words } = await pictureOf(
      'struct { int id; char name[20]; } all[] = {{71, "Ada"}, {72, "Bo"}};',
    );
    expect(words).toEqual(expect.arrayContaining(["all", "id", "name"]));
    expect([find("72").x, find('"Bo"').y]).toEqual([find("71").x, find("72").y]);
  });

  test("of buckets is one column, in which an empty bucket costs one cell", async () => {
    const { boxes, boxWith } = await pictureOf(`struct e { int key; struct e *next; } *table[7];
      table[3] = calloc(1, sizeof **table); table[3]->key = 99;`);
    const cells = boxes.filter((box) => box !== boxWith("99"));
    expect(new Set(cells.map(({ x }) => x)).size).toBe(1);
    expect(cells.slice(1).map(({ y }) => y)).toEqual(
      cells.slice(0, 6).map(({ y, shapes }) => y + shapes[0].height),
    );
  });

  test("on the heap goes by the expression that reaches it", async () => {
    const { words } = await pictureOf(
      "struct { int *seen; } *g = malloc(8); g->seen = calloc(3, sizeof(int));",
    );
    expect(words).toContain("g->seen");
  });

  test("keeps its cells wide enough for a value that is only there for a while", async () => {
    const stage = await stageOf(
      "int a[2]; void f() { a[0] = 123456789; a[0] = 1; a[1] = 2; } f(); a[1] = 3;",
    );
    expect(pictureAt(stage, stepsAt(stage, "a[0] = 123456789")[0]).find("123456789")).toBeDefined();
  });
});

test.each([
  ["int v = a[5];", "no [5] on 14"],
  ["int *p = a + 1, v = *(p - 3);", "no [-2] on 10"],
])("the overrun in `%s` stands at the end that it passed, and no cell is red", async (code, tag) => {
  const { standing, boxes } = await pictureOf(`int before[8]; ${FIVE} ${code}`);
  expect(standing()).toContain(tag);
  expect(JSON.stringify(boxes)).not.toContain('"red');
});

test("a node that is rehashed moves to its new bucket as it is linked in", async () => {
  const stage = await stageOf(`typedef struct e { int key; struct e *next; } E;
    E **table;
    void grow() {
      E **larger = calloc(4, sizeof *larger);
      for (E *e = table[0], *next; e; e = next) { next = e->next; e->next = larger[e->key % 4]; larger[e->key % 4] = e; }
      free(table);
      table = larger;
    }
    int main() {
      table = calloc(2, sizeof *table);
      for (int key = 20; key < 24; key += 2) { E *e = malloc(sizeof *e); *e = (E){key, table[0]}; table[0] = e; }
      grow();
    }`);
  const [linked] = stepsAt(stage, "larger[e->key % 4] = e");
  const [before, after] = [linked - 1, linked].map((step) => pictureAt(stage, step));
  const placeOf = (picture, key) => [picture.boxWith(key).x, picture.boxWith(key).y];
  expect(placeOf(after, "22")).not.toEqual(placeOf(before, "22"));
  expect(placeOf(after, "20")).toEqual(placeOf(before, "20"));
});

describe("a tag", () => {
  test.each([0, 2])("stands for a pointer to element %i", async (index) => {
    const { standing } = await pictureOf(
      `void f(int *p) { exit(0); } int main() { ${FIVE} f(a + ${index}); }`,
    );
    expect(standing()).toEqual([`p on ${10 + index}`]);
  });

  test("stands for an index, also through a parameter, and not for other integers", async () => {
    const { standing } = await pictureOf(`void f(int v[], int at, int other) { other += v[at]; exit(0); }
      int main() { ${FIVE} f(a, 3, 1); }`);
    expect(standing()).toEqual(["at on 13"]);
  });

  test("stands for the bounds that an index comes from", async () => {
    const { standing } = await pictureOf(`${FIVE} int main() {
      int low = 0, high = 4, mid = (low + high) / 2; if (a[mid]) exit(0); }`);
    expect(standing()).toEqual(["high on 14", "low on 10", "mid on 12"]);
  });

  test("stands for a struct's own index even when no code that uses it is running", async () => {
    const { standing } = await pictureOf(`struct stack { int items[4], top; };
      void push(struct stack *s, int v) { s->items[++s->top] = v; }
      int main() { struct stack s; s.top = -1; push(&s, 70); push(&s, 80); exit(0); }`);
    expect(standing()).toEqual(["top on 80"]);
  });

  test("gives the value of an index that is just off the end", async () => {
    const { words } = await pictureOf(`${FIVE} int top = -1; void push(int v) { a[++top] = v; }`);
    expect(words).toContain("top = -1");
  });

  test("for a counter that serves two arrays in turn stands on the one whose loop is running", async () => {
    const stage = await stageOf(`int main() { ${FIVE} int b[] = {20, 21, 22}, i, sum = 0;
      for (i = 0; i < 3; i++) sum += a[i];
      for (i = 0; i < 3; i++) sum += b[i]; }`);
    const standing = (code) => pictureAt(stage, stepsAt(stage, code)[1]).standing();
    expect([standing("sum += a[i]"), standing("sum += b[i]")]).toEqual([["i on 11"], ["i on 21"]]);
  });

  test("stands on the row or the column of a matrix", async () => {
    const { standing } = await pictureOf(
      "int m[2][3] = {{11, 12, 13}, {21, 22, 23}}, r = 1, c = 2, v = m[r][c];",
    );
    expect(standing()).toEqual(["c on 13", "r on 21"]);
  });

  test("is hollow for a variable of the caller", async () => {
    const { tags } = await pictureOf(
      `void f(int *q) { exit(0); } int main() { ${FIVE} int *p = a + 1; f(p + 2); }`,
    );
    expect(tags.map(({ shapes }) => `${shapes[2].text} ${shapes[1].fill}`)).toEqual(["p paper", "q ink"]);
  });
});

test("what a step reads is outlined, and what it skips is not", async () => {
  const stage = await stageOf(`${FIVE} int yes = a[1] > 99 && a[2] > 0 || a[4] > 0; int after;`);
  expect(pictureAt(stage, 2).outlined()).toEqual(["11", "14"]);
  expect(pictureAt(stage, 3).outlined()).toEqual([]);
});
