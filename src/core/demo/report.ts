import type { Finding } from "../trace/findings.ts";
import { userLineAt } from "../trace/atStep.ts";
import type { Recording } from "../trace/recording.ts";
import type { ShapeKind } from "../trace/shape.ts";

/** A run in brief: what `memstep run --json` prints. */
export interface Report {
  output: string;
  steps: number;
  exitCode: number | null;
  shapes: { kind: ShapeKind; name: string }[];
  findings: (Pick<Finding, "kind" | "line" | "step" | "message"> & {
    severity: "fault" | "warning";
    related: { step: number; line: number }[];
  })[];
}

export function reportOf(recording: Recording): Report {
  const { output, lastStep, exitCode, shapes, findings } = recording;
  const named = shapes.flatMap(({ kind, name }) =>
    kind === "plain" ? [] : [[`${kind} ${name}`, { kind, name }] as const],
  );
  return {
    output: new TextDecoder("utf-8", { ignoreBOM: true }).decode(output),
    steps: lastStep,
    exitCode,
    shapes: [...new Map(named).values()],
    findings: findings.map(({ kind, severity, line, step, message, fix, related }) => ({
      kind,
      severity: severity === "fault" ? severity : "warning",
      line,
      step,
      message: `${message} ${fix}`,
      related: related
        .map((each) => Math.min(each.step, lastStep))
        .map((at) => ({ step: at, line: userLineAt(recording, at) })),
    })),
  };
}
