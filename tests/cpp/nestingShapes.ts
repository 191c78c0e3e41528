import { around, times } from "../demo/nesting.ts";

const inMain = (body, before = "") => `${before}\nint main() { ${body} }`;
const chain = (n, first, link) => `${first} ${times(n, (i) => link(i + 1, i))}`;

/** Ways to nest C++, each as a function from a depth to a program. */
export const SHAPES = {
  brackets: (n) => inMain(`return ${around(n, "(", "0", ")")};`),
  blocks: (n) => inMain(around(n, "{", "", "}")),
  tries: (n) => inMain(around(n, "try {", "throw 1;", "} catch (int) {}")),
  "range loops": (n) => inMain(`int a[1] = {}; ${"for (int x : a) ".repeat(n)};`),
  namespaces: (n) => inMain("", around(n, "namespace n {", "", "}")),
  classes: (n) => inMain("", around(n, "struct {", "int x;", "} a;")),
  "local classes": (n) => inMain(times(n, (i) => `struct S${i} { void f() {`) + "} };".repeat(n)),
  lambdas: (n) => inMain(around(n, "return [&] {", "return 0;", "}();")),
  "generic lambdas": (n) => inMain(around(n, "return [](auto) {", "return 0;", "}(1);")),
  casts: (n) => inMain(`return ${around(n, "int(", "0", ")")};`),
  "bracketed types": (n) => inMain(`return ${around(n, "(decltype(", "0", "))0")};`),
  choices: (n) => inMain(`int x = 0; (${"x ? x : ".repeat(n)}x) = 1;`),
  assignments: (n) => inMain(`int x = 0; ${around(n, "(", "x", " += 1)")};`),
  increments: (n) => inMain(`int x = 0; ${"++".repeat(n)}x;`),
  insertions: (n) => inMain(`std::cout${" << 1".repeat(n)};`, "#include <iostream>"),
  temporaries: (n) =>
    inMain(`A()${" + A()".repeat(n)};`, "struct A { ~A() {} A operator+(A) { return A(); } };"),
  "nested calls": (n) =>
    inMain(`${around(n, "f(", "A()", ")")};`, "struct A { ~A() {} }; A f(A a) { return a; }"),
  "template arguments": (n) =>
    inMain(`${around(n, "Box<", "int", ">")} b;`, "template <class T> struct Box { T item; };"),
  bases: (n) =>
    inMain(
      `S${n} s;`,
      chain(n, "struct S0 { virtual ~S0() {} };", (i, j) => `struct S${i} : S${j} {};`),
    ),
  "doubling members": (n) =>
    inMain(
      `S${n} *p = 0; if (p) *p = *p;`,
      chain(n, "struct S0 { int *p; ~S0() {} };", (i, j) => `struct S${i} { S${j} a, b; };`),
    ),
  "doubling bases": (n) =>
    inMain(
      "",
      chain(
        n,
        "struct S0 {};",
        (i, j) => `struct L${i} : S${j} {}; struct R${i} : S${j} {}; struct S${i} : L${i}, R${i} {};`,
      ),
    ),
  diamonds: (n) =>
    inMain(
      `S${n} s;`,
      chain(
        n,
        "struct S0 {};",
        (i, j) =>
          `struct L${i} : virtual S${j} {}; struct R${i} : virtual S${j} {}; struct S${i} : L${i}, R${i} {};`,
      ),
    ),
  "linked classes": (n) =>
    inMain(
      `S${n} s;`,
      chain(n, "struct S0 {};", (i, j) => `struct S${i} { S${j} ***p; };`),
    ),
  folds: (n) =>
    inMain(`sum(1${", 1".repeat(n)});`, "template <class... T> int sum(T... t) { return (t + ...); }"),
};
