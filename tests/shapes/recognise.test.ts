import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";
import { samplesIn } from "../language/samples.ts";
import { expectShapes } from "./expected.ts";
import { renamed } from "./rename.ts";

const PROGRAMS = ["tests/cases/shapes", "tests/shapes/programs"].flatMap(samplesIn);

describe.each(PROGRAMS)("$name", ({ stem, source, input }) => {
  const { shapes: wanted = [] } = JSON.parse(readFileSync(`${stem}.json`, "utf8"));
  const reportFor = (text) => reportOf(record(text, { input }));

  test("is read as what it builds", () => expectShapes(reportFor(source).shapes, wanted));

  test("is read the same with every identifier renamed", () => {
    const other = renamed(source, source.length);
    const [before, after] = [source, other].map(reportFor);
    expect(other).toMatch(/\b[b-z]{5}\d+\b/);
    expect(after.output).toBe(before.output);
    expect(after.shapes.map(({ kind }) => kind)).toEqual(before.shapes.map(({ kind }) => kind));
  });
});

test("renaming leaves only the words of C and its library", () => {
  const source = `#include <stdlib.h>\nstruct node { struct node *next; };\nint main() { struct node *head = malloc(8); }`;
  expect(
    renamed(source, 1)
      .match(/\b[a-z]+\b(?!\d)/g)
      .join(" "),
  ).toBe("include stdlib h struct struct int main struct malloc");
});
