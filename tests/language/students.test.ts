import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";
import { samplesIn } from "./samples.ts";

test.each(samplesIn("tests/language/students/correct"))(
  "$name runs as under gcc, with no finding",
  ({ source, input, output }) => {
    expect(reportOf(record(source, { input }))).toMatchObject({ output, findings: [] });
  },
);

/** A line that should get a finding ends in `// kind: part of the message`. */
function markedFindings(source) {
  return source.split("\n").flatMap((text, index) => {
    const [, kind, words] = /\/\/ ([a-z-]+): (.+)/.exec(text) ?? [];
    return kind ? { kind, line: index + 1, message: expect.stringContaining(words) } : [];
  });
}

test.each(samplesIn("tests/language/students/buggy"))(
  "$name gets the findings marked in it",
  ({ source, input }) => {
    const marked = markedFindings(source);
    expect(marked).not.toEqual([]);
    expect(reportOf(record(source, { input })).findings).toMatchObject(marked);
  },
);
