import { expect, test } from "vitest";
import { record, recordOptionsOf, reportOf } from "../../src/core/index.ts";
import { markedFindings } from "../language/marks.ts";
import { cppProgramsIn } from "./samples.ts";

// Each program marks the line of its first finding. A line marked `// cause` must be among the related steps.
test.each(cppProgramsIn("tests/cpp/bugs"))("$name gets its finding, with the cause and a fix", ({ demo }) => {
  const [marked] = markedFindings(demo.source);
  const causes = demo.source
    .split("\n")
    .flatMap((text, index) => (text.endsWith("// cause") ? index + 1 : []));
  const [finding] = reportOf(record(demo.source, recordOptionsOf(demo))).findings;
  expect(finding).toMatchObject(marked);
  expect(finding.related.map(({ line }) => line)).toEqual(expect.arrayContaining(causes));
  expect(finding.message).not.toMatch(/__|\0/);
});
