import { countUpTo } from "../../../core/memory/log/column.ts";
import { STACK_TOP } from "../../../core/memory/pointer.ts";
import { isScalar } from "../../../core/memory/types.ts";
import { WORD_SHIFT } from "../../../core/memory/log/writeLog.ts";
import { NONE, type Recording, variablesInScope } from "../../../core/trace/recording.ts";
import { largest } from "../../marks.ts";
import { MOST_COPIES } from "../../read/frames.ts";
import { heapIndexOf } from "../../read/heapIndex.ts";
import type { StepRange } from "../../read/timeline.ts";

const MOST_LINKINGS = 6;
const MOST_DECLARATIONS = 12;

/** The steps inside a window at which a program's picture holds something that it does at neither end. */
export function innerSamples(recording: Recording, window: StepRange, born: number[]): number[] | undefined {
  const declarations = declarationsIn(recording, window);
  if (declarations.length > MOST_DECLARATIONS) return undefined;
  const linked = linkings(
    recording,
    born.filter((block) => !containerOf(recording, block)),
    window,
  );
  return [...declarations, ...linked, ...peaks(recording, born, window), deepestStep(recording, window)];
}

function containerOf({ labels, blocks }: Recording, block: number): string | undefined {
  return labels[blocks.label[block]].container;
}

/** For each kind of C++ container that the window adds to, the step at which it has the most blocks. */
function peaks(recording: Recording, born: number[], { first, last }: StepRange): number[] {
  const { blocks } = recording;
  const heap = heapIndexOf(recording);
  const freed = heap.lastFreed(last, heap.freedBy(last) - heap.freedBy(first));
  const labels = new Set(
    born.filter((block) => containerOf(recording, block)).map((block) => blocks.label[block]),
  );
  return [...labels].slice(0, MOST_LINKINGS).map((label) => {
    const isOwn = (block: number) => blocks.label[block] === label;
    const deaths = freed.filter(isOwn).map((block) => blocks.died[block]);
    const births = born.filter(isOwn).map((block) => blocks.born[block]);
    const gains = births.map((step, index) => index - countUpTo(deaths, step));
    return births[gains.lastIndexOf(largest(gains, -Infinity))];
  });
}

/** When new blocks were first linked in. That shows where they belong before anything rotates. */
function linkings(
  { blocks, steps, writes }: Recording,
  born: number[],
  { first, last }: StepRange,
): number[] {
  const waiting = new Set(born.map((block) => blocks.base[block]));
  const found: number[] = [];
  for (let step = first + 1; step <= last && waiting.size > 0; step++) {
    for (let write = steps.writeEnd[step - 1]; write < steps.writeEnd[step]; write++) {
      const isOffStack = (writes.place[write] >>> WORD_SHIFT) * 4 >= STACK_TOP;
      if (isOffStack && waiting.delete(writes.after[write])) found.push(step);
    }
  }
  const stride = Math.ceil(found.length / MOST_LINKINGS);
  return found.filter((_, index) => (found.length - 1 - index) % stride === 0);
}

function deepestStep({ steps, frames }: Recording, { first, last }: StepRange): number {
  let deepest = first;
  for (let step = first; step <= last; step++)
    if (frames.base[steps.frame[step]] <= frames.base[steps.frame[deepest]]) deepest = step;
  return deepest;
}

/** A step for each local array or struct: where it is largest, and for each copy that recursion makes. */
function declarationsIn(recording: Recording, { first, last }: StepRange): number[] {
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
