import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";
import { nullTrail } from "./nullTrail.ts";

const MOST_CALLS = 1000;
const MOST_STEPS_OF_CALL = 200;

/** Explains a pointer that stayed NULL because a function that got its address wrote `out = p` for `*out = p`. */
export function withOutParameter(history: History, fault: Finding): Finding | undefined {
  if (fault.kind !== "null-dereference") return undefined;
  const { frames, routines, variables } = history.recording;
  const pointer = nullTrail(history, fault.step).at(-1);
  if (pointer === undefined) return undefined;
  const setAt = history.lastWrite([pointer], fault.step) ?? 0;
  const newest = frames.firstStep.length - 1;
  for (let frame = newest; frame > newest - MOST_CALLS && frames.firstStep[frame] > setAt; frame--) {
    const routine = routines[frames.routine[frame]];
    for (const { name, type, offset } of routine.params.map((id) => variables[id])) {
      if (type.kind !== "pointer" || type.target.kind !== "pointer") continue;
      const step = overwriteOf(history, frame, frames.base[frame] + offset, pointer);
      if (step === undefined || step >= fault.step) continue;
      return {
        ...fault,
        message: `${fault.message} \`${routine.name}\` was given that pointer's address, but \`${history.codeAt(step)}\` on line ${history.lineAt(step)} changed only its own copy of \`${name}\`.`,
        fix: `To set the caller's pointer, assign to \`*${name}\`.`,
        related: [history.link(step, "Copy changed"), ...fault.related],
      };
    }
  }
  return undefined;
}

/** The step at which a call overwrote a parameter that pointed to `target`, with no use made of what it was given. */
function overwriteOf(history: History, frame: number, parameter: number, target: number): number | undefined {
  const { firstStep, lastStep } = history.recording.frames;
  const writeAt = (step: number) => history.writesAt(step).find(({ address }) => address === parameter);
  if (writeAt(firstStep[frame])?.after !== target) return undefined;
  const end = Math.min(lastStep[frame], firstStep[frame] + MOST_STEPS_OF_CALL);
  for (let step = firstStep[frame] + 1; step <= end; step++) {
    const isTest = history.siteAt(step).kind === "test";
    if (history.readsAt(step).some(({ address }) => address === target || (address === parameter && !isTest)))
      return undefined;
    if (writeAt(step)) return step;
  }
  return undefined;
}
