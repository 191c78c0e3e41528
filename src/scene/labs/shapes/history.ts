import { decodeReads } from "../../../core/memory/log/readLog.ts";
import { WORD_SHIFT } from "../../../core/memory/log/writeLog.ts";
import { countUpTo } from "../../../core/memory/log/column.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { isUse } from "../../read/uses.ts";
import type { Elements } from "./twins.ts";

/** A read or a write of an element. */
export interface Touch {
  step: number;
  site: number;
  index: number;
  /** For a write, what its first word held before. */
  before?: number;
}

/** The touches of an array from this step back to an earlier one, the latest first. */
export function* touchesOf(
  { recording, step: now }: Snapshot,
  elements: Elements,
  since: number,
): Generator<Touch> {
  const { steps, writes, reads } = recording;
  for (let step = now; step >= Math.max(since, 1); step--) {
    const site = steps.site[step] >> 2;
    const [start, end] = [steps.writeEnd[step - 1], steps.writeEnd[step]];
    for (let write = end - 1; write >= start; write--) {
      const index = elements.at((writes.place[write] >>> WORD_SHIFT) * 4);
      if (index !== undefined && isUse(recording, step, write))
        yield { step, site, index, before: writes.before[write] };
    }
    if (steps.readEnd[step] === steps.readEnd[step - 1]) continue;
    for (const { address } of decodeReads(
      reads.subarray(steps.readEnd[step - 1], steps.readEnd[step]),
    ).reads.toReversed()) {
      const index = elements.at(address);
      if (index !== undefined) yield { step, site, index };
    }
  }
}

/** The first step of the running operation, or this step outside any. It is never more than `most` steps back. */
export function operationStart({ recording: { operations, frames }, step }: Snapshot, most: number): number {
  const frame = operations.frame[countUpTo(operations.firstStep, step) - 1];
  return frames.lastStep[frame] >= step ? Math.max(frames.firstStep[frame], step - most) : step;
}
