import type { DemoRecording } from "../../core/demo/record.ts";
import { BlockKind } from "../../core/memory/blocks.ts";
import { WORD_SHIFT } from "../../core/memory/loggedImage.ts";
import { ADDRESS_MASK, STACK_TOP } from "../../core/memory/pointer.ts";
import { isScalar } from "../../core/memory/types.ts";
import { NONE } from "../../core/trace/recording.ts";
import { variablesInScope } from "../../core/trace/tracer.ts";
import { MOST_COPIES } from "../read/frames.ts";
import { heapIndexOf } from "../read/heapIndex.ts";
import type { StepRange } from "../read/timeline.ts";

// A window is planned from a few of its steps. Between them they show everything that it will hold.

const MOST_PASSING = 8;
const MOST_LINKINGS = 6;
const MOST_DECLARATIONS = 12;

/** The steps to plan a window from, in order. Undefined if too much comes and goes in it. */
export function samplesOf(
  recording: DemoRecording,
  window: StepRange,
  nodesTravel: boolean,
): number[] | undefined {
  const { first, last } = window;
  if (first === last) return [first];
  const { blocks } = recording;
  const heap = heapIndexOf(recording);
  const start = nodesTravel ? Math.max(first - 1, 0) : first;
  const born = [...heap.blocks.subarray(heap.bornBy(start), heap.bornBy(last))].filter(
    (block) => blocks.kind[block] === BlockKind.heap,
  );
  const passing = lastSightings(recording, born, last);
  const declarations = nodesTravel ? [] : declarationsIn(recording, window);
  if (passing.length > MOST_PASSING || declarations.length > MOST_DECLARATIONS) return undefined;
  const inner = nodesTravel ? [] : [...linkings(recording, born, window), deepestStep(recording, window)];
  return [...new Set([start, ...passing, ...declarations, ...inner, last])].toSorted((a, b) => a - b);
}

/** The fewest steps at which every block that comes and goes within the window is seen. */
function lastSightings({ blocks: { born, died } }: DemoRecording, blocks: number[], last: number): number[] {
  const steps: number[] = [];
  const passing = blocks.filter((block) => died[block] > born[block] && died[block] <= last);
  for (const block of passing.toSorted((a, b) => died[a] - died[b]))
    if (born[block] > (steps.at(-1) ?? NONE)) steps.push(died[block] - 1);
  return steps;
}

/** When new blocks were first linked in. That shows where they belong before anything rotates. */
function linkings(
  { blocks, steps, writes }: DemoRecording,
  born: number[],
  { first, last }: StepRange,
): number[] {
  const waiting = new Set(born.map((block) => blocks.base[block]));
  const found: number[] = [];
  for (let step = first + 1; step <= last && waiting.size > 0; step++) {
    for (let write = steps.writeEnd[step - 1]; write < steps.writeEnd[step]; write++) {
      const isOffStack = (writes.place[write] >>> WORD_SHIFT) * 4 >= STACK_TOP;
      if (isOffStack && waiting.delete(writes.after[write] & ADDRESS_MASK)) found.push(step);
    }
  }
  const stride = Math.ceil(found.length / MOST_LINKINGS);
  return found.filter((_, index) => (found.length - 1 - index) % stride === 0);
}

function deepestStep({ steps, frames }: DemoRecording, { first, last }: StepRange): number {
  let deepest = first;
  for (let step = first; step <= last; step++)
    if (frames.base[steps.frame[step]] <= frames.base[steps.frame[deepest]]) deepest = step;
  return deepest;
}

/** A step for each local array or struct: where it is largest, and for each copy that recursion makes. */
function declarationsIn(recording: DemoRecording, { first, last }: StepRange): number[] {
  const { steps, sites, frames, variables, blocks, labels } = recording;
  const heap = heapIndexOf(recording);
  const seen = new Set<string>();
  const largest = new Map<string, { step: number; size: number }>();
  const aggregates = new Map<number, typeof variables>();
  for (let step = first + 1; step <= last; step++) {
    const frame = steps.frame[step];
    const { scope } = sites[steps.site[step] >> 2];
    const inScope =
      aggregates.get(scope) ??
      variablesInScope(variables, scope).filter(({ type, holdsArray }) => holdsArray || !isScalar(type));
    aggregates.set(scope, inScope);
    for (const { id, name, holdsArray, origin } of inScope) {
      if (origin !== "user" || seen.has(`${frame} ${id}`)) continue;
      seen.add(`${frame} ${id}`);
      let copy = 0;
      for (let outer = frames.parent[frame]; outer !== NONE; outer = frames.parent[outer])
        if (frames.routine[outer] === frames.routine[frame]) copy++;
      const born = holdsArray ? heap.blocks.subarray(heap.bornBy(step - 1), heap.bornBy(step)) : [];
      const size = blocks.size[born.find((block) => labels[blocks.label[block]].name === name) ?? 0];
      const key = `${id} ${copy % MOST_COPIES}`;
      if (size > (largest.get(key)?.size ?? -1)) largest.set(key, { step, size });
    }
  }
  return [...new Set([...largest.values()].map(({ step }) => step))];
}
