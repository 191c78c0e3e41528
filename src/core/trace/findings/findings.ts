import {
  type Clock,
  type Explanation,
  type FaultKind,
  LIBRARY_TEXT,
  type RelatedStep,
} from "../../memory/fault.ts";
import { baseName } from "../lines.ts";

export type FindingKind = FaultKind | "invariant" | "leak";

export interface Finding {
  kind: FindingKind;
  title?: string;
  /** A fault ends the run and a warning does not. A note is a warning to be put gently. */
  severity: "fault" | "warning" | "note";
  line: number;
  /** The file that `line` is in, in a program of several. */
  file?: string;
  step: number;
  /** Text between backticks is code. */
  message: string;
  fix: string;
  related: RelatedStep[];
  address?: number;
  /** For an access out of bounds, the address that was asked for. */
  overrun?: number;
  /** For an access out of bounds, the index that was used. */
  index?: number;
  /** It only follows from the finding before it. */
  isConsequence?: boolean;
}

const TITLES: Record<FindingKind, string> = {
  "use-after-free": "Use after free",
  "double-free": "Double free",
  "invalid-free": "Invalid free",
  "out-of-bounds": "Out of bounds",
  "null-dereference": "Null dereference",
  "uninitialised-read": "Uninitialised read",
  precondition: "Broken precondition",
  arithmetic: "Arithmetic error",
  "stack-overflow": "Stack overflow",
  "step-limit": "Step limit",
  "memory-limit": "Memory limit",
  invariant: "Broken invariant",
  leak: "Leak",
};

export function findingTitle({ kind, title = TITLES[kind], severity, line, file }: Finding): string {
  const place = `line ${line}${file ? ` of ${baseName(file)}` : ""}`;
  if (kind !== "leak") return `${title} on ${place}`;
  return `${severity === "note" ? "Never freed" : title}: allocated on ${place}`;
}

/** One step can lose many structures in the same way. */
export function groupAlike(findings: Finding[]): Finding[][] {
  const groups: Finding[][] = [];
  findings.forEach((finding, index) => {
    const { step, message } = findings[index - 1] ?? {};
    if (step === finding.step && message === finding.message) groups.at(-1)?.push(finding);
    else groups.push([finding]);
  });
  return groups;
}

export class Findings {
  private readonly list: Finding[] = [];
  private readonly causes = new Set<string>();
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  /** Gives a warning, unless one was given for the same cause. */
  warn(kind: FindingKind, cause: string, explain: () => Explanation): void {
    const key = `${kind} ${cause}`;
    if (this.causes.has(key)) return;
    this.causes.add(key);
    this.add(kind, "warning", explain());
  }

  /** Following an unset pointer is one mistake, so its fault replaces the warning for reading it. */
  fault(kind: FaultKind, explanation: Explanation): void {
    const last = this.list.at(-1);
    const isSameRead = last?.step === this.clock.step || last?.line === this.clock.call.line;
    const replaced = last?.kind === kind && isSameRead ? this.list.pop() : undefined;
    this.add(kind, "fault", replaced ? { ...explanation, related: replaced.related } : explanation);
  }

  add(
    kind: FindingKind,
    severity: Finding["severity"],
    explanation: Explanation,
    step = this.clock.step,
  ): void {
    const { related = [], line } = explanation;
    let { message } = explanation;
    if (message.includes(LIBRARY_TEXT)) message = message.replaceAll(LIBRARY_TEXT, () => this.clock.culprit);
    this.list.push({
      ...explanation,
      message,
      kind,
      severity,
      line: line || this.clock.line(),
      step,
      related,
    });
  }

  inStepOrder(): Finding[] {
    return this.list.toSorted((a, b) => a.step - b.step);
  }
}
