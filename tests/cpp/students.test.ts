/** @module-tag long */
import { expect, test } from "vitest";
import { record, recordOptionsOf, reportOf } from "../../src/core/index.ts";
import { cppProgramsIn } from "./samples.ts";

test.each(cppProgramsIn("tests/cpp/students"))(
  "$name runs as under g++, with no finding",
  ({ demo, input, output }) => {
    const report = reportOf(record(demo.source, { ...recordOptionsOf(demo), input }));
    expect(report).toMatchObject({ stdout: output, findings: [], exitCode: 0 });
  },
);
