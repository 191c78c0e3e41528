import type { Finding } from "../trace/findings/findings.ts";
import { userLineAt } from "../trace/replay/atStep.ts";
import { baseName, fileIndexOf, withinFile } from "../trace/lines.ts";
import type { ShapeKind } from "../trace/shape.ts";
import type { DemoRecording } from "./recordAmong.ts";

/** A run in brief: what `memstep run --json` prints. */
export interface Report {
  output: string;
  /** `output` without what went to `stderr`. */
  stdout: string;
  steps: number;
  exitCode: number | null;
  shapes: { kind: ShapeKind; name: string }[];
  findings: (Pick<Finding, "kind" | "line" | "step" | "message"> & {
    severity: "fault" | "warning";
    /** A base name. A related step has one only if it is in another file. */
    file: string;
    related: { step: number; line: number; file?: string }[];
  })[];
}

export function reportOf(recording: DemoRecording): Report {
  const { output, prints, lastStep, exitCode, shapes, findings, files } = recording;
  const named = shapes.flatMap(({ kind, name }) =>
    kind === "plain" ? [] : [[`${kind} ${name}`, { kind, name }] as const],
  );
  const decoded = (bytes: Uint8Array) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const isError = new Uint8Array(output.length);
  prints.isError.forEach(
    (flag, print) => flag && isError.fill(1, prints.end[print - 1] ?? 0, prints.end[print]),
  );
  const placeOf = (step: number, file: string, id = userLineAt(recording, step)) => {
    const { name } = files[fileIndexOf(id)];
    return { step, line: withinFile(id), ...(name !== file && { file: baseName(name) }) };
  };
  return {
    output: decoded(output),
    stdout: decoded(prints.isError.includes(1) ? output.filter((_, at) => !isError[at]) : output),
    steps: lastStep,
    exitCode,
    shapes: [...new Map(named).values()],
    findings: findings.map(({ kind, severity, file = files[0].name, line, step, message, fix, related }) => ({
      kind,
      severity: severity === "fault" ? severity : "warning",
      file: baseName(file),
      line,
      step,
      message: `${message} ${fix}`,
      related: related.map((each) => placeOf(Math.min(each.step, lastStep), file, each.line)),
    })),
  };
}
