import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { outcomeOf } from "../demo/outcome.ts";
import { FROZEN_SEEDS, randomClasses } from "./randomClasses.ts";

const fromGcc = readFileSync(new URL("randomClasses.out", import.meta.url), "utf8").split(/Seed \d+\n/);

test.each(FROZEN_SEEDS)("random classes make the calls that g++ makes: seed %i", (seed) => {
  expect(outcomeOf(randomClasses(seed), { name: "main.cpp" })).toMatchObject({
    output: fromGcc[FROZEN_SEEDS.indexOf(seed) + 1],
    findings: [],
  });
});
