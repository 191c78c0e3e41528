import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";
import { FROZEN_BATCH } from "./randomExpressions.ts";
import { markedFindings } from "./marks.ts";
import { samplesIn } from "./samples.ts";

test.each(samplesIn("tests/language/programs"))(
  "$name prints what gcc's build prints",
  ({ source, input, output }) => {
    expect(reportOf(record(source, { input }))).toMatchObject({
      output,
      findings: markedFindings(source),
      exitCode: 0,
    });
  },
);

test("random integer expressions have the values and types that gcc gives them", () => {
  const fromGcc = readFileSync(new URL("randomExpressions.out", import.meta.url), "utf8");
  const { output, findings } = reportOf(record(FROZEN_BATCH));
  expect(output).toBe(fromGcc);
  expect(findings.filter(({ message }) => !message.includes("overflows"))).toEqual([]);
});
