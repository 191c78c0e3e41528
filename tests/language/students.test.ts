import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";
import { markedFindings } from "./marks.ts";
import { samplesIn } from "./samples.ts";

test.each(samplesIn("tests/language/students/correct"))(
  "$name runs as under gcc, with no finding",
  ({ source, input, output }) => {
    expect(reportOf(record(source, { input }))).toMatchObject({ output, findings: [] });
  },
);

test.each(samplesIn("tests/language/students/buggy"))(
  "$name gets the findings marked in it",
  ({ source, input }) => {
    const marked = markedFindings(source);
    expect(marked).not.toEqual([]);
    expect(reportOf(record(source, { input })).findings).toMatchObject(marked);
  },
);
