import type { Invariant } from "../labs/lab.ts";
import type { Access, RelatedStep } from "../memory/fault.ts";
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
  invariant: Invariant | undefined;
  private readonly recorder: Recorder;
  private readonly budget: ScanBudget;
  private isSuspect = false;
  private isBroken = false;
  private scriptWrite = 0;
  private lastCheck = 0;
  /** The latest call whose check the budget refused, while the structure is as that call left it. */
  private owed: Access | undefined;

  constructor(recorder: Recorder, budget: ScanBudget) {
    this.recorder = recorder;
    this.budget = budget;
  }

  /** A link to the script's last write into the lab's memory, if there was one since that step. */
  lastScriptWrite(since = 0): RelatedStep[] {
    const { scriptWrite, recorder } = this;
    return scriptWrite > since ? [recorder.causes.at(scriptWrite, "The script's last write")] : [];
  }

  suspect(): void {
    this.isSuspect = true;
  }

  noteScriptWrite(address: number): void {
    this.scriptWrite = this.recorder.step;
    if (this.invariant?.ignores?.(address)) return;
    this.isSuspect = true;
    this.owed = undefined;
  }

  afterOperation(): void {
    const { invariant, recorder } = this;
    if (invariant) recorder.memory.reads.unlogged(() => this.checkIfSuspect(invariant));
  }

  private checkIfSuspect(invariant: Invariant): void {
    const { recorder } = this;
    const looksBroken = invariant.glance?.() && !this.isBroken;
    if (!this.isSuspect) return;
    if (looksBroken || this.budget.allows(invariant.cost())) this.check(recorder.call);
    else this.owed = recorder.call;
  }

  /** Makes the last check that was put off, so that lasting damage is always found. */
  settle(): void {
    if (this.owed) this.check(this.owed);
  }

  private check({ text, line }: Access): void {
    const problem = this.invariant?.check();
    if (problem && !this.isBroken) {
      this.recorder.findings.warn("invariant", String(line), () => ({
        related: this.lastScriptWrite(this.lastCheck),
        ...problem,
        line,
        message: `After \`${text}\`, ${problem.message}`,
      }));
    }
    this.isBroken = problem !== undefined;
    this.isSuspect = false;
    this.owed = undefined;
    this.lastCheck = this.scriptWrite;
  }
}
