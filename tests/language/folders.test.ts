import { expect, test } from "vitest";
import { record, recordOptionsOf, reportOf } from "../../src/core/index.ts";
import { foldersIn } from "./samples.ts";

test.each(foldersIn("tests/language/folders"))(
  "$name prints what gcc's build prints, with no finding",
  ({ demo, input, output }) => {
    const report = reportOf(record(demo.source, { ...recordOptionsOf(demo), input }));
    expect(report).toMatchObject({ stdout: output, findings: [], exitCode: 0 });
  },
);
