import { expect, test } from "vitest";
import { LIMITS } from "../../src/core/index.ts";
import { outcomeOf } from "../demo/outcome.ts";
import { markedLine } from "./rejected/markedLine.ts";
import { MISTAKES } from "./rejected/mistakes.ts";
import { UNSUPPORTED } from "./rejected/unsupported.ts";

const outcomeInCpp = (source) => outcomeOf(source, { name: "main.cpp" });

test.each(MISTAKES)("%s gets a short message at its line", (_, source, ...words) => {
  const { error } = outcomeInCpp(source);
  expect(error).toMatch(new RegExp(`^${markedLine(source)}:`));
  for (const word of words) expect(error).toContain(word);
  expect(error).not.toMatch(/__|does not support/);
  expect(error.length).toBeLessThan(400);
});

test.each(UNSUPPORTED)("%s is refused by name", (feature, source) => {
  const { error } = outcomeInCpp(source);
  expect(error).toMatch(new RegExp(`^${markedLine(source)}:\\d+ Memstep does not support`));
  expect(error).toContain(feature);
});

const RECURSIONS = {
  class: (depth) => `template <int N> struct Sum { static const int value = N + Sum<N - 1>::value; };
template <> struct Sum<0> { static const int value = 0; };
int main() { return Sum<${depth}>::value == 0; }`,
  function: (depth) => `template <int N> int sum() { return N + sum<N - 1>(); }
template <> int sum<0>() { return 0; }
int main() { return sum<${depth}>() == 0; }`,
  base: (depth) => `template <int N> struct Chain : Chain<N - 1> {};
template <> struct Chain<0> { int value = 0; };
int main() { return Chain<${depth}>().value; }`,
};

test.each(Object.entries(RECURSIONS))("templates nest up to their limit: %s", (_, program) => {
  expect(outcomeInCpp(program(LIMITS.templateDepth - 4))).toMatchObject({ exitCode: 0, findings: [] });
  expect(outcomeInCpp(program(-1)).error).toContain(`more than ${LIMITS.templateDepth} deep`);
});

test("a template that doubles at each level is stopped", () => {
  const source = `template <class A, class B> struct Pair {};
template <int N, class T> void grow() {
  if constexpr (N > 0) { grow<N - 1, Pair<T, int>>(); grow<N - 1, Pair<T, char>>(); }
}
int main() { grow<40, int>(); }`;
  expect(outcomeInCpp(source).error).toMatch(/^\d+:\d+ .*at most 3,000 classes/);
});
