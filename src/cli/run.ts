import { record, reportOf } from "../core/index.ts";
import { findingTitle, groupAlike } from "../core/trace/findings/findings.ts";
import type { Remark } from "../core/trace/findings/remarks.ts";
import { terminalLines } from "./files.ts";
import type { Program } from "./program.ts";
import { FINDINGS_STATUS } from "./status.ts";

/** The remarks that explain a run which goes wrong with no finding. */
const WORTH_PRINTING = new Set<Remark["kind"]>(["missing-file", "left-newline"]);

export function run({ demo, options, pathOf }: Program, asJson: boolean): number {
  const onOutput = asJson ? undefined : (bytes: Uint8Array) => process.stdout.write(bytes.slice());
  const recording = record(demo.source, { ...options, readLine: terminalLines(), onOutput });
  if (asJson) {
    console.log(JSON.stringify(reportOf(recording)));
  } else {
    for (const { kind, text, fix } of recording.remarks)
      if (WORTH_PRINTING.has(kind) && !recording.findings.some(({ message }) => message.includes(text)))
        console.error(`\nmemstep: ${text}\n  ${fix}`);
    for (const [finding, ...repeats] of groupAlike(recording.findings)) {
      const times = repeats.length > 0 ? `, ${repeats.length + 1} times` : "";
      console.error(
        `\n${pathOf(finding.file)}:${finding.line}: ${findingTitle(finding)} (step ${finding.step}${times})\n  ${finding.message}\n  ${finding.fix}`,
      );
    }
  }
  return recording.findings.length > 0 ? FINDINGS_STATUS : 0;
}
