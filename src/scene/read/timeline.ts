import type { DemoRecording } from "../../core/demo/record.ts";
import { countUpTo } from "../../core/memory/log/column.ts";
import { fileIndexOf, withinFile } from "../../core/trace/lines.ts";
import { NONE, type Recording } from "../../core/trace/recording.ts";

export interface StepRange {
  first: number;
  last: number;
}

export interface Segment extends StepRange {
  label: string;
}

const MOST_SEGMENTS = 80;
/** Fewer steps than this join the stretch that follows. */
const SHORTEST_STATEMENT = 6;

/** The run divided by operation, and between those by statement. With too many operations, by statement alone. */
export function segmentsOf(recording: DemoRecording): Segment[] {
  const { openingStep, lastStep } = recording;
  const statements = statementStarts(recording);
  const segments: Segment[] = openingStep > 0 ? [{ first: 0, last: openingStep, label: "set-up" }] : [];
  let next = openingStep + 1;
  const add = (last: number, label: string) => {
    if (last >= next) segments.push({ first: next, last, label });
    next = Math.max(next, last + 1);
  };
  const addStatementsBefore = (end: number) => {
    for (const first of [...statements.filter((start) => start < end), end]) {
      if (first - next >= SHORTEST_STATEMENT) add(first - 1, labelOf(recording, statements, next, first - 1));
    }
  };
  for (const { first, last, label } of operationsOf(recording)) {
    addStatementsBefore(first);
    add(last, label);
  }
  addStatementsBefore(lastStep + 1);
  const final = segments.at(-1);
  if (final && final.last > openingStep && !statements.some((start) => start >= next)) final.last = lastStep;
  else add(lastStep, labelOf(recording, statements, next, lastStep));
  return segments;
}

/** Each outermost call, with the step after it that ends its statement. None if there are too many. */
function operationsOf(recording: Recording): Segment[] {
  const { operations, frames, sites, routines, openingStep } = recording;
  const calls = operations.frame.subarray(countUpTo(operations.firstStep, openingStep));
  if (calls.length > MOST_SEGMENTS) return [];
  return [...calls].map((frame) => {
    const { text, kind } = sites[frames.callSite[frame]];
    const { name } = routines[frames.routine[frame]];
    // A member function is called by the last part of its name, on an object.
    const called = name.replace(/^.*::/, "").replace(/\W/g, "\\$&");
    const object = name.includes("::") ? "(\\w+(\\.|->))?" : "";
    const call = new RegExp(`\\b${object}${called}\\([^()]*\\)`).exec(text)?.[0];
    // In `cons(1, cons(2, nil))` the text does not tell which call this is.
    const isOneOfSeveral = text.split(new RegExp(`\\b${called}\\s*\\(`)).length > 2;
    return {
      first: frames.firstStep[frame],
      last: endOfCall(recording, frame),
      label:
        kind === "end" || name.startsWith("~") || isOneOfSeveral ? name : (call ?? text.replace(/;$/, "")),
    };
  });
}

function endOfCall({ frames, steps, lastStep }: Recording, frame: number): number {
  const end = frames.lastStep[frame];
  return Math.min(steps.frame[end + 1] === frames.parent[frame] ? end + 1 : end, lastStep);
}

/** The nearest end of a segment in a direction, or of a call where there are too many to have a segment each. */
export function stepByOperation(recording: DemoRecording, step: number, direction: 1 | -1): number {
  const { operations, openingStep } = recording;
  const ends = segmentsOf(recording).map(({ last }) => last);
  const [afterSetUp, begun] = [openingStep, step].map((each) => countUpTo(operations.firstStep, each));
  if (operations.frame.length - afterSetUp > MOST_SEGMENTS)
    for (const frame of operations.frame.subarray(Math.max(begun - 2, afterSetUp), begun + 1))
      ends.push(endOfCall(recording, frame));
  return direction > 0
    ? Math.min(recording.lastStep, ...ends.filter((end) => end > step))
    : Math.max(0, ...ends.filter((end) => end < step));
}

function statementStarts({ statementSteps, lastStep }: Recording): number[] {
  const starts = [...new Set(statementSteps)].filter((first) => first <= lastStep);
  return starts.filter((_, index) => index % Math.ceil(starts.length / MOST_SEGMENTS) === 0);
}

/** The statement that takes most of these steps, or else their lines. */
function labelOf(recording: DemoRecording, statements: number[], first: number, last: number): string {
  const [opening, closing] = [first, last].map(
    (step) => statements.findLast((start) => start <= step) ?? step,
  );
  const line = outermostLine(recording, closing);
  const firstLine = outermostLine(recording, opening);
  if (closing - first >= last - closing && firstLine < line && fileIndexOf(firstLine) === fileIndexOf(line))
    return `lines ${withinFile(firstLine)}–${withinFile(line)}`;
  return (
    recording.files[fileIndexOf(line)].text.split("\n", withinFile(line))[withinFile(line) - 1]?.trim() ?? ""
  );
}

/** The running line of the top level, or of `main`. */
function outermostLine({ steps, frames, sites, routines }: Recording, step: number): number {
  let site = sites[steps.site[step] >> 2];
  for (let frame = steps.frame[step]; frames.parent[frame] > NONE; frame = frames.parent[frame]) {
    if (routines[site.routine].name === "main") break;
    site = sites[frames.callSite[frame]];
  }
  return site.line;
}

function depthAt({ steps, frames }: Recording, step: number, ancestor: number): number {
  let depth = 0;
  for (let frame = steps.frame[step]; frame !== NONE; frame = frames.parent[frame], depth++)
    if (frame === ancestor) return depth;
  return NONE;
}

/** The nearest step in a direction that is not inside a call made from here. */
export function stepOver(recording: Recording, step: number, direction: 1 | -1): number {
  const { steps, frames, lastStep } = recording;
  const here = steps.frame[step];
  let next = step + direction;
  while (next > 0 && next < lastStep) {
    const depth = depthAt(recording, next, here);
    if (depth <= 0) break;
    let callee = steps.frame[next];
    for (let level = 1; level < depth; level++) callee = frames.parent[callee];
    next = direction > 0 ? frames.lastStep[callee] + 1 : frames.firstStep[callee] - 1;
  }
  return Math.min(Math.max(next, 0), lastStep);
}

/** The step just after, or just before, the running call. */
export function stepOut({ steps, frames, lastStep }: Recording, step: number, direction: 1 | -1): number {
  const frame = steps.frame[step];
  return direction > 0
    ? Math.min(frames.lastStep[frame] + 1, lastStep)
    : Math.max(frames.firstStep[frame] - 1, 0);
}
