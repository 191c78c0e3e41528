import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { stopsAt } from "../../src/store/marks.ts";

/** The code of each step at which a run stops for a mark on this line of the user's text. */
function stopsFor(source, line) {
  const recording = record(source);
  const { steps, sites, lastStep } = recording;
  return Array.from({ length: lastStep + 1 }, (_, step) => step)
    .filter(stopsAt(recording, [{ module: "", line }]))
    .map((step) => sites[steps.site[step] >> 2].text.replace(/\s+/g, " ").trim());
}

test("a mark in a loop stops at every pass, and one on a line that never runs does not stop", () => {
  const source = "int n = 0;\nfor (int i = 0; i < 3; i++)\n  n++;\nif (n > 3)\n  n = 0;\nn--;";
  expect(stopsFor(source, 3)).toEqual(["n++;", "n++;", "n++;"]);
  expect(stopsFor(source, 5)).toEqual([]);
});

test("any line of a statement marks the whole statement", () => {
  expect(stopsFor("int n;\nn = 1 +\n  2;", 3)).toEqual(["n = 1 + 2;"]);
});

test("a line that calls a lab stops once, where the call begins", () => {
  const source = "#pragma lab cons\nused();\nused();";
  expect(stopsFor(source, 3)).toEqual(["function used()"]);
});

test("a mark in the user's text is not one on the same line of the lab's code", () => {
  expect(stopsFor(`#pragma lab cons\nused();${"\n".repeat(130)}`, 122)).toEqual([]);
});
