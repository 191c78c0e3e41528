/** @module-tag long */
import { expect, test } from "vitest";
import { LIMITS } from "../../src/core/index.ts";
import { around, expectLimited, onSmallStack, times } from "./nesting.ts";
import { outcomeOf } from "./outcome.ts";

const SHAPES = {
  brackets: (n) => `print(${around(n, "(", "1", ")")});`,
  blocks: (n) => around(n, "{", "", "}"),
  branches: (n) => `int x = 1; ${"if (x) ".repeat(n)} x = 2;`,
  loops: (n) => `int x = 1; ${"for (; x;) ".repeat(n)} x = 0;`,
  switches: (n) => `${"switch (1) case 1: ".repeat(n)};`,
  casts: (n) => `int x = 1; print(${"(long)(int)".repeat(n)}x);`,
  sums: (n) => `char x = 1; print(x${" + x".repeat(n)});`,
  "sums of sums": (n) => `int x = 1; print(${around(n, "(", "x", `${" + x".repeat(20)})`)});`,
  conjunctions: (n) => `int f() { return 1; } print(f()${" && f()".repeat(n)});`,
  commas: (n) => `int x = 1; x${", x++".repeat(n)};`,
  assignments: (n) => `char x = 0; ${"x += ".repeat(n)}1;`,
  choices: (n) => `int x = 0; print(${"x ? 1 : ".repeat(n)}2);`,
  calls: (n) => `int f(int x) { return x; } print(${around(n, "f(", "1", ")")});`,
  arrows: (n) => `struct n { struct n *p; } a = {&a}; a.p${"->p".repeat(n)} = 0;`,
  indices: (n) => `int a[1] = {0}; print(${around(n, "a[", "0", "]")});`,
  "compound literals": (n) => `print(${around(n, "(int){", "1", "}")});`,
  "statement expressions": (n) => `print(${around(n, "({", "1", ";})")});`,
  initialisers: (n) => `int a = ${around(n, "{", "1", "}")};`,
  pointers: (n) => `int ${"*".repeat(n)}p;`,
  parameters: (n) => `void f(${around(n, "void (*)(", "", ")")});`,
  structs: (n) => around(n, "struct {", "int x;", "} a;"),
  typedefs: (n) => `typedef int T0; ${times(n, (i) => `typedef T${i} *T${i + 1};`)}`,
  "linked structs": (n) => `${times(n, (i) => `struct s${i} { struct s${i + 1} ***p; };`)} struct s0 x;`,
  "structs with deep links": (n) =>
    `${times(n, (i) => `struct s${i} { struct s${i + 1} ${"*".repeat(50)}p; };`)} struct s0 x;`,
  headings: (n) => `${times(n, (i) => `typeof(f${i + 1}()) f${i}() {}`)} int f${n}() {}`,
  "`#if` sums": (n) => `#if ${around(n, "(", "1", `${" + 1".repeat(20)})`)}\n#endif`,
  "macro arguments": (n) => `#define F(x) x\nprint(${around(n, "F(", "1", ")")});`,
  "macro chains": (n) => `${times(n, (i) => `#define A${i} A${i + 1}\n`)} int A0;`,
  "multiset sums": (n) => `#pragma lab pool\nMultiset m; print(m${" + m".repeat(n)});`,
  handles: (n) => `#pragma lab refcount\nRef a = make("a"); a->next = a; a${"->next".repeat(n)} = NULL;`,
  "sorts in comparisons": (n) =>
    `int a[2]; int f(const void *x, const void *y) { return (qsort(a, 2, 4, f), 1)${" && a[0]".repeat(n)}; } f(0, 0);`,
};

test.each(Object.entries(SHAPES))(
  "%s run on a small stack up to the depth where they are refused",
  (_, shape) => expectLimited(shape),
);

test.each([
  ["`else if`", `int x = 0; ${"if (x) ; else ".repeat(2000)} print(1);`],
  ["`#if`", around(2000, "#if 1\n", "print(1);\n", "#endif\n")],
  ["elements", `int a[] = {${"1 + 0, ".repeat(5000)}}; print(a[4999]);`],
  ["statements", `int x; ${"x = 1 + 0;".repeat(5000)} print(x);`],
  ["recursion", "int f(int n) { return n ? f(n - 1) : 1; } print(f(20000));"],
  [
    "a list freed in one cascade",
    '#pragma lab refcount\nRef a; for (int i = 0; i < 5000; i++) { Ref b = make("b"); b->next = a; a = b; } a = NULL; print(!alive());',
  ],
])("long runs of %s are not nesting", (_, source) => {
  expect(onSmallStack(() => outcomeOf(source))).toMatchObject({ output: "1\n", findings: [] });
});

test.each([
  ["source size", " ".repeat(LIMITS.sourceBytes + 1), "at most 256 KiB"],
  [
    "macro expansion",
    `#define A0 1\n${times(60, (i) => `#define A${i + 1} A${i} A${i}\n`)}A60`,
    "62:1 Macros expand to more than 500,000 tokens",
  ],
  [
    "expansion to nothing",
    `#define A0\n${times(60, (i) => `#define A${i + 1} A${i} A${i}\n`)}A60`,
    "Macros expand to more than",
  ],
  [
    "pasting",
    `#define P(x) x##x\n#define Q(x) P(x)\n${around(40, "Q(", "a", ")")}`,
    "more than 4,096 characters",
  ],
  [
    "quoting",
    `#define P(x) #x\n#define Q(x) P(x)\n${around(60, "Q(", "a", ")")}`,
    "Macros expand to more than",
  ],
  ["a name's length", `int ${"a".repeat(5000)};`, "more than 4,096 characters"],
  [
    "a type's parts",
    `struct s0 { int a; }; ${times(40, (i) => `struct s${i + 1} { struct s${i} a, b; };`)}`,
    "4,096 parts",
  ],
  ["an array's size", "int a[1000000][1000000][1000000];", "too large"],
  ["locals", `void f() { ${times(1025, (i) => `int a${i};`)} }`, "At most 1,024 locals"],
  ["cases", `switch (0) { ${times(4097, (i) => `case ${i}:`)}; }`, "at most 4,096 cases"],
])("a file past the limit on %s is refused", (_, source, error) => {
  expect(outcomeOf(source).error).toContain(error);
});

test.each([
  ["call depth", "void f() { f(); } f();", "stack-overflow", "25,001 calls"],
  ["the stack's size", "int main() { int a[3000000]; }", "stack-overflow", "8 MiB"],
  ["a variable length", "int main() { int n = -1; int a[n]; }", "stack-overflow", "negative"],
  ["one block", "malloc(-1);", "memory-limit", "64 MiB"],
  ["one global", "int a[100000000];", "memory-limit", "64 MiB"],
  ["a global's last element", "int a[] = {[2000000000] = 1};", "memory-limit", "64 MiB"],
  ["many blocks", "for (;;) malloc(100000);", "memory-limit", "64 MiB"],
  ["output", 'for (;;) printf("%100000d", 1);', "memory-limit", "32 MiB"],
  ["a field's width", 'printf("%*d", 2000000000, 1);', "precondition", "too wide a field"],
  ["writes", "char a[1 << 20]; for (int i = 0;; i++) memset(a, i, sizeof a);", "memory-limit", "words"],
  ["steps", "for (;;);", "step-limit", "1,000,000 steps"],
  ["steps by `goto`", "again: goto again;", "step-limit", "1,000,000 steps"],
  ["steps, when it is set", "#pragma steps 10\nwhile (1);", "step-limit", "10 steps"],
  [
    "work in scans",
    "char a[1 << 20]; memset(a, 1, sizeof a - 1); for (;;) strlen(a);",
    "step-limit",
    "too much",
  ],
  ["work in formats", 'for (;;) snprintf(0, 0, "%1000000d", 1);', "step-limit", "too much"],
  ["work in large locals", "for (;;) { char a[1 << 20]; }", "step-limit", "too much"],
  ["work in large blocks", "for (;;) free(malloc(1 << 20));", "step-limit", "too much"],
])("a run past the limit on %s ends in a fault", (_, source, kind, words) => {
  expect(outcomeOf(source).findings.at(-1)).toMatchObject({ kind, message: expect.stringContaining(words) });
});
