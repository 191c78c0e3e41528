import { countUpTo } from "../../core/memory/log/column.ts";
import type { Recording } from "../../core/trace/recording.ts";
import type { Segment, StepRange } from "../../scene/read/timeline.ts";

// Groups the timeline's segments into bands that are wide enough to name. A label is whole or absent.

/** One or more neighbouring segments under one label, which is empty if nothing fits. */
export interface Band extends StepRange {
  label: string;
  segments: Segment[];
}

/** How many characters fit over a range of steps. */
export type Room = (range: StepRange) => number;

/** More calls of one function in a row than this are grouped even when each has room for its label. */
const MOST_UNGROUPED = 4;

export function bandsOf(recording: Recording, segments: Segment[], roomOf: Room): Band[] {
  const band = (parts: Segment[]): Band => {
    const range = { first: parts[0].first, last: parts[parts.length - 1].last };
    const label = labelsOf(parts, callsIn(recording, range)).find(({ length }) => length <= roomOf(range));
    return { ...range, label: label ?? "", segments: parts };
  };
  const soleCallOf = (range: StepRange) => {
    const calls = callsIn(recording, range);
    return calls.size === 1 ? [...calls.keys()][0] : undefined;
  };
  const repeats = runsOf(segments, soleCallOf).flatMap((run) => {
    const isRoomy = run.length <= MOST_UNGROUPED && run.every((each) => each.label.length <= roomOf(each));
    return isRoomy ? run.map((segment) => band([segment])) : band(run);
  });
  // Two functions that take turns are one band, unless every call has room for a label.
  const turns = turnsIn(repeats, soleCallOf).flatMap((run) =>
    run.length > 1 && run.some(({ label }) => !label) ? band(run.flatMap((each) => each.segments)) : run,
  );
  // What is still too narrow to name joins its narrow neighbours.
  return runsOf(turns, ({ label }) => (label ? undefined : "narrow")).map((run) =>
    run.length === 1 ? run[0] : band(run.flatMap((each) => each.segments)),
  );
}

/** Splits a list into runs of neighbours with the same key. An item without a key stands alone. */
function runsOf<Item>(items: Item[], keyOf: (item: Item) => string | undefined): Item[][] {
  const keys = items.map(keyOf);
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (keys[index] !== undefined && keys[index] === keys[index - 1]) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

/** Splits a list into runs whose keys go A, B, A, B at least that far. Any other item stands alone. */
function turnsIn<Item>(items: Item[], keyOf: (item: Item) => string | undefined): Item[][] {
  const keys = items.map(keyOf);
  const runs: Item[][] = [];
  for (let start = 0; start < items.length;) {
    let end = start + 2;
    while (keys[end] !== undefined && keys[end] === keys[end - 2]) end++;
    if (end - start < 4) end = start + 1;
    runs.push(items.slice(start, end));
    start = end;
  }
  return runs;
}

/** How often each operation is called in a range of steps, by name. The lab's set-up has none. */
function callsIn({ operations, frames, routines, openingStep }: Recording, { first, last }: StepRange) {
  const counts = new Map<string, number>();
  const end = countUpTo(operations.firstStep, last);
  for (let index = countUpTo(operations.firstStep, Math.max(first - 1, openingStep)); index < end; index++) {
    const { name } = routines[frames.routine[operations.frame[index]]];
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}

/** What a band could be called, the most telling first. */
function labelsOf(parts: Segment[], calls: Map<string, number>): string[] {
  const total = [...calls.values()].reduce((sum, count) => sum + count, 0);
  const counted = [...calls]
    .map(([name, count]) => (count > 1 ? `${name} × ${count.toLocaleString("en")}` : name))
    .join(", ");
  if (total > 1) return [counted, `${total.toLocaleString("en")} calls`];
  // A statement that is too long is known by its keyword, or by the function that it calls.
  const [{ label }] = parts;
  const keyword = /^\w+(?=\s*\()/.exec(label)?.[0];
  return (parts.length === 1 ? [label, counted || keyword] : [counted]).flatMap((each) => each || []);
}
