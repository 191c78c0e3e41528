import { readFileSync } from "node:fs";
import { transformWithOxc } from "vite";
import { expect, test } from "vitest";
import { instrument } from "../../src/build/instrument.ts";
import { record } from "../../src/core/index.ts";

const SOURCE = `export function sums(surroundings: unknown) {
  // Add up the odd numbers.
  function odds(n: number) {
    let total = 0;
    // Try each
    // in turn.
    for (let i = 0; i < n; i++) {
      if (i % 2 === 0) continue;
      total = plus(total, i);
    }
    return total;
  }

  function plus(a: number, b: number) {
    return a + b;
  }

  return { odds };
}`;

/** Runs `odds(2)` with a probe that writes each step down. */
async function trace() {
  const { code } = await transformWithOxc(instrument(SOURCE, "sums").code, "sums.ts");
  const { sums } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const steps = [];
  const open = ({ sites, locals: declared }) => {
    const stack = [];
    const kept = [];
    const inScope = (id) => (id < 0 ? [] : [...inScope(declared[id].outer), kept[id]]);
    const step = () => {
      const site = sites[stack.at(-1)];
      return steps.push({ ...site, depth: stack.length, locals: inScope(site.scope) });
    };
    return {
      step,
      enter: () => stack.push(undefined),
      at: (site) => stack.splice(-1, 1, site),
      keep: (id, value) => (kept[id] = value),
      operand: (_, value) => value,
      test: (outcome) => step() && outcome,
      leave: (result) => (stack.pop(), result),
    };
  };
  return { result: sums({ tracer: { open } }).odds(2), steps };
}

test("makes a step after each statement and test, with the call depth and the locals in scope", async () => {
  const { result, steps } = await trace();
  expect(result).toBe(1);
  expect(steps.map(({ line, kind, depth, locals }) => `${line} ${kind} ${depth}: ${locals}`)).toEqual([
    "3 entry 1: 2",
    "4 statement 1: 2,0",
    "7 test 1: 2,0,0",
    "8 test 1: 2,0,0",
    "7 test 1: 2,0,1",
    "8 test 1: 2,0,1",
    "14 entry 2: 0,1",
    "15 return 2: 0,1",
    "9 statement 1: 2,1,1",
    "7 test 1: 2,1,2",
    "11 return 1: 2,1",
  ]);
});

test("a comment narrates the statements after it, and an assignment names its target", async () => {
  const { steps } = await trace();
  const onLine = (line) => steps.find((step) => step.line === line);
  expect(onLine(4).note).toBe("Add up the odd numbers.");
  expect(onLine(9)).toMatchObject({ note: "Try each in turn.", target: "total" });
  expect(onLine(15).note).toBeUndefined();
});

test.each([
  ["try {} finally {}", "bad.ts:2: a routine cannot use a TryStatement"],
  ["const { a } = b;", "bad.ts:2: a routine's locals must be plain names"],
  ["a[0]++;", "bad.ts:2: a routine can change an element only with `=`"],
  ["for (;;) {}", "bad.ts:2: a routine's `for` needs a test"],
  ["let = ;", "bad.ts: "],
])("refuses %s", (statement, message) => {
  expect(() => instrument(`export function f() { function g() {\n${statement} } }`, "bad")).toThrow(message);
});

test("a recording carries the structure's own text, and each site points into it", () => {
  const source = readFileSync(new URL("../../src/core/structures/multiqueue.ts", import.meta.url), "utf8");
  const { modules, sites, routines } = record("#pragma lab multiqueue");
  const own = sites.filter(({ routine }) => routines[routine].module === "multiqueue");
  expect(modules.get("multiqueue")).toBe(source);
  expect(own.length).toBeGreaterThan(20);
  for (const { line, text } of own) expect(source.split("\n")[line - 1]).toContain(text);
});
