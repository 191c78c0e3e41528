import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { record, reportOf } from "../src/core/index.ts";
import { expectShapes } from "./shapes/expected.ts";

const root = new URL("cases/", import.meta.url);

/** A list of lines means any of them, and `cause` is the line of one of the related steps. */
function matcherOf({ line, cause, ...rest }) {
  return {
    ...rest,
    ...(line !== undefined && { line: expect.toBeOneOf([line].flat()) }),
    ...(cause && { related: expect.arrayContaining([expect.objectContaining({ line: cause })]) }),
  };
}

for (const lab of readdirSync(root)) {
  describe(lab, () => {
    const names = readdirSync(new URL(`${lab}/`, root)).filter((file) => file.endsWith(".c"));
    test.each(names)("%s gives its output and findings", (name) => {
      const file = (extension) => new URL(`${lab}/${name.replace(/c$/, extension)}`, root);
      const expected = JSON.parse(readFileSync(file("json"), "utf8"));
      const input = existsSync(file("in")) ? readFileSync(file("in"), "utf8") : "";
      const report = reportOf(record(readFileSync(file("c"), "utf8"), { input }));
      const findings = report.findings.filter(({ kind }) => !(expected.mayLeak && kind === "leak"));
      const compared = expected.findings.length > 0 ? findings.slice(0, expected.findings.length) : findings;
      expect(compared).toMatchObject(expected.findings.map(matcherOf));
      if (typeof expected.output === "string") expect(report.output).toBe(expected.output);
      if (expected.shapes) expectShapes(report.shapes, expected.shapes);
    });
  });
}
