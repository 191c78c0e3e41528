import { countUpTo } from "../../memory/log/column.ts";
import type { RelatedStep } from "../../memory/fault.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { WORD_SHIFT } from "../../memory/log/writeLog.ts";
import type { Recorder } from "../recorder.ts";

const LOOK_BACK = 1024;

/** Explains a block that was lost because a function put it in a parameter, as `insert(head)` does. */
export function lostInParameter(
  recorder: Recorder,
  block: number,
): { fix: string; assignment: RelatedStep } | undefined {
  const { memory, steps, frames, routines, variables, causes } = recorder;
  const { step, cause } = memory.drops.table;
  if (cause[block] !== DropCause.outOfScope) return undefined;
  const lastStep = step[block] - 1;
  const frame = steps.frame[lastStep];
  const routine = routines[frames.routine[frame]];
  const writeEnds = steps.writeEnd.subarray(0, steps.rows.count);
  const end = writeEnds[lastStep];
  const start = Math.max(writeEnds[frames.firstStep[frame]], end - LOOK_BACK);
  for (const { name, type, offset } of routine.params.map((id) => variables[id])) {
    if (type.kind !== "pointer") continue;
    const word = (frames.base[frame] + offset) >> 2;
    const last = memory.log.place.subarray(start, end).findLastIndex((each) => each >>> WORD_SHIFT === word);
    if (last < 0 || memory.log.after[start + last] !== memory.blocks.get(block, "base")) continue;
    return {
      fix: `\`${routine.name}\` changed only its own copy of \`${name}\`, because C passes a pointer by value. Return the new pointer, or pass the address of the caller's.`,
      assignment: causes.at(countUpTo(writeEnds, start + last), "Copy changed"),
    };
  }
  return undefined;
}
