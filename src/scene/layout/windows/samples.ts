import { BlockKind } from "../../../core/memory/blocks.ts";
import { NONE, type Recording } from "../../../core/trace/recording.ts";
import type { LabScene } from "../../labScene.ts";
import { heapIndexOf } from "../../read/heapIndex.ts";
import type { StepRange } from "../../read/timeline.ts";

// A window is planned from a few of its steps. Between them they show everything that it will hold.

const MOST_PASSING = 8;

/** The steps to plan a window from, in order. Undefined if too much comes and goes in it. */
export function samplesOf(recording: Recording, window: StepRange, lab: LabScene): number[] | undefined {
  const { first, last } = window;
  const { steps, frames, lastStep } = recording;
  // A statement of its own shows its change before any node moves. The step that completes a call has waited already.
  const endsCall = frames.parent[steps.frame[first - 1]] === steps.frame[first];
  const isStatement =
    !lab.nodesTravel && !endsCall && first < lastStep && recording.statementSteps.includes(first);
  if (first === last && !isStatement) return [first];
  const heap = heapIndexOf(recording);
  const start = lab.nodesTravel || isStatement ? Math.max(first - 1, 0) : first;
  const born = [...heap.blocks.subarray(heap.bornBy(start), heap.bornBy(last))].filter(
    (block) => recording.blocks.kind[block] === BlockKind.heap,
  );
  const passing = lastSightings(recording, born, last);
  if (passing.length > MOST_PASSING) return undefined;
  const inner = lab.innerSamples ? lab.innerSamples(recording, window, born) : [];
  return inner && [...new Set([start, ...passing, ...inner, last])].toSorted((a, b) => a - b);
}

/** The fewest steps at which every block that comes and goes within the window is seen. */
function lastSightings({ blocks: { born, died } }: Recording, blocks: number[], last: number): number[] {
  const steps: number[] = [];
  const passing = blocks.filter((block) => died[block] > born[block] && died[block] <= last);
  for (const block of passing.toSorted((a, b) => died[a] - died[b]))
    if (born[block] > (steps.at(-1) ?? NONE)) steps.push(died[block] - 1);
  return steps;
}
