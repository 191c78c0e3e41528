import type { LabRun } from "../labs/lab.ts";
import type { Recorder } from "../trace/recorder.ts";

const FREE_VISITS = 30_000_000;
const VISITS_PER_STEP = 16;

/** Lets a whole-structure scan run as often as it likes at first, and later only in step with the run's length. */
export class ScanBudget {
  private readonly recorder: Recorder;
  private spent = 0;

  constructor(recorder: Recorder) {
    this.recorder = recorder;
  }

  allows(cost: number): boolean {
    if (this.spent > FREE_VISITS + VISITS_PER_STEP * this.recorder.step) return false;
    this.spent += cost;
    return true;
  }
}

/** Built-in operations keep a sound structure sound, so the invariant is checked only after something else changed it. */
export class InvariantWatch {
  isSuspect = false;
  private readonly recorder: Recorder;
  private readonly budget: ScanBudget;
  private isBroken = false;
  private lastScriptWrite = 0;

  constructor(recorder: Recorder, budget: ScanBudget) {
    this.recorder = recorder;
    this.budget = budget;
  }

  noteScriptWrite(): void {
    this.isSuspect = true;
    this.lastScriptWrite = this.recorder.step;
  }

  afterOperation(invariant: LabRun["invariant"]): void {
    if (!invariant || !this.isSuspect || !this.budget.allows(invariant.cost())) return;
    const { findings, call } = this.recorder;
    const problem = invariant.check();
    if (problem && !this.isBroken) {
      const related =
        this.lastScriptWrite > 0 ? [{ label: "The script's last write", step: this.lastScriptWrite }] : [];
      findings.warn("invariant", String(call.line), () => ({
        related,
        ...problem,
        message: `After \`${call.text}\`, ${problem.message}`,
      }));
    }
    this.isBroken = problem !== undefined;
    this.isSuspect = false;
    this.lastScriptWrite = 0;
  }
}
