import type { Finding } from "../trace/findings/findings.ts";
import type { Recording } from "../trace/recording.ts";
import { withIndexOrigin } from "./badIndex.ts";
import { withConsequences } from "./consequences.ts";
import { withCycle } from "./cycle.ts";
import { History } from "./history.ts";
import { withInputTrouble } from "./input.ts";
import { withMissingFile } from "./missingFile.ts";
import { withRepetition } from "./repetition.ts";

// Leads from where a program stopped to the line that must change. In goes a finished recording, and out come
// its findings, told better. Each file searches the recording for one kind of cause, and leaves the fault
// alone unless it finds it.

/** The first that finds its cause tells the fault. */
const SEARCHES: ((history: History, fault: Finding) => Finding | undefined)[] = [
  withMissingFile,
  withIndexOrigin,
  withInputTrouble,
  withCycle,
  withRepetition,
];

export function findingsWithCauses(recording: Recording): Finding[] {
  const history = new History(recording);
  const findings = recording.findings.map((finding) =>
    finding.severity === "fault"
      ? (SEARCHES.reduce<Finding | undefined>(
          (found, search) => found ?? search(history, finding),
          undefined,
        ) ?? finding)
      : finding,
  );
  return withConsequences(history, findings);
}
