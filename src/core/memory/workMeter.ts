import { Fault } from "./fault.ts";
import { LIMITS } from "./limits.ts";

/** What one item costs, roughly in proportion to the time that it takes. */
export const Cost = { rawByte: 1, searchedItem: 8, textByte: 32, typedByte: 64, silentStep: 32 };

/** One step can go over a great deal of memory, so the step limit alone does not bound a run's time. */
export class WorkMeter {
  private left: number = LIMITS.work;

  allowSteps(steps: number): void {
    this.left += steps * LIMITS.workPerStep;
  }

  charge(count: number, cost: number): void {
    if ((this.left -= count * cost) >= 0) return;
    throw new Fault("step-limit", {
      message: "The run was stopped because its steps have gone over too much memory in all.",
      fix: "Look for a loop that never ends, or one that declares, frees or scans a large array or string each round. `#pragma steps N` raises this limit too.",
    });
  }
}
