import type { Finding } from "../trace/findings.ts";
import type { History } from "./history.ts";

/** A missing `return` loses what should have been returned, and leaves 0 in its place. What follows is no bug of its own. */
export function withConsequences(history: History, findings: Finding[]): Finding[] {
  const { steps, frames, routines } = history.recording;
  const calls = history
    .remarks("no-result")
    .map(({ step }) => ({ step, start: frames.firstStep[steps.frame[step - 1]] }));
  const callOf = ({ kind, step, related }: Finding) =>
    calls.find((call) =>
      kind === "leak"
        ? step > call.start && step <= call.step + 1
        : kind === "null-dereference" && [step, ...related.map((each) => each.step)].includes(call.step),
    );
  const told = findings.map((finding): Finding => {
    const call = callOf(finding);
    if (!call) return finding;
    return {
      ...finding,
      step: Math.max(finding.step, call.step),
      fix: `This follows from the missing \`return\` in \`${routines[frames.routine[steps.frame[call.step - 1]]].name}\`. Mend that first.`,
      related: [history.link(call.step - 1, "Ended with no result"), ...finding.related],
      isConsequence: true,
    };
  });
  return told.toSorted(
    (a, b) => a.step - b.step || Number(a.isConsequence ?? false) - Number(b.isConsequence ?? false),
  );
}
