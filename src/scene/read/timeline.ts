import type { DemoRecording } from "../../core/demo/record.ts";
import { countUpTo } from "../../core/memory/column.ts";
import { NONE, type Recording } from "../../core/trace/recording.ts";
import { userLineAt } from "./narration.ts";

export interface StepRange {
  first: number;
  last: number;
}

export interface Segment extends StepRange {
  label: string;
}

const MOST_SEGMENTS = 80;

/** The run divided by operation. With too many of those, or none, it is divided by statement. */
export function segmentsOf(recording: DemoRecording): Segment[] {
  const { operations, frames, sites, routines, openingStep, lastStep } = recording;
  const from = countUpTo(operations.firstStep, openingStep);
  const starts = operations.frame.length - from > MOST_SEGMENTS ? byStatement(recording) : [];
  if (starts.length === 0) {
    for (const frame of operations.frame.subarray(from, from + MOST_SEGMENTS)) {
      const site = sites[frames.callSite[frame]];
      const { name } = routines[frames.routine[frame]];
      const call = new RegExp(`\\b${name}\\([^()]*\\)`).exec(site.text)?.[0];
      const isScopeEnd = site.kind === "end";
      starts.push({
        first: frames.firstStep[frame],
        label: isScopeEnd ? name : (call ?? site.text.replace(/;$/, "")),
      });
    }
  }
  if (starts.length === 0) starts.push(...byStatement(recording));
  if (starts.length > 0) starts[0].first = openingStep + 1;
  const segments = starts.map((start, index) => ({
    ...start,
    last: (starts[index + 1]?.first ?? lastStep + 1) - 1,
  }));
  const merged = segments.filter(({ first, last }) => first <= last);
  return openingStep > 0 ? [{ first: 0, last: openingStep, label: "set-up" }, ...merged] : merged;
}

function byStatement(recording: DemoRecording): Omit<Segment, "last">[] {
  const { statementSteps, source } = recording;
  const lines = source.split("\n");
  const stride = Math.ceil(statementSteps.length / MOST_SEGMENTS);
  return [...new Set(statementSteps)]
    .filter((first, index) => index % stride === 0 && first <= recording.lastStep)
    .map((first) => ({ first, label: lines[userLineAt(recording, first) - 1]?.trim() ?? "" }));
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
