import type { Finding } from "../trace/findings.ts";
import type { Recording } from "../trace/recording.ts";
import type { ShapeKind } from "../trace/shape.ts";

/** A run in brief: what `memstep run --json` prints. */
export interface Report {
  output: string;
  steps: number;
  exitCode: number | null;
  shapes: { kind: ShapeKind; name: string }[];
  findings: Pick<Finding, "kind" | "line" | "step" | "message">[];
}

export function reportOf({ output, lastStep, exitCode, shapes, findings }: Recording): Report {
  const named = shapes.flatMap(({ kind, name }) =>
    kind === "plain" ? [] : [[`${kind} ${name}`, { kind, name }] as const],
  );
  return {
    output: new TextDecoder("utf-8", { ignoreBOM: true }).decode(output),
    steps: lastStep,
    exitCode,
    shapes: [...new Map(named).values()],
    findings: findings.map(({ kind, line, step, message, fix }) => ({
      kind,
      line,
      step,
      message: `${message} ${fix}`,
    })),
  };
}
