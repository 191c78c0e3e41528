import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

const NODE = "struct node { int key; struct node *next, *prev; };";

/** Lines are parted by ` | `. The finding is on the one marked `//!`, and one of its links is to `//<`. */
function findingsOf(text, input) {
  const lines = text.split(" | ");
  const lineOf = (mark) => lines.findIndex((line) => line.includes(mark)) + 1;
  const { findings } = reportOf(record(`${lines.join("\n")}\n#pragma steps 4000`, { input }));
  return { findings, line: lineOf("//!"), cause: lineOf("//<") };
}

test.each([
  ["int n = 2147483647; | n++; //!", "arithmetic", "wraps to -2147483648"],
  ["int f = 1; | for (int i = 2; i < 20; i++) f *= i; //!", "arithmetic", "479001600 * 13"],
  ["int n = 40; | long bit = 1 << n; //!", "arithmetic", "shifts by 40"],
  ['long n = 1L << 40; | printf("%d", n); //!', "precondition", "%d"],
  ['char s[8] = "abcdef"; | strcpy(s, s + 1); //!', "precondition", "overlap"],
  ["int a[4] = {0}; | memcpy(a + 1, a, 12); //!", "precondition", "memmove"],
  ["int i = 0; | i = i++; //!", "precondition", "changes `i` twice"],
  ["int f(int a[8]) { | return sizeof a; //! | } int b[8]; f(b);", "precondition", "pointer"],
  ['struct { char name[4]; int age; } p; | strcpy(p.name, "Grace"); //!', "out-of-bounds", "name"],
  ["char s[3] = {'a', 'b', 'c'}; | puts(s); //!", "out-of-bounds", "`'\\0'`"],
  ['char *s = strdup("abc"), *t = s; | free(s); //< | puts(t); //!', "use-after-free", "strdup"],
  ['int n = 7; | printf("%s", n); //!', "precondition", "crash"],
  ["int a[4], n = 3; | int i = n - 5; //< | n = 0; | a[i] = 1; //!", "out-of-bounds", "element -2"],
  ["int a[4], n = -7; | int i = n % 4; //< | a[i] = 1; //!", "out-of-bounds", "keeps the sign"],
  [
    `${NODE} struct node a, b; | a.next = &b; | b.next = &a; //< | int n = 0; | for (struct node *p = &a; p; p = p->next) n++; //!`,
    "step-limit",
    "closed the cycle",
  ],
  [
    "int next[3] = {1, 2, -1}, n = 0; | next[2] = 1; //< | for (int i = 0; i >= 0; i = next[i]) n++; //!",
    "step-limit",
    "closed the cycle",
  ],
  ["int i = 0, sum = 0; | while (i < 3) sum = i; //!", "step-limit", "as before"],
  [
    "int sum = 0; | int i = 0; //< | while (i < 3) sum++; //!",
    "step-limit",
    "nothing changed what `i < 3` looks at",
  ],
  [
    `${NODE} struct node b = {7}, a = {2, &b}, *p = &a; int n = 0; | while (p) { if (p->key % 2) n++; else p = p->next; } //!`,
    "step-limit",
    "nothing changed what `p` looks at",
  ],
  ["int n = 0; | while (!feof(stdin)) n++; //!", "step-limit", "what `!feof(stdin)` looks at"],
])("%s gives %s", (text, kind, words) => {
  const { findings, line, cause } = findingsOf(text);
  expect(findings).toMatchObject([{ kind, line, message: expect.stringContaining(words) }]);
  if (cause) expect(findings[0].related.map((each) => each.line)).toContain(cause);
});

test.each([
  "int on = 1, n = 0; | while (on) if (++n == 9999) break;",
  "int n = 0; | while (1) n++;",
  "int n = 0, most = 1; | while (rand() != most) n++;",
  "unsigned n = 1; | while (n != 0) n = n * 3 + 2;",
  "int n = 0; | while (!feof(stdin)) if (++n > 9999) getchar();",
])("no test is called stuck in %s", (text) => {
  expect(findingsOf(text).findings).toMatchObject([
    { message: expect.stringContaining("A loop may never end") },
  ]);
});

test("a scanf that keeps failing shows what it is stuck on", () => {
  const { findings, cause } = findingsOf(
    'int n = 1; | while (n != 0) | scanf("%d", &n); //<',
    "4\nquit\n0\n",
  );
  expect(findings).toMatchObject([{ kind: "step-limit", message: expect.stringContaining("quit") }]);
  expect(findings[0].related.map(({ line }) => line)).toContain(cause);
});

test("a leak that follows from a missing return is put under it, with no advice to free", () => {
  const { findings } = findingsOf(
    `${NODE} struct node *make(void) { | struct node *n = calloc(1, sizeof *n); | } | struct node *list = make();`,
  );
  expect(findings.map(({ kind }) => kind)).toEqual(["uninitialised-read", "leak"]);
  expect(findings[1].message).toMatch(/follows from the missing `return` in `make`\. Mend that first\.$/);
});

test.each([
  "union { int *p; unsigned long n; } u; u.p = malloc(4); assert(u.n == (unsigned long)u.p); free(u.p);",
  "int *p = malloc(4); unsigned long n; memcpy(&n, &p, 8); assert(n == (unsigned long)p); p = 0; free((int *)n);",
  "unsigned long tagged = (unsigned long)malloc(4) + 1; *(int *)(tagged - 1) = 5;",
  "unsigned h = 5381; for (int i = 0; i < 20; i++) h = h * 33 + i;",
  "int i = 0, a[2]; a[0] = i++ && i++; a[1] = (i++, i++);",
])("%s gives no finding", (text) => {
  expect(findingsOf(text).findings).toEqual([]);
});
