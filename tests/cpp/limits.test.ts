/** @module-tag long */
import { expect, test } from "vitest";
import { around, expectLimited, times } from "../demo/nesting.ts";
import { outcomeOf } from "../demo/outcome.ts";
import { SHAPES } from "./nestingShapes.ts";

const IN_CPP = { name: "main.cpp" };

test.each(Object.entries(SHAPES))(
  "%s run on a small stack up to the depth where they are refused",
  (_, shape) => expectLimited(shape, IN_CPP),
);

test.each([
  ["a constructor that builds itself", "struct A { A() { A a; } }; int main() { A a; }", "stack-overflow"],
  [
    "a copy that copies itself",
    "struct A { A() {} A(const A &a) { A b = a; } }; int main() { A a, b = a; }",
    "stack-overflow",
  ],
  [
    "throwing for ever",
    "#pragma steps 9000\nint main() { for (;;) try { throw 1; } catch (int) {} }",
    "step-limit",
  ],
  ["an array too large for `new`", "int main() { new int[100000000]; }", "memory-limit"],
])("%s ends in a fault", (_, source, kind) => {
  expect(outcomeOf(source, IN_CPP).findings.at(-1)).toMatchObject({ kind });
});

test("a constant that never ends is refused", () => {
  const source = "constexpr int f() { while (true) {} return 1; }\nint a[f()];\nint main() {}";
  expect(outcomeOf(source, IN_CPP).error).toMatch(/^2:.*must be a constant/);
});

test("default arguments that double at each level are refused", () => {
  const chain = times(40, (i) => `int f${i + 1}(int = f${i}(), int = f${i}());`);
  const { error } = outcomeOf(`int f0(); ${chain}\nint main() { f40(); }`, IN_CPP);
  expect(error).toMatch(/^2:.*takes more than Memstep allows/);
});

test("nested braces do not take exponential time", () => {
  const declaration = `${around(20, "std::vector<", "int", ">")} v = ${around(20, "{", "1", "}")};`;
  expect(outcomeOf(`#include <vector>\nint main() { ${declaration} }`, IN_CPP)).toMatchObject({
    findings: [],
  });
});

test("a long chain of functions that are declared first is no nesting of templates", () => {
  const calls = times(200, (i) => `int f${i + 1}(); int f${i}() { return f${i + 1}(); }`);
  const source = `${calls} int f200() { return 7; } int main() { return f0(); }`;
  expect(outcomeOf(source, IN_CPP)).toMatchObject({ exitCode: 7 });
});
