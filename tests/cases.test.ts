import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { record, recordOptionsOf, reportOf } from "../src/core/index.ts";
import { foldersIn } from "./language/samples.ts";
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
    const folders = foldersIn(`tests/cases/${lab}`);
    const names = readdirSync(new URL(`${lab}/`, root)).filter((file) => file.endsWith(".json"));
    test.each(names.map((name) => name.replace(".json", "")))("%s gives its output and findings", (name) => {
      const file = (extension) => new URL(`${lab}/${name}.${extension}`, root);
      const expected = JSON.parse(readFileSync(file("json"), "utf8"));
      const input = existsSync(file("in")) ? readFileSync(file("in"), "utf8") : "";
      const ending = existsSync(file("cpp")) ? "cpp" : "c";
      const demo = folders.find((folder) => folder.name === name)?.demo ?? {
        source: readFileSync(file(ending), "utf8"),
        name: `${name}.${ending}`,
      };
      const report = reportOf(record(demo.source, { ...recordOptionsOf(demo), input }));
      const findings = report.findings.filter(({ kind }) => !(expected.mayLeak && kind === "leak"));
      const compared = expected.findings.length > 0 ? findings.slice(0, expected.findings.length) : findings;
      expect(compared).toMatchObject(expected.findings.map(matcherOf));
      if (typeof expected.output === "string") expect(report.output).toBe(expected.output);
      if (expected.shapes) expectShapes(report.shapes, expected.shapes);
    });
  });
}
