import type { DemoRecording } from "../../core/demo/record.ts";
import { countUpTo } from "../../core/memory/column.ts";
import { NONE } from "../../core/trace/recording.ts";
import { heapIndexOf } from "../read/heapIndex.ts";
import type { StepRange } from "../read/timeline.ts";

/**
 * The steps around this one over which nodes hold still: the outermost call that is short enough.
 * Outside any, it is the stretch between calls, statements, allocations and input.
 */
export function stillWindow(
  recording: DemoRecording,
  step: number,
  longest: number,
  nodesTravel: boolean,
): StepRange {
  const { steps, frames, routines, operations, inputs, lastStep, openingStep } = recording;
  // A run that ends well ends on a tidy picture.
  if (step === lastStep && recording.ending !== "fault") return { first: step, last: step };
  const inputSteps = inputs.map((input) => input.step);
  let window: StepRange | undefined;
  for (let frame = steps.frame[step]; frame !== NONE; frame = frames.parent[frame]) {
    const [first, last] = [frames.firstStep[frame], frames.lastStep[frame]];
    if (last - first >= longest) break;
    const isDialogue = countUpTo(inputSteps, last) - countUpTo(inputSteps, first) > 3;
    if (routines[frames.routine[frame]].isOperation && !isDialogue) window = { first, last };
  }
  if (window) return window;

  const chunk = step - (step % longest);
  const range = { first: chunk, last: Math.min(chunk + longest - 1, lastStep) };
  const cutAt = (cuts: ArrayLike<number>) => {
    const index = countUpTo(cuts, step);
    if (index > 0) range.first = Math.max(range.first, cuts[index - 1]);
    if (index < cuts.length) range.last = Math.min(range.last, cuts[index] - 1);
  };
  const operation = operations.frame[countUpTo(operations.firstStep, step) - 1];
  const isInOperation = frames.lastStep[operation] >= step;
  if (nodesTravel && !isInOperation) return { first: step, last: step };
  cutAt([frames.lastStep[operation] + 1 || 0]);
  cutAt([openingStep + 1]);
  for (const cuts of [operations.firstStep, recording.statementSteps, inputSteps]) cutAt(cuts);
  if (!nodesTravel) cutAt(heapIndexOf(recording).births);
  return range;
}

/** The steps whose arrangements the window's layout must make room for. */
export function keySteps(recording: DemoRecording, { first, last }: StepRange): number[] {
  const heap = heapIndexOf(recording);
  const born = heap.blocks.subarray(heap.bornBy(first - 1), heap.bornBy(last));
  // A block that comes and goes within the window is seen just before the first such goes.
  const deaths = [...born]
    .map((block) => recording.blocks.died[block])
    .filter((died) => died > 0 && died <= last);
  const peak = deaths.length > 0 ? [Math.min(...deaths) - 1] : [];
  return first === last ? [first] : [Math.max(first - 1, 0), ...peak, last];
}
