import type { Finding } from "../trace/findings.ts";
import type { Recording } from "../trace/recording.ts";

/** A run in brief: what `memstep run --json` prints. */
export interface Report {
  output: string;
  steps: number;
  exitCode: number | null;
  findings: Pick<Finding, "kind" | "line" | "step" | "message">[];
}

export function reportOf({ output, lastStep, exitCode, findings }: Recording): Report {
  return {
    output: new TextDecoder("utf-8", { ignoreBOM: true }).decode(output),
    steps: lastStep,
    exitCode,
    findings: findings.map(({ kind, line, step, message, fix }) => ({
      kind,
      line,
      step,
      message: `${message} ${fix}`,
    })),
  };
}
