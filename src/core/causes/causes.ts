import type { Program } from "../language/check/program.ts";
import type { Finding } from "../trace/findings/findings.ts";
import type { Recording } from "../trace/recording.ts";
import { withIndexOrigin } from "./badIndex.ts";
import { withConsequences } from "./consequences.ts";
import { withCycle } from "./cycle.ts";
import { History } from "./history.ts";
import { withInputTrouble } from "./input.ts";
import { withMissingArgument } from "./missingArgument.ts";
import { withMissingFile } from "./missingFile.ts";
import { withOutParameter } from "./outParameter.ts";
import { withProgress } from "./progress.ts";
import { withRepetition } from "./repetition.ts";
import { withStuckTest } from "./stuckTest.ts";
import { withoutUnsetRepeats } from "./unsetRepeats.ts";

// Leads from where a program stopped to the line that must change. In goes a finished recording, and out come
// its findings, told better. Each file searches the recording for one kind of cause, and leaves the fault
// alone unless it finds it.

/** The first that finds its cause tells the fault. */
const SEARCHES: ((history: History, fault: Finding) => Finding | undefined)[] = [
  withMissingFile,
  withMissingArgument,
  withOutParameter,
  withIndexOrigin,
  withInputTrouble,
  withCycle,
  withRepetition,
  withProgress,
  withStuckTest,
];
const SEARCHES_FOR_WARNINGS = [withMissingArgument];

export function findingsWithCauses(recording: Recording, program: Program, stepLimit: number): Finding[] {
  const history = new History(recording, program, stepLimit);
  const findings = recording.findings.map((finding) => {
    const searches = finding.severity === "fault" ? SEARCHES : SEARCHES_FOR_WARNINGS;
    return (
      searches.reduce<Finding | undefined>((found, search) => found ?? search(history, finding), undefined) ??
      finding
    );
  });
  return withConsequences(history, withoutUnsetRepeats(findings));
}
