import type { DemoRecording } from "../../../core/demo/record.ts";
import { countUpTo } from "../../../core/memory/log/column.ts";
import { HOUSEKEEPING, WORD_SHIFT } from "../../../core/memory/log/writeLog.ts";
import { STACK_TOP } from "../../../core/memory/pointer.ts";
import { NONE } from "../../../core/trace/recording.ts";
import { heapIndexOf } from "../../read/heapIndex.ts";
import type { StepRange } from "../../read/timeline.ts";

// A window is a run of steps that share one layout, so that nodes hold still. The best window is a whole
// operation. When that touches too much to show at once, the calls inside it are tried, and then short
// stretches of steps.

const LONGEST_CALL = 4000;
const STRETCHES = [400, 40, 8, 1];
const LONGEST_LEAD_IN = 40;
/** A call that takes most of the one around it would fail for the same reason. */
const INNER_SHARE = 0.6;
/** A call that asks for input this often is a menu, not an operation. */
const MOST_INPUTS = 3;

/** The windows around a step, the best first. The last is the step alone. */
export function* windowsAround(
  recording: DemoRecording,
  step: number,
  nodesTravel: boolean,
): Generator<StepRange> {
  const { steps, frames, routines, inputs, lastStep, ending } = recording;
  const inputSteps = inputs.map((input) => input.step);
  const lengthOf = (frame: number) => frames.lastStep[frame] - frames.firstStep[frame];
  const isOperation = (frame: number) =>
    routines[frames.routine[frame]].isOperation &&
    countUpTo(inputSteps, frames.lastStep[frame]) - countUpTo(inputSteps, frames.firstStep[frame]) <=
      MOST_INPUTS;

  // A run that ends well ends on a tidy picture.
  if (step === lastStep && ending !== "fault") return yield { first: step, last: step };
  const end = ending === "fault" ? lastStep : lastStep - 1;

  const calls: number[] = [];
  const upcoming = nodesTravel ? undefined : callAfter(recording, step);
  for (
    let frame = upcoming ?? steps.frame[step];
    frame !== NONE && lengthOf(frame) < LONGEST_CALL;
    frame = frames.parent[frame]
  )
    if (isOperation(frame)) calls.unshift(frame);
  let longest = LONGEST_CALL;
  for (const frame of calls) {
    if (lengthOf(frame) > longest) continue;
    longest = lengthOf(frame) * INNER_SHARE;
    const first = nodesTravel ? frames.firstStep[frame] : leadIn(recording, frame);
    yield { first, last: Math.min(frames.lastStep[frame], end) };
  }

  const isInOperation = routines[frames.routine[steps.frame[step]]].isOperation;
  for (const length of nodesTravel && !isInOperation ? [1] : STRETCHES) {
    const { first, last } = stretchAround(recording, step, length, inputSteps);
    yield { first, last: Math.min(last, end) };
  }
}

/** The call whose lead-in holds this step. */
function callAfter(recording: DemoRecording, step: number): number | undefined {
  const { frame } = recording.steps;
  let next = step;
  while (next <= step + LONGEST_LEAD_IN && frame[next] === frame[step]) next++;
  const isCall = recording.frames.firstStep[frame[next]] === next;
  return isCall && leadIn(recording, frame[next]) <= step ? frame[next] : undefined;
}

/**
 * Where a call's window begins. It takes in the caller's steps before it that change no structure, so the
 * picture moves once between two operations, not once to settle and again to make room.
 */
function leadIn(recording: DemoRecording, call: number): number {
  const { steps, frames } = recording;
  const entry = frames.firstStep[call];
  let first = entry;
  while (entry - first < LONGEST_LEAD_IN && steps.frame[first - 1] === frames.parent[call]) {
    const endsCall = frames.parent[steps.frame[first - 2]] === frames.parent[call];
    if (!endsCall && changesStructure(recording, first - 1)) break;
    first--;
  }
  return first;
}

function changesStructure(recording: DemoRecording, step: number): boolean {
  const { steps, writes } = recording;
  const heap = heapIndexOf(recording);
  if (heap.bornBy(step) > heap.bornBy(step - 1) || heap.freedBy(step) > heap.freedBy(step - 1)) return true;
  return writes.place
    .subarray(steps.writeEnd[step - 1], steps.writeEnd[step])
    .some((place) => !(place & HOUSEKEEPING) && (place >>> WORD_SHIFT) * 4 >= STACK_TOP);
}

/** The steps near this one that are in the same statement, with no operation starting or ending between. */
function stretchAround(
  recording: DemoRecording,
  step: number,
  length: number,
  inputSteps: number[],
): StepRange {
  const { frames, operations, statementSteps, openingStep } = recording;
  const start = step - (step % length);
  const range = { first: start, last: start + length - 1 };
  const operation = operations.frame[countUpTo(operations.firstStep, step) - 1];
  const ends = [[frames.lastStep[operation] + 1 || 0], [openingStep + 1]];
  for (const cuts of [...ends, operations.firstStep, statementSteps, inputSteps]) {
    const index = countUpTo(cuts, step);
    if (index > 0) range.first = Math.max(range.first, cuts[index - 1]);
    if (index < cuts.length) range.last = Math.min(range.last, cuts[index] - 1);
  }
  return range;
}
