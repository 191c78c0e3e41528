import fc from "fast-check";
import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";
import { MISUSES, poolPrograms, programOf } from "./generated.ts";

test("a misuse planted in a generated pool is found, and its sound twin has no finding", () => {
  fc.assert(
    fc.property(poolPrograms, (style) => {
      const sound = reportOf(record(programOf(style, "none").source));
      expect(sound.findings).toEqual([]);
      expect(sound.shapes.filter(({ kind }) => kind === "pool")).toHaveLength(1);
      // A cell that is made on demand is unknown to the pool until it has been on the free list.
      if (style.fill === "on demand") return;

      const { source, line } = programOf(style, style.misuse);
      const causes = record(source).findings.filter(({ isConsequence }) => !isConsequence);
      expect(causes).toMatchObject([
        {
          kind: MISUSES[style.misuse],
          severity: "warning",
          message: expect.stringContaining(`\`${style.head}\` looks like a free list`),
          ...(line > 0 && { line }),
        },
      ]);
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 140) },
  );
});
