import type { RelatedStep } from "../memory/fault.ts";
import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";

// Some mistakes bring findings after them that are no bugs of their own. Those are put under their cause.

interface Cause {
  step: number;
  /** "the missing `return` in `insert`". */
  name: string;
  link: RelatedStep;
  explains(finding: Finding): boolean;
}

/** A free list that is cut loses its cells within this many steps. */
const CUT_STEPS = 8;

export function withConsequences(history: History, findings: Finding[]): Finding[] {
  const causes = [...missingReturns(history), ...findings.flatMap((finding) => cutLink(history, finding))];
  // A line's misuse is reported once, but may lose blocks each time it runs.
  const causesOfLoss = new Map<string, Cause>();
  const told = findings.map((finding): Finding => {
    const loss = `${finding.line} ${history.recording.steps.site[finding.step] >> 2}`;
    const isLoss = finding.kind === "leak" && finding.severity === "warning";
    const cause =
      causes.find(({ explains }) => explains(finding)) ?? (isLoss ? causesOfLoss.get(loss) : undefined);
    if (!cause) return finding;
    if (isLoss) causesOfLoss.set(loss, cause);
    return {
      ...finding,
      step: Math.max(finding.step, cause.step),
      fix: `This follows from ${cause.name}. Mend that first.`,
      related: [cause.link, ...finding.related],
      isConsequence: true,
    };
  });
  return told.toSorted(
    (a, b) => a.step - b.step || Number(a.isConsequence ?? false) - Number(b.isConsequence ?? false),
  );
}

/** A missing `return` loses what should have been returned, and leaves 0 in its place. */
function missingReturns(history: History): Cause[] {
  const { steps, frames, routines } = history.recording;
  return history.remarks("no-result").map(({ step: end }) => {
    const frame = steps.frame[end - 1];
    return {
      step: end,
      name: `the missing \`return\` in \`${routines[frames.routine[frame]].name}\``,
      link: history.link(end - 1, "Ended with no result"),
      explains: ({ kind, step, related }) =>
        kind === "leak"
          ? step > frames.firstStep[frame] && step <= end + 1
          : kind === "null-dereference" && [step, ...related.map((each) => each.step)].includes(end),
    };
  });
}

/** Giving a cell back too early or twice overwrites a link, and loses the blocks that hung from it. */
function cutLink(history: History, { kind, severity, step: end, line, related }: Finding): Cause[] {
  if (severity !== "warning" || (kind !== "use-after-free" && kind !== "double-free")) return [];
  const isNear = (step: number, event: number) => Math.abs(step - event) <= CUT_STEPS;
  return [
    {
      step: end,
      name: `the ${kind === "double-free" ? "cell given back twice" : "use of a free cell"} on line ${line}`,
      link: history.link(end, "Misused"),
      explains: ({ kind: other, severity: weight, step }) =>
        other === "leak" &&
        weight === "warning" &&
        [end, related[0]?.step ?? end].some((event) => isNear(step, event)),
    },
  ];
}
