/** @module-tag long */
import { expect, test } from "vitest";
import { causeIn, findingsIn } from "./marked.ts";

const NODE = "struct node { int key; struct node *next; } a, b, c;";
const RING = `${NODE} | a.next = &b; b.next = &c; | c.next = &a; //< | struct node *p = &a; int n = 0;`;
const NEXT = "int next[3] = {1, 2, -1}, i = 0; | next[2] = 1; //<";

test.each([
  `${RING} | while (p->key != 7) { if (++n % 10 == 0) puts(""); p = p->next; }`,
  `${RING} | for (; p; p = p->next) if (n++ > 0) printf(", ");`,
  `${RING} | while (p && p->next) p = p->next->next;`,
  `${RING} | int more(struct node *q) { return q != 0; } | while (more(p)) p = p->next;`,
  `${RING} | while (p) { struct node *after = p->next; n++; p = after; }`,
  `${RING} | int count(struct node *q) { if (!q) return 0; return 1 + count(q->next); } | count(p);`,
  `${RING} | for (; p; p = p->next) if (!malloc(4)) exit(1);`,
  `${NEXT} | int after(int at) { return next[at]; } | while (i >= 0) i = after(i);`,
  `${NEXT} | struct { int at; } it = {0}, *s = &it; | while (s->at != -1) s->at = next[s->at];`,
  "int cells[6] = {7, 2, 8, 4, 9, -1}; | cells[5] = 0; //< | for (int l = 0; l != -1; l = cells[l + 1]);",
  "struct { int key, next; } t[2] = {{5, 1}, {6, -1}}; | t[1].next = 1; //< | for (int i = 0; i >= 0; i = t[i].next);",
  "int up[2] = {1, 1}; | up[1] = 0; //< | int find(int x) { return up[x] == x ? x : find(up[x]); } | find(0);",
  "int main() { std::vector<int> up{1, 2, 2}; | up[2] = 0; //< | int x = 0; while (up[x] != x) x = up[x]; }",
  "struct N { N *next; }; int main() { N *h = new N{}; | h->next = h; //< | for (N *p = h; p; p = p->next) std::cout << 1; }",
])("%s is told of its cycle", (text) => {
  const finding = findingsIn(text, { steps: text.includes("find") ? 100_000 : 4000 }).at(-1);
  expect(finding.message).toContain("closed the cycle");
  expect(finding.related[0].line).toBe(causeIn(text));
});

const LONG = {
  flags: "int f[4] = {0}, s = 0; for (int r = 0; r < 99999; r++) { if (f[0]) s++; int k = 0; s += k; }",
  grid: "int main() { std::vector<std::vector<int>> g(3, std::vector<int>(3)); long s = 0; for (int r = 0; r < 99999; r++) for (int i = 0; i < 3; i++) s += g[i][0]; }",
  sieve:
    "int no[90000]; for (int i = 2; i < 90000; i++) if (!no[i]) for (int j = 2 * i; j < 90000; j += i) no[j] = 1;",
  table:
    "int t[300][300]; for (int i = 1; i < 300; i++) for (int j = 1; j < 300; j++) t[i][j] = t[i - 1][j] + t[i][j - 1];",
  "counting sort": "int v[50000], n[4]; for (int i = 0; i < 50000; i++) { int k = v[i]; n[k]++; }",
  "union-find":
    "int up[3] = {0, 0, 1}, x = 2; int find(int y) { return up[y] == y ? y : find(up[y]); } for (int r = 0; r < 99999; r++) x = find(x);",
  "laps of a ring": `${RING} | for (int r = 0; r < 99999; r++) do p = p->next; while (p != &a);`,
  "turns round a ring": `${RING} | while (p && n++ < 99999) p = p->next;`,
  "powers of a permutation": "int to[3] = {1, 2, 0}, x = 0; for (long k = 99999; k > 0; k--) x = to[x];",
  "one loop after another":
    "for (int n = 4000; n < 9000; n += 1000) { for (int i = 0; i < n; i++); for (int i = 0; i < n; i++); for (int i = 0; i < n; i++); }",
  "calls in a loop":
    "int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); } int i = 0; do fib(i); while (++i <= 40);",
};

test.each(Object.entries(LONG))("a long run is told to raise the limit: %s", (_, text) => {
  const [{ message }] = findingsIn(text, { steps: 20_000 });
  expect(message).toMatch(/only to be long: the loop on line \d+ .* Raise the limit/);
});

const UNKNOWN = {
  queens:
    "int q[12]; void put(int r) { for (int c = 0; r < 12 && c < 12; c++) { int k = 0; while (k < r && q[k] != c && abs(q[k] - c) != r - k) k++; if (k == r) { q[r] = c; put(r + 1); } } } put(0);",
  sudoku:
    "int g[81]; int fits(int at, int d) { for (int k = 0; k < 9; k++) if (g[at / 9 * 9 + k] == d || g[k * 9 + at % 9] == d) return 0; return 1; } void fill(int at) { if (at == 81) return; for (int d = 1; d <= 9; d++) if (fits(at, d)) { g[at] = d; fill(at + 1); g[at] = 0; } } fill(0);",
  "a ring and a flag": `${RING} | int done = 0; while (!done) { p = p->next; done = ++n > 99999; }`,
  "a ring with work in it": `${RING} | a.key = b.key = c.key = 99999; while (p->key--) p = p->next;`,
};

test.each(Object.entries(UNKNOWN))("a long run is told of no cycle: %s", (_, text) => {
  expect(findingsIn(text, { steps: 20_000 })[0].message).not.toContain("cycle");
});

test.each([
  "int z[3], s = 0; while (s < 9) s = s + z[0];",
  "int z[3][3], s = 0, i = 0; while (s < 9) s += z[i][0];",
  "int z[3], s = 0; while (s < 9) s = z[0];",
  `${RING} | while (1) do p = p->next; while (p != &a);`,
  `${NODE} a.next = &b; while (1) for (struct node *p = &a; p; p = p->next);`,
  "for (unsigned i = 99999; i >= 0; i--);",
  "for (unsigned char c = 0; c < 300; c++);",
  "for (int i = 0; i < 9; i--);",
  "for (int i = 1; i != 10; i += 2);",
  "for (int i = 0, n = 5; i < n; i++) n++;",
  "for (int i = 0; i < 9; i++) for (int j = 0; j < 9; i++);",
  "for (int i = 0; i < 9; i++) for (int n = 0; i == 5; ) n++;",
  "while (1) for (int i = 0; i < 100; i++);",
  "while (1) for (int i = 0; i < 1200; i++);",
  "void menu(void) { for (int i = 0; i < 100; i++); menu(); } menu();",
])("%s is told neither of a cycle nor of progress", (text) => {
  const [{ kind, message }] = findingsIn(text);
  expect(kind).toBe("step-limit");
  expect(message).not.toMatch(/cycle|to be long/);
});

test.each(["for (int i = 0; i < INT_MAX; i++);", "for (unsigned i = 0; ; i++);"])(
  "%s is not told to raise the highest limit",
  (text) => {
    const [{ message }] = findingsIn(text, { steps: 10_000_000 });
    expect(message).toContain("less to do");
    expect(message).not.toContain("#pragma");
  },
  30_000,
);
