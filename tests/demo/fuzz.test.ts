/** @module-tag long */
import { expect, test } from "vitest";
import { cppMutantOf, mutantsOf, tryMutants } from "./fuzz.ts";

test("mutated demos and links give a result or a clear refusal", () => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 500; seed++) {
    const run = () => tryMutants(mutantsOf(seed)).forEach((outcome) => outcomes.add(outcome));
    expect(run, `node scripts/fuzz.js --show ${seed}`).not.toThrow();
  }
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      "clean demos",
      "demos with findings",
      "located errors",
      "links opened",
      "links refused",
    ]),
  );
});

test("mutated C++ programs give a result or a located error", () => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 200; seed++) {
    const run = () => outcomes.add(...tryMutants(cppMutantOf(seed)));
    expect(run, `node scripts/fuzz.js --cpp --show ${seed}`).not.toThrow();
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["clean demos", "located errors"]));
});
