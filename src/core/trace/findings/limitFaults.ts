import { Fault } from "../../memory/fault.ts";
import { LIMITS } from "../../memory/limits.ts";
import { STACK_BOTTOM } from "../../memory/pointer.ts";
import type { Recorder } from "../recorder.ts";

// Words for a run that reaches the limit on its steps or on its stack.

export function stepLimitFault({ isInLabCode, step, operationStart, call }: Recorder, limit: number): Fault {
  const stopped = `The run was stopped after ${limit.toLocaleString("en")} steps`;
  const ifLong = ifOnlyLong(limit);
  if (isInLabCode && step - operationStart > limit / 2) {
    return new Fault("step-limit", {
      message: `${stopped}, most of them in \`${call.text}\`. The links that it follows may run in a circle.`,
      fix: `Look for a node that was linked in twice, or freed while it was still linked. ${ifLong}`,
    });
  }
  return new Fault("step-limit", {
    message: `${stopped}. A loop may never end.`,
    fix: `Check that the loop's test can become false. ${ifLong}`,
  });
}

export function ifOnlyLong(limit: number): string {
  return limit < LIMITS.steps
    ? `If the run is only long, raise the limit with \`#pragma steps N\`, up to ${LIMITS.steps.toLocaleString("en")}.`
    : "If the run is only long, give it less to do, since no run can be longer.";
}

/** `base` is where the locals of the function `name` would lie, below `depth` calls. */
export function overflowFault({ memory }: Recorder, name: string, base: number, depth: number): Fault {
  if (base < STACK_BOTTOM && depth < 1000) {
    return new Fault("stack-overflow", {
      message: `The locals of \`${name}\` do not fit on the 8 MiB stack.`,
      fix: `Make large arrays global, or ${memory.isCpp ? "use a `vector`" : "allocate them with `malloc`"}.`,
    });
  }
  return new Fault("stack-overflow", {
    message: `Calling \`${name}\` again overflows the stack: ${depth.toLocaleString("en")} calls are still waiting to return.`,
    fix: "Make sure that each recursive call works on something smaller, and that the base case is reached.",
  });
}
