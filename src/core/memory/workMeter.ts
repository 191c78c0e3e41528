import { tooMuchWork } from "./diagnose/diagnose.ts";
import { LIMITS } from "./limits.ts";

/** What one item costs, roughly in proportion to the time that it takes. */
export const Cost = { rawByte: 1, searchedItem: 8, textByte: 32, typedByte: 64, silentStep: 32 };

/** One step can go over a great deal of memory, so the step limit alone does not bound a run's time. */
export class WorkMeter {
  private left: number = LIMITS.work;
  private steps = 0;

  allowSteps(steps: number): void {
    this.steps = steps;
    this.left += steps * LIMITS.workPerStep;
  }

  charge(count: number, cost: number): void {
    if ((this.left -= count * cost) >= 0) return;
    throw tooMuchWork(this.steps);
  }
}
